package dev.heed.internal.shape;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** A value that is kept as it comes and replaced whole. */
public final class LeafShape extends Shape {
  private final @Nullable BiPredicate<Object, Object> equality;

  /** Compared with {@code equals}, or by content if the value turns out to be an array. */
  public LeafShape(Face face) {
    super(face);
    equality = null;
  }

  /** Compared with {@code equality}. */
  public LeafShape(BiPredicate<Object, Object> equality) {
    super(Face.LEAF);
    this.equality = equality;
  }

  @Override
  boolean sameParts(Object a, Object b, Comparison parts) {
    return sameLeaf(a, b);
  }

  /** Nothing is known of the keys in a collection that is a leaf, so any change may be theirs. */
  @Override
  boolean sameOutline(Object a, Object b) {
    return !(a instanceof Collection || a instanceof Map || a instanceof Object[]);
  }

  boolean sameLeaf(Object a, Object b) {
    if (equality != null) {
      return equality.test(a, b);
    }
    return a.equals(b) || (a.getClass().isArray() && Objects.deepEquals(a, b));
  }

  @Override
  Object adoptParts(Object incoming, @Nullable Object current) {
    return current != null && sameLeaf(current, incoming) ? current : incoming;
  }

  @Override
  public @Nullable Object expose(@Nullable Object stored) {
    return stored;
  }
}
