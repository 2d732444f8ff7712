package dev.heed.persist;

import org.jspecify.annotations.Nullable;

/** How a {@link Persistence} stands at one moment. */
public sealed interface PersistStatus permits Standing {
  /** Whether the last attempt to load succeeded. While it is false, nothing is saved. */
  boolean loaded();

  /** Whether storage holds a value, which it does not on a first run or after a clear. */
  boolean stored();

  /** Whether there are changes that have not reached storage. */
  boolean unsaved();

  /** Whether the latest change of the value came from storage, not from a write. */
  boolean fromStorage();

  /** Why the last load or save failed; null once one has succeeded. */
  @Nullable PersistenceException error();
}
