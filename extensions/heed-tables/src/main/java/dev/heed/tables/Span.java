package dev.heed.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A run of rows in a table, or in one of its indexes.
 *
 * @param inTableOrder whether these rows stand in the same order in the table
 */
record Span<E>(Rows<E> rows, int from, int to, boolean inTableOrder) {
  static <E> long size(List<Span<E>> spans) {
    long size = 0;
    for (Span<E> span : spans) {
      size += span.to - span.from;
    }
    return size;
  }

  /** Spans that hold at least the rows that are in both. */
  @SuppressWarnings("ReferenceEquality")
  static <E> List<Span<E>> common(List<Span<E>> a, List<Span<E>> b) {
    boolean firstIsSmaller = size(a) <= size(b);
    List<Span<E>> smaller = firstIsSmaller ? a : b;
    List<Span<E>> larger = firstIsSmaller ? b : a;
    if (larger.size() != 1) {
      return smaller;
    }
    Span<E> bounds = larger.get(0);
    List<Span<E>> result = new ArrayList<>();
    for (Span<E> span : smaller) {
      result.add(span.rows == bounds.rows ? span.within(bounds) : span);
    }
    return result;
  }

  /** The first rows, up to {@code count}. */
  Rows<E> first(int count) {
    @Nullable Object[] keys = new Object[Math.min(count, to - from)];
    Arrays.setAll(keys, i -> rows.keyAt(from + i));
    return Rows.of(keys, rows.list.subList(from, from + keys.length).toArray());
  }

  private Span<E> within(Span<E> bounds) {
    int start = Math.max(from, bounds.from);
    return new Span<>(rows, start, Math.max(start, Math.min(to, bounds.to)), inTableOrder);
  }
}
