package dev.heed.internal.graph;

import org.jspecify.annotations.Nullable;

/** Something that can be read, and depended on. Equal sources always have the same value. */
public abstract class Source {
  /** The value as this thread sees it, or a {@link Failure}. Not tracked. */
  public abstract @Nullable Object current();

  /** Whether two values, neither null nor identical, count as the same. */
  protected abstract boolean same(Object a, Object b);

  /** The node that is marked when the value may have changed, created if need be. */
  public abstract Node node();

  /** The computed that must be up to date before {@link #current()} is cheap, if any. */
  public abstract @Nullable Computed upstream();

  /** The value, tracked. */
  public @Nullable Object get() {
    Object outcome = current();
    Tracking.record(this, outcome);
    return Failure.unwrap(outcome);
  }

  /** The value, not tracked. */
  public final @Nullable Object peek() {
    return Failure.unwrap(current());
  }

  final boolean sameOutcome(@Nullable Object a, @Nullable Object b) {
    return a == b
        || (a != null
            && b != null
            && !(a instanceof Failure || b instanceof Failure)
            && same(a, b));
  }
}
