package dev.heed.internal.graph;

import org.jspecify.annotations.Nullable;

/** The uncommitted value of one cell, and a link in its transaction's list of them. */
final class Draft {
  final Cell cell;

  private final Thread thread;

  /** The transaction's first draft, whose one flag commits them all. */
  private final Draft lead;

  private volatile boolean committed;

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
    lead = next == null ? this : next.lead;
    value = cell.committed();
    marked = value;
  }

  /** Whether the calling thread is to see this in place of the cell's published value. */
  boolean isVisible() {
    return thread == Thread.currentThread() || lead.committed;
  }

  /** Whether a rollback of the batch at {@code level} restores this already. */
  boolean isSavedAt(int level) {
    return savedAt >= level;
  }

  /** Makes a rollback of the innermost batch bring back the value as it is now. */
  void save(Transaction transaction) {
    transaction.log(new Saved(value, savedAt));
    savedAt = transaction.level;
  }

  /** Makes a list of drafts visible to all threads at one instant. */
  static void publish(Draft first, long version) {
    for (Draft draft = first; draft != null; draft = draft.next) {
      draft.cell.beginPublishing();
    }
    if (first.next != null) {
      first.lead.committed = true;
    }
    for (Draft draft = first; draft != null; draft = draft.next) {
      draft.cell.publish(draft.value, version);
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
