package dev.heed.persist;

import org.jspecify.annotations.Nullable;

/** Not public, since a record cannot gain a component without breaking its users. */
record Standing(
    boolean loaded,
    boolean stored,
    boolean unsaved,
    boolean fromStorage,
    @Nullable PersistenceException error)
    implements PersistStatus {}
