package dev.heed.internal.graph;

import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The uncommitted value of one cell, and a link in its transaction's list of them. */
final class Draft {
  final Cell cell;

  /** Final, so that another thread that finds this draft by a race can tell it is not its own. */
  final Thread thread;

  final @Nullable Draft next;
  @Nullable Object value;

  /** The value that the graph's marks reflect. Marking waits until someone needs it. */
  @Nullable Object marked;

  boolean unmarked;
  @Nullable Draft nextUnmarked;

  /** The innermost batch whose rollback restores this. The outermost needs no record. */
  private int savedAt = 1;

  Draft(Cell cell, Thread thread, @Nullable Draft next) {
    this.cell = cell;
    this.thread = thread;
    this.next = next;
    value = cell.committed();
    marked = value;
  }

  /** Makes sure that a rollback of the innermost batch brings back the value as it is now. */
  void save(Transaction transaction) {
    if (savedAt < transaction.level) {
      transaction.log(new Saved(value, savedAt));
      savedAt = transaction.level;
    }
  }

  /** Makes a list of drafts visible to all threads at one instant. */
  static void publish(Draft first, long version) {
    if (first.next != null) {
      AtomicBoolean flag = new AtomicBoolean();
      for (Draft draft = first; draft != null; draft = draft.next) {
        draft.cell.beginPublishing(new Cell.Handover(draft.cell.committed(), draft.value, flag));
      }
      flag.set(true);
    }
    for (Draft draft = first; draft != null; draft = draft.next) {
      draft.cell.beginPublishing(draft.value);
      draft.cell.endPublishing(version);
      draft.cell.draft = null;
    }
  }

  private final class Saved extends Undo {
    private final @Nullable Object earlier;
    private final int earlierSavedAt;

    Saved(@Nullable Object earlier, int earlierSavedAt) {
      this.earlier = earlier;
      this.earlierSavedAt = earlierSavedAt;
    }

    @Override
    void undo(Transaction transaction) {
      savedAt = earlierSavedAt;
      transaction.replace(Draft.this, earlier);
    }

    @Override
    boolean passTo(int level) {
      savedAt = level;
      return earlierSavedAt < level;
    }
  }
}
