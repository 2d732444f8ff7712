package dev.heed.sync.remote;

import org.jspecify.annotations.Nullable;

/**
 * A request to read.
 *
 * @param target the {@link Remote#target()} that it is for
 * @param cursor the {@link Page#cursor()} of an earlier read, not always the latest, or a
 *     document's version; null to get everything. It is the same for all pages of one read
 * @param page the {@link Page#next()} of the page before; null for the first
 */
public record Read(String target, @Nullable String cursor, @Nullable String page) {}
