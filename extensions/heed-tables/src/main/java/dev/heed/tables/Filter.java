package dev.heed.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A condition, applied to one table: a test of a row, and where to look for rows that pass. */
final class Filter<E> {
  /** Is given each row that passes, and where it stands in the rows that are being searched. */
  interface Visitor<E> {
    void visit(E row, Rows<E> rows, int index);
  }

  private final Predicate<? super E> test;

  /** Spans of indexes that hold every row that passes; null if the indexes cannot tell. */
  private final Supplier<@Nullable List<Span<E>>> candidates;

  Filter(Predicate<? super E> test) {
    this(test, () -> null);
  }

  Filter(Predicate<? super E> test, Supplier<@Nullable List<Span<E>>> candidates) {
    this.test = test;
    this.candidates = candidates;
  }

  static <E> Filter<E> all(List<Filter<E>> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    return new Filter<>(
        row -> !anyGives(false, parts, row),
        () -> {
          List<Span<E>> best = null;
          for (Filter<E> part : parts) {
            List<Span<E>> spans = part.candidates.get();
            if (spans != null) {
              best = best == null ? spans : Span.common(best, spans);
            }
          }
          return best;
        });
  }

  static <E> Filter<E> any(List<Filter<E>> parts) {
    return new Filter<>(
        row -> anyGives(true, parts, row),
        () -> {
          List<Span<E>> all = new ArrayList<>();
          for (Filter<E> part : parts) {
            List<Span<E>> spans = part.candidates.get();
            if (spans == null) {
              return null;
            }
            all.addAll(spans);
          }
          return all;
        });
  }

  Filter<E> negate() {
    return new Filter<>(test.negate());
  }

  /** A missing row, or the null value of a map's entry, passes no filter. */
  boolean passes(@Nullable E row) {
    return row != null && test.test(row);
  }

  /** Where to look: in the indexes if they rule out half of {@code table}, else in that. */
  List<Span<E>> plan(Rows<E> table) {
    List<Span<E>> spans = candidates.get();
    return spans != null && Span.size(spans) <= table.size() / 2
        ? spans
        : List.of(new Span<>(table, 0, table.size(), true));
  }

  /** Visits each row of {@code spans} that passes, once. */
  void search(List<Span<E>> spans, Visitor<E> visitor) {
    Set<@Nullable Object> seen = spans.size() > 1 ? new HashSet<>() : null;
    for (Span<E> span : spans) {
      Rows<E> rows = span.rows();
      Iterator<E> cursor = rows.list.listIterator(span.from());
      for (int index = span.from(), end = span.to(); index < end; index++) {
        E row = cursor.next();
        if (passes(row) && (seen == null || seen.add(rows.keyAt(index)))) {
          visitor.visit(row, rows, index);
        }
      }
    }
  }

  private static <E> boolean anyGives(boolean answer, List<Filter<E>> parts, E row) {
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i).test.test(row) == answer) {
        return true;
      }
    }
    return false;
  }
}
