package dev.heed.tables;

import dev.heed.ReadonlyObservable;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All the rows of a table in the order of one column, once for each order that was declared for the
 * rows of one value. No query depends on it, so a write costs it nothing: it catches up when a
 * query next has to search the table.
 */
final class Index<E> {
  /** Unlike {@code BigDecimal}, these have no two unequal values that sort as one. */
  private static final Set<Class<?>> CONSISTENT_WITH_EQUALS =
      Set.of(String.class, Boolean.class, Integer.class, Long.class, UUID.class, LocalDate.class);

  private final Source<E, ?> source;
  private final Column column;
  private final ReadonlyObservable<Selection<E>> inTableOrder;
  private final Map<List<Object>, ReadonlyObservable<Selection<E>>> byOrder =
      new ConcurrentHashMap<>();

  Index(Source<E, ?> source, Column column) {
    this.source = source;
    this.column = column;
    inTableOrder = keep(Sorter.none());
  }

  /** From now on, also has the rows of each value in {@code order}. */
  ReadonlyObservable<Selection<E>> keep(Sorter<E> order) {
    return byOrder.computeIfAbsent(
        order.identity(),
        identity ->
            Selection.all(
                source,
                Sorter.<E>by(column, Column::compare, Rank.natural(false, false), column)
                    .then(order)));
  }

  /** At least the rows whose value is {@code value}, which may be null. */
  Span<E> equalTo(@Nullable Object value) {
    return run(inTableOrder, value);
  }

  /** Exactly those rows, in {@code order}; null if that would take a look at each. */
  @Nullable Span<E> sortedEqualTo(@Nullable Object value, Sorter<E> order) {
    ReadonlyObservable<Selection<E>> sorted = byOrder.get(order.identity());
    boolean exact =
        value == null || value instanceof Enum || CONSISTENT_WITH_EQUALS.contains(value.getClass());
    return sorted != null && exact ? run(sorted, value) : null;
  }

  /** From the first row whose value {@code starts} holds for, up to the first that {@code ends}. */
  Span<E> span(Predicate<@Nullable Object> starts, Predicate<@Nullable Object> ends) {
    return span(inTableOrder, starts, ends);
  }

  private Span<E> run(ReadonlyObservable<Selection<E>> sorted, @Nullable Object value) {
    return span(sorted, v -> Column.compare(v, value) >= 0, v -> Column.compare(v, value) > 0);
  }

  @SuppressWarnings("ReferenceEquality")
  private Span<E> span(
      ReadonlyObservable<Selection<E>> sorted,
      Predicate<@Nullable Object> starts,
      Predicate<@Nullable Object> ends) {
    Rows<E> rows = sorted.peek().first;
    int from = rows.search(i -> starts.test(column.in(rows.at(i))));
    int to = Math.max(from, rows.search(i -> ends.test(column.in(rows.at(i)))));
    boolean oneValue =
        from == to || Column.compare(column.in(rows.at(from)), column.in(rows.at(to - 1))) == 0;
    return new Span<>(rows, from, to, oneValue && sorted == inTableOrder);
  }
}
