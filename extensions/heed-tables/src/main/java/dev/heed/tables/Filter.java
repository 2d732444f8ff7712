package dev.heed.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A condition, applied to one table: a test of a row, and where to look for rows that pass. */
final class Filter<E> {
  /** Is given each row that passes, and where it stands in the rows that are being searched. */
  interface Visitor<E> {
    void visit(E row, Rows<E> rows, int index);
  }

  private static final int CHUNK = 256;

  private final Predicate<? super E> test;

  /** Spans of indexes that hold every row that passes; null if the indexes cannot tell. */
  private final Supplier<@Nullable List<Span<E>>> candidates;

  private final Function<Sorter<E>, @Nullable Span<E>> answers;

  Filter(Predicate<? super E> test) {
    this(test, () -> null);
  }

  Filter(Predicate<? super E> test, Supplier<@Nullable List<Span<E>>> candidates) {
    this(test, candidates, order -> null);
  }

  private Filter(
      Predicate<? super E> test,
      Supplier<@Nullable List<Span<E>>> candidates,
      Function<Sorter<E>, @Nullable Span<E>> answers) {
    this.test = test;
    this.candidates = candidates;
    this.answers = answers;
  }

  static <E> Filter<E> equal(Source<E, ?> source, Column column, @Nullable Object value) {
    return new Filter<>(
        row -> Objects.equals(value, column.in(row)),
        () -> {
          Index<E> index = source.index(column);
          return index == null ? null : List.of(index.equalTo(value));
        },
        order -> {
          Index<E> index = source.index(column);
          return index == null ? null : index.sortedEqualTo(value, order);
        });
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

  /** Exactly the rows that pass, in {@code order}; null unless an index has them so. */
  @Nullable Span<E> answer(Sorter<E> order) {
    return answers.apply(order);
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
      for (int from = span.from(); from < span.to(); from += CHUNK) {
        List<E> chunk = fetch(rows.list.subList(from, Math.min(span.to(), from + CHUNK)));
        for (int i = 0; i < chunk.size(); i++) {
          E row = chunk.get(i);
          if (passes(row) && (seen == null || seen.add(rows.keyAt(from + i)))) {
            visitor.visit(row, rows, from + i);
          }
        }
      }
    }
  }

  /**
   * The rows of an index lie all over the heap. Touching them in a tight loop lets the processor
   * wait for many at once, where testing them would wait for each in turn.
   */
  @SuppressWarnings("unchecked")
  private static <E> List<E> fetch(List<E> rows) {
    @Nullable Object[] array = rows.toArray();
    for (Object row : array) {
      // No user's row is of this class, but the compiler cannot know that.
      if (row instanceof Filter) {
        throw new AssertionError(row);
      }
    }
    return (List<E>) Arrays.asList(array);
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
