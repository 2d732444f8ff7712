package dev.heed.internal.graph;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** A stored value: published to all threads, with a draft for the thread that is writing. */
public abstract class Cell {
  /** The stamp while a value is being published. */
  public static final long UNSTABLE = -1;

  private static final VarHandle PUBLISHED;
  private static final VarHandle DRAFT;
  private static final VarHandle STAMP;

  static {
    try {
      MethodHandles.Lookup lookup = MethodHandles.lookup();
      PUBLISHED = lookup.findVarHandle(Cell.class, "published", Object.class);
      DRAFT = lookup.findVarHandle(Cell.class, "draft", Draft.class);
      STAMP = lookup.findVarHandle(Cell.class, "stamp", long.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Cannot link Heed's own fields", e);
    }
  }

  private volatile @Nullable Object published;

  private volatile long stamp = 1;

  volatile @Nullable Draft draft;

  /** Holds {@code initial}. */
  protected Cell(@Nullable Object initial) {
    published = initial;
  }

  /** Marks the nodes of all the places that may differ between two values of this cell. */
  protected abstract void markChanges(
      @Nullable Object before, @Nullable Object after, Transaction transaction);

  /** The value as this thread sees it. Never waits. */
  public final @Nullable Object value() {
    Draft pending = draft;
    return pending != null && pending.isVisible() ? pending.value : published;
  }

  /**
   * A positive number that grows with each commit, or {@link #UNSTABLE}. What was read from the
   * committed value after seeing a stamp stays right for as long as the stamp is the same.
   */
  public final long stamp() {
    return stamp;
  }

  /** Under the lock: the value without this transaction's writes. */
  public final @Nullable Object committed() {
    return published;
  }

  // Release stores are enough: the writer's unlock is a full fence, and comes before it returns.
  final void beginPublishing() {
    STAMP.setRelease(this, UNSTABLE);
  }

  final void setDraft(@Nullable Draft next) {
    DRAFT.setRelease(this, next);
  }

  final void publish(@Nullable Object value, long version) {
    PUBLISHED.setRelease(this, value);
    setDraft(null);
    STAMP.setRelease(this, version + 1);
  }
}
