package dev.heed.internal.graph;

import org.jspecify.annotations.Nullable;

/** One entry of a transaction's log: something to put back if the batch that made it fails. */
abstract class Undo {
  @Nullable Undo below;

  /** Puts it back. Runs no user code. */
  abstract void undo(Transaction transaction);

  /** Called once all the entries of the failed batch are undone, so that state can be read. */
  void afterRollback(Transaction transaction) {}

  /**
   * The batch has succeeded, and the one around it is at {@code level}; 0 if there is none.
   *
   * @return whether a failure of that batch still needs this entry
   */
  boolean passTo(int level) {
    return true;
  }
}
