package dev.heed.internal.graph;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** A stored value: published to all threads, with a draft for the thread that is writing. */
public abstract class Cell {
  /** The stamp while a value is being published. */
  public static final long UNSTABLE = -1;

  private static final VarHandle PUBLISHED;
  private static final VarHandle STAMP;

  static {
    try {
      MethodHandles.Lookup lookup = MethodHandles.lookup();
      PUBLISHED = lookup.findVarHandle(Cell.class, "published", Object.class);
      STAMP = lookup.findVarHandle(Cell.class, "stamp", long.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot link Heed's own fields", e);
    }
  }

  /** The committed value or, for the moment of a commit over several cells, a handover. */
  private volatile @Nullable Object published;

  private volatile long stamp = 1;

  @Nullable Draft draft;

  /** Holds {@code initial}. */
  protected Cell(@Nullable Object initial) {
    published = initial;
  }

  /** Marks the nodes of all the places that may differ between two values of this cell. */
  protected abstract void markChanges(
      @Nullable Object before, @Nullable Object after, Transaction transaction);

  /** The value as this thread sees it. Never waits. */
  public final @Nullable Object value() {
    Draft own = draft;
    return own != null && own.thread == Thread.currentThread() ? own.value : committed();
  }

  /**
   * A positive number that grows with each commit, or {@link #UNSTABLE}. What was read from the
   * committed value after seeing a stamp stays right for as long as the stamp is the same.
   */
  public final long stamp() {
    return stamp;
  }

  final @Nullable Object committed() {
    Object value = published;
    return value instanceof Handover handover ? handover.value() : value;
  }

  // Release stores are enough: the writer's unlock is a full fence, and comes before it returns.
  final void beginPublishing(@Nullable Object value) {
    STAMP.setRelease(this, UNSTABLE);
    PUBLISHED.setRelease(this, value);
  }

  final void endPublishing(long version) {
    STAMP.setRelease(this, version + 1);
  }

  /** Shows readers the old value until one flag, shared by all the cells of a commit, is raised. */
  static final class Handover {
    private final @Nullable Object before;
    private final @Nullable Object after;
    private final AtomicBoolean flag;

    Handover(@Nullable Object before, @Nullable Object after, AtomicBoolean flag) {
      this.before = before;
      this.after = after;
      this.flag = flag;
    }

    @Nullable Object value() {
      return flag.get() ? after : before;
    }
  }
}
