package dev.heed.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.StampedLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One holding of the write lock: the drafts, the nested batches, and the commit.
 *
 * <p>Whichever call took the lock gives it back, and then runs the listeners and effects that are
 * due. Calls inside it only open and close batches.
 */
public final class Transaction {
  // Not a monitor, which would pin a virtual thread on JDK 21. It need not be reentrant.
  private static final StampedLock LOCK = new StampedLock();

  /** Read without the lock, but only to find out whether it belongs to the reading thread. */
  private static @Nullable Transaction open;

  /** Grows whenever any value, committed or not, may have changed. */
  static long version;

  private final Thread thread = Thread.currentThread();
  final Strand strand = Strand.current();
  final Agenda agenda = new Agenda();

  /** Who is reading: the effect that took the lock, or the computed that is running. */
  @Nullable Inputs reader = strand.reader;

  /** The top of the stack of computeds that are being checked or run. */
  @Nullable Computed computing;

  /** How many computeds' functions are on the thread's stack. */
  int nesting;

  /** How many batches are open. */
  int level;

  /** Whether a value from outside was read, which cannot be trusted once the lock is released. */
  boolean polled;

  /** The tag of the commit that is being made. */
  @Nullable Object origin;

  /** What the last write left to spare its cell's marking some work. */
  public @Nullable Object hint;

  private boolean published;
  private @Nullable Draft drafts;
  private @Nullable Draft unmarked;
  private @Nullable Undo log;

  private Transaction() {}

  /** The transaction that this thread is in, if any. */
  public static @Nullable Transaction mine() {
    Transaction transaction = open;
    return transaction != null && transaction.thread == Thread.currentThread() ? transaction : null;
  }

  /** Runs {@code work} under the lock. */
  public static <R extends @Nullable Object> R locked(Function<Transaction, R> work) {
    Transaction outer = mine();
    if (outer != null) {
      return work.apply(outer);
    }
    Transaction transaction = acquire();
    try {
      return work.apply(transaction);
    } finally {
      transaction.release();
    }
  }

  /** Runs {@code work} under the lock. */
  static void runLocked(Consumer<Transaction> work) {
    locked(
        transaction -> {
          work.accept(transaction);
          return transaction;
        });
  }

  /** Runs {@code work} as a batch: if it throws, its writes are undone. */
  public static void batch(Consumer<Transaction> work) {
    Transaction outer = mine();
    Transaction transaction = outer != null ? outer : acquire();
    try {
      transaction.runBatch(work);
    } finally {
      if (outer == null) {
        transaction.release();
      }
    }
  }

  /** Tags the commit, if the running batch is the outermost. */
  public void tag(Object origin) {
    if (level == 1) {
      this.origin = origin;
    }
  }

  /** Whether a computed's function is running, so that nothing may be written. */
  public boolean isComputing() {
    return computing != null;
  }

  /**
   * Writes a cell. This must be the last thing that the innermost batch does, so that only the
   * batches around that one can still fail. {@code place} is named if the write is in a loop.
   */
  public void write(Cell cell, @Nullable Object value, Source place) {
    strand.noteWrite(place);
    if (level == 1 && drafts == null) {
      writeAlone(cell, value);
      return;
    }
    Draft draft = cell.draft;
    if (draft == null) {
      draft = new Draft(cell, thread, drafts);
      cell.setDraft(draft);
      drafts = draft;
    }
    if (!draft.isSavedAt(level - 1)) {
      draft.save(this);
    }
    replace(draft, value);
  }

  /** A write that is a whole transaction needs no draft: once it is marked, nothing can fail. */
  private void writeAlone(Cell cell, @Nullable Object value) {
    version++;
    try {
      cell.markChanges(cell.committed(), value, this);
      agenda.spreadMarks(this);
    } catch (Throwable thrownByAccessor) {
      // The marks so far carry values that never were the state.
      version++;
      throw thrownByAccessor;
    }
    cell.beginPublishing();
    cell.publish(value, version);
    published = true;
  }

  static Transaction acquire() {
    Transaction transaction = new Transaction();
    LOCK.writeLock();
    open = transaction;
    return transaction;
  }

  void release() {
    try {
      agenda.settle(this);
    } finally {
      if (polled) {
        version++;
      }
      open = null;
      LOCK.tryUnlockWrite();
      agenda.dispatch(strand);
    }
  }

  boolean hasWrites() {
    return drafts != null;
  }

  void log(Undo entry) {
    entry.below = log;
    log = entry;
  }

  void replace(Draft draft, @Nullable Object value) {
    draft.value = value;
    version++;
    if (!draft.unmarked) {
      draft.unmarked = true;
      draft.nextUnmarked = unmarked;
      unmarked = draft;
    }
  }

  /** Brings the graph's marks up to date with the drafts. Many writes to a cell cost one diff. */
  void markWrites() {
    for (Draft draft = unmarked; draft != null; draft = unmarked) {
      if (draft.marked != draft.value) {
        draft.cell.markChanges(draft.marked, draft.value, this);
        draft.marked = draft.value;
      }
      draft.unmarked = false;
      unmarked = draft.nextUnmarked;
    }
    agenda.spreadMarks(this);
  }

  private void runBatch(Consumer<Transaction> work) {
    int outerLevel = level;
    Undo start = log;
    Inputs batchReader = reader;
    int readsBefore = batchReader == null ? 0 : batchReader.cursor;
    long versionBefore = version;
    boolean succeeded = false;
    level = outerLevel + 1;
    try {
      work.accept(this);
      if (outerLevel == 0 && unmarked != null) {
        // Marking calls accessors and hashCode, so it can throw, and must come before publishing.
        markWrites();
      }
      succeeded = true;
    } finally {
      level = outerLevel;
      if (!succeeded) {
        rollBack(start);
        if (batchReader != null && version != versionBefore) {
          batchReader.readAgain(readsBefore);
        }
      }
    }
    if (log != start) {
      passLog(start);
    }
    if (outerLevel == 0) {
      commit();
    }
  }

  private void commit() {
    Draft written = drafts;
    if (written != null) {
      drafts = null;
      Draft.publish(written, version);
      published = true;
    }
    if (published) {
      published = false;
      agenda.settle(this);
    }
    if (computing == null) {
      origin = null;
    }
  }

  /** Hands the entries above {@code start} to the batch around the one that has just succeeded. */
  private void passLog(@Nullable Undo start) {
    Undo above = null;
    for (Undo entry = log; entry != null && entry != start; entry = entry.below) {
      if (entry.passTo(level) && level > 0) {
        above = entry;
      } else if (above == null) {
        log = entry.below;
      } else {
        above.below = entry.below;
      }
    }
  }

  private void rollBack(@Nullable Undo start) {
    List<Undo> undone = new ArrayList<>();
    for (Undo entry = log; entry != null && entry != start; entry = log) {
      log = entry.below;
      entry.undo(this);
      undone.add(entry);
    }
    if (level == 0) {
      for (Draft draft = drafts; draft != null; draft = draft.next) {
        replace(draft, draft.cell.committed());
        draft.cell.setDraft(null);
      }
      drafts = null;
      origin = null;
    }
    markWrites();
    for (Undo entry : undone) {
      entry.afterRollback(this);
    }
  }
}
