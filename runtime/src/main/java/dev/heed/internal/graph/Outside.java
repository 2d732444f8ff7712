package dev.heed.internal.graph;

import org.jspecify.annotations.Nullable;

/**
 * An input for a computed that asks the outside world. It changes from one holding of the lock to
 * the next, so such a computed, while unobserved, runs once for each.
 */
public final class Outside extends Source {
  private static final Outside INSTANCE = new Outside();

  private final Node neverMarked = new Node();

  private Outside() {}

  /** Makes the running computed depend on the outside world. */
  public static void track() {
    INSTANCE.get();
  }

  @Override
  public Object current() {
    return Transaction.locked(
        transaction -> {
          transaction.polled = true;
          return Transaction.version;
        });
  }

  @Override
  protected boolean same(Object a, Object b) {
    return a.equals(b);
  }

  @Override
  public Node node() {
    return neverMarked;
  }

  @Override
  public @Nullable Computed upstream() {
    return null;
  }

  @Override
  public String toString() {
    return "the outside world";
  }
}
