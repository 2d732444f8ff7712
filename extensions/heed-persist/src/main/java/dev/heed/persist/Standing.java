package dev.heed.persist;

import org.jspecify.annotations.Nullable;

/** Not public, since a record cannot gain a component without breaking its users. */
record Standing(
    boolean loaded,
    boolean stored,
    boolean unsaved,
    boolean fromStorage,
    @Nullable PersistenceException error)
    implements PersistStatus {
  @Override
  public String toString() {
    return "PersistStatus[loaded=%s, stored=%s, unsaved=%s, fromStorage=%s, error=%s]"
        .formatted(loaded, stored, unsaved, fromStorage, error);
  }
}
