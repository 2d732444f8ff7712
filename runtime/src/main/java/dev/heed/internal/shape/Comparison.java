package dev.heed.internal.shape;

import org.jspecify.annotations.Nullable;

/**
 * Compares two values of any depth on a bounded stack. Parts that lie too deep count as equal for
 * the moment, and are compared once the stack has unwound.
 */
final class Comparison {
  private static final int MOST_LEVELS = 64;

  private int levels;
  private @Nullable PutOff putOff;

  private Comparison() {}

  static boolean of(Shape shape, Object a, Object b) {
    Comparison comparison = new Comparison();
    boolean same = shape.sameParts(a, b, comparison);
    for (PutOff pair = comparison.putOff; same && pair != null; pair = comparison.putOff) {
      comparison.putOff = pair.next;
      same = pair.shape.sameParts(pair.a, pair.b, comparison);
    }
    return same;
  }

  /** False if two parts differ. True is not final, so it may only lead to more comparing. */
  boolean same(Shape shape, @Nullable Object a, @Nullable Object b) {
    if (a == b || a == null || b == null) {
      return a == b;
    }
    if (levels == MOST_LEVELS) {
      putOff = new PutOff(shape, a, b, putOff);
      return true;
    }
    levels++;
    boolean same = shape.sameParts(a, b, this);
    levels--;
    return same;
  }

  private record PutOff(Shape shape, Object a, Object b, @Nullable PutOff next) {}
}
