package dev.heed.persist;

import org.jspecify.annotations.Nullable;

/**
 * How a {@link Persistence} stands.
 *
 * @param loaded whether the last attempt to load succeeded; while it is false, nothing is saved
 * @param stored whether storage holds a value, which it does not on a first run or after a clear
 * @param unsaved whether there are changes that have not reached storage
 * @param fromStorage whether the latest change of the value came from storage, not from a write
 * @param error why the last load or save failed; null once one has succeeded
 */
public record Status(
    boolean loaded,
    boolean stored,
    boolean unsaved,
    boolean fromStorage,
    @Nullable PersistenceException error) {}
