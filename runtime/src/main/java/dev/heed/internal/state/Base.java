package dev.heed.internal.state;

import dev.heed.internal.collect.WeakValues;
import dev.heed.internal.graph.Computed;
import dev.heed.internal.graph.Node;
import dev.heed.internal.graph.Transaction;
import dev.heed.internal.shape.ContainerShape;
import org.jspecify.annotations.Nullable;

/** Where a path starts: stored state, or a computed. */
public abstract class Base {
  private volatile @Nullable WeakValues<Object, Object> shared;

  /** The first of those who see the reads and writes here. */
  volatile @Nullable Tap taps;

  Base() {}

  /** The whole value as this thread sees it, or a failure. Not tracked. */
  abstract @Nullable Object current();

  /** Replaces the whole value, because {@code written} was written. */
  abstract void store(@Nullable Object value, Path written, Transaction transaction);

  /** The node that is marked when the value at {@code path} may have changed. */
  abstract Node node(Path path);

  /** The node that is marked when the keys of the container at {@code path} may have changed. */
  abstract Node keysNode(Path path, ContainerShape shape);

  abstract @Nullable Computed upstream();

  /** Gives it a name, with which its paths then start. */
  public abstract void name(String name);

  abstract @Nullable String name();

  /** What all the paths of this base have in common, each for as long as anyone holds it. */
  public final WeakValues<Object, Object> shared() {
    WeakValues<Object, Object> cache = shared;
    if (cache != null) {
      return cache;
    }
    synchronized (this) {
      if (shared == null) {
        shared = new WeakValues<>();
      }
      return shared;
    }
  }
}
