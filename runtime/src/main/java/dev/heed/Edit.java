package dev.heed;

import org.jspecify.annotations.Nullable;

/**
 * One step of a {@link Change}.
 *
 * <p>Positions count in the list, map or set as the edits before this one left it.
 */
public sealed interface Edit permits EditCollector.Step {
  /** What an edit does. */
  enum Kind {
    /** Replaces the value at the path. */
    SET,
    /** Inserts a row, entry or element at {@link Edit#newIndex()}. */
    ADD,
    /** Takes out the row, entry or element at {@link Edit#oldIndex()}. */
    REMOVE,
    /** Takes out the one at {@link Edit#oldIndex()}, then inserts it at {@link Edit#newIndex()}. */
    MOVE
  }

  /** What this edit does. */
  Kind kind();

  /** Where it happens, from the listened-to observable down. For a row, the last step names it. */
  EditPath path();

  /** What was there; null for {@code ADD}. For {@code MOVE}, the row as it was. */
  @Nullable Object oldValue();

  /** What is there afterwards; null for {@code REMOVE}. For {@code MOVE}, the row as it was. */
  @Nullable Object newValue();

  /** The row's position before this edit; -1 for {@code ADD} and for what is not a row. */
  int oldIndex();

  /** The row's position after this edit; -1 for {@code REMOVE} and for what is not a row. */
  int newIndex();
}
