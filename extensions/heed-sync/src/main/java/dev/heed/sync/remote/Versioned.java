package dev.heed.sync.remote;

import org.jspecify.annotations.Nullable;

/**
 * A row or a document as the server holds it.
 *
 * @param value null, in the answer to a write, if the server did not send it back
 * @param version a tag, such as an ETag or a row's counter, that the engine stores and hands back
 *     with the next write; null if the server has none
 * @param <R> the type of the value
 */
public record Versioned<R>(@Nullable R value, @Nullable String version) {}
