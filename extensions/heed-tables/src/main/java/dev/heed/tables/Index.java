package dev.heed.tables;

import dev.heed.ReadonlyObservable;
import java.util.Comparator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All the rows of a table in the order of one column. No query depends on it, so a write costs it
 * nothing: it catches up when a query next has to search the table.
 */
final class Index<E> {
  private final Column column;
  private final ReadonlyObservable<Selection<E>> sorted;

  Index(Source<E, ?> source, Column column) {
    this.column = column;
    Comparator<Object> order = (a, b) -> Column.compare(column.in(a), column.in(b));
    sorted = Selection.all(source, order);
  }

  /** The rows whose value is {@code value}, which may be null. */
  Span<E> equalTo(@Nullable Object value) {
    return span(v -> Column.compare(v, value) >= 0, v -> Column.compare(v, value) > 0);
  }

  /** From the first row whose value {@code starts} holds for, up to the first that {@code ends}. */
  Span<E> span(Predicate<@Nullable Object> starts, Predicate<@Nullable Object> ends) {
    Rows<E> rows = sorted.peek().first;
    int from = rows.search(i -> starts.test(column.in(rows.at(i))));
    int to = Math.max(from, rows.search(i -> ends.test(column.in(rows.at(i)))));
    boolean oneValue =
        from == to || Column.compare(column.in(rows.at(from)), column.in(rows.at(to - 1))) == 0;
    return new Span<>(rows, from, to, oneValue);
  }
}
