package dev.heed.internal.collect;

import org.jspecify.annotations.Nullable;

/** Edited copies of a node's arrays. */
final class Columns {
  private Columns() {}

  /** Copies into an array that can hold any object, whatever the source's component type. */
  static @Nullable Object[] slice(@Nullable Object[] source, int from, int to) {
    @Nullable Object[] copy = new Object[to - from];
    System.arraycopy(source, from, copy, 0, to - from);
    return copy;
  }

  static @Nullable Object[] with(@Nullable Object[] source, int at, @Nullable Object element) {
    @Nullable Object[] copy = source.clone();
    copy[at] = element;
    return copy;
  }

  /** Copies with {@code removed} elements at {@code at} giving way to {@code added} blanks. */
  static @Nullable Object[] splice(@Nullable Object[] source, int at, int removed, int added) {
    @Nullable Object[] copy = new Object[source.length - removed + added];
    System.arraycopy(source, 0, copy, 0, at);
    System.arraycopy(source, at + removed, copy, at + added, source.length - at - removed);
    return copy;
  }

  static long[] splice(long[] source, int at, int removed, int added) {
    long[] copy = new long[source.length - removed + added];
    System.arraycopy(source, 0, copy, 0, at);
    System.arraycopy(source, at + removed, copy, at + added, source.length - at - removed);
    return copy;
  }

  static @Nullable Object[] concat(@Nullable Object[] left, @Nullable Object[] right) {
    @Nullable Object[] both = splice(left, left.length, 0, right.length);
    System.arraycopy(right, 0, both, left.length, right.length);
    return both;
  }

  static long[] concat(long[] left, long[] right) {
    long[] both = splice(left, left.length, 0, right.length);
    System.arraycopy(right, 0, both, left.length, right.length);
    return both;
  }
}
