package dev.heed.sync.remote;

import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * A request to write. Once it may have reached the server it is frozen: a resend, after a restart
 * too, has the same key and content, and later edits go in a later write.
 *
 * @param target the {@link Remote#target()} that it is for
 * @param idempotencyKey a UUID that stands for this write and no other
 * @param value the whole row or document
 * @param previous what the server is thought to hold; null if nothing
 * @param version the server's tag for {@code previous}; null if it gave none
 * @param changes the top-level JSON fields of {@code value} that are to change, with a JSON null
 *     for one that is cleared: all of them for a create, none for a delete or if the value is not a
 *     JSON object
 * @param resent whether an earlier attempt may have been applied
 * @param <R> the type of the value as the server has it
 */
public record Write<R>(
    String target,
    String idempotencyKey,
    R value,
    @Nullable R previous,
    @Nullable String version,
    ObjectNode changes,
    boolean resent) {}
