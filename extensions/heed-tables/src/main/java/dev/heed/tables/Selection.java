package dev.heed.tables;

import dev.heed.Heed;
import dev.heed.ReadonlyObservable;
import dev.heed.spi.Observation;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How many rows of a table pass a filter, and the first of them in order.
 *
 * <p>A page needs only the first few, and finding those is much cheaper than sorting all. Edits
 * then keep {@link #first} a true prefix of the sorted rows: a changed row is taken out, and put
 * back only if it sorts before the last that is known. Should the prefix get too short, the table
 * is searched again for one several times as long, so that this happens a logarithmic number of
 * times.
 */
final class Selection<E> extends Upkeep<E> {
  private static final int SPARE_ROWS = 16;
  private static final int GROWTH = 4;

  final Rows<E> first;
  final int total;

  private final Filter<E> filter;
  private final Sorter<E> order;

  /** How many rows the last search looked for. */
  private final long sought;

  private Selection(
      Rows<E> table,
      int age,
      Filter<E> filter,
      Sorter<E> order,
      long sought,
      Rows<E> first,
      int total) {
    super(table, age);
    this.filter = filter;
    this.order = order;
    this.sought = sought;
    this.first = first;
    this.total = total;
  }

  /** A query's selection, which has at least {@code wanted} rows if so many pass. */
  static <E> ReadonlyObservable<Selection<E>> of(
      Source<E, ?> source,
      Supplier<Filter<E>> filter,
      Supplier<Sorter<E>> order,
      IntSupplier wanted) {
    return Heed.computed(
        () -> {
          Rows<E> table = source.rows.get();
          int count = wanted.getAsInt();
          return source.hooks.aroundQuery(() -> next(table, filter, order, count));
        });
  }

  /** All the rows, sorted. */
  static <E> ReadonlyObservable<Selection<E>> all(Source<E, ?> source, Sorter<E> order) {
    Filter<E> none = new Filter<>(row -> true);
    return Heed.computed(() -> next(source.rows.get(), () -> none, () -> order, Integer.MAX_VALUE));
  }

  private static <E> Selection<E> next(
      Rows<E> table, Supplier<Filter<E>> filter, Supplier<Sorter<E>> order, int wanted) {
    long[] sought = {(long) wanted + SPARE_ROWS};
    Selection<E> followed =
        Observation.resume(
            (Selection<E> last) -> {
              Set<@Nullable Object> changed = last.changesIn(table);
              Selection<E> next = changed == null ? null : last.following(table, changed, wanted);
              sought[0] = Math.max(sought[0], next == null ? last.sought : last.sought * GROWTH);
              return next != null && next.first.size() >= Math.min(wanted, next.total)
                  ? next
                  : null;
            });
    if (followed != null) {
      return followed;
    }
    int count = Plan.capped(sought[0]);
    Filter<E> test = filter.get();
    Sorter<E> sorter = order.get();
    Span<E> answer = test.answer(sorter);
    if (answer != null) {
      int total = answer.to() - answer.from();
      return new Selection<>(table, 0, test, sorter, count, answer.first(count), total);
    }
    Ranking<E> ranking = Ranking.of(table, test, sorter, count);
    return new Selection<>(table, 0, test, sorter, count, ranking.first(), ranking.total());
  }

  private Selection<E> following(Rows<E> table, Set<@Nullable Object> changed, int wanted) {
    boolean complete = first.size() == total;
    Rows<E> rows = first;
    int count = total;
    // All go before any comes back: ties are decided in the new table, which may lack a changed
    // row.
    for (Object key : changed) {
      Rows<E> rest = rows.without(key);
      if (rest.size() < rows.size() || (!complete && filter.passes(input.get(key)))) {
        count--;
      }
      rows = rest;
    }
    for (Object key : changed) {
      int position = table.indexOf(key);
      E row = position < 0 ? null : table.at(position);
      if (row != null && filter.passes(row)) {
        count++;
        Rows<E> known = rows;
        if (complete
            || (rows.size() > 0 && precedes(row, position, table, rows, rows.size() - 1))) {
          rows = rows.with(rows.search(i -> precedes(row, position, table, known, i)), key, row);
        }
      }
    }
    // Rows that keep arriving at the front must not pile up behind the page.
    while (rows.size() > 2 * Math.max(sought, wanted)) {
      rows = rows.without(rows.keyAt(rows.size() - 1));
    }
    return new Selection<>(table, age + changed.size(), filter, order, sought, rows, count);
  }

  /** Whether {@code row}, at {@code position} in the table, sorts before one of {@code rows}. */
  private boolean precedes(E row, int position, Rows<E> table, Rows<E> rows, int index) {
    int sign = order.compare(row, rows.at(index));
    return sign != 0 ? sign < 0 : position < table.indexOf(rows.keyAt(index));
  }
}
