package dev.heed.tables;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One search of a table for the first rows of a query. It gathers twice as many as are wanted,
 * sorts them and keeps half. From then on, one comparison with the last of those rules most rows
 * out.
 */
final class Ranking<E> implements Filter.Visitor<E> {
  private final Rows<E> table;
  private final Sorter<E> order;
  private final int wanted;

  /** Whether rows come in the table's order, so that of two that tie the earlier wins. */
  private final boolean inTableOrder;

  private final List<Match> best = new ArrayList<>();
  private @Nullable Match cutOff;
  private int total;

  private Ranking(Rows<E> table, Sorter<E> order, int wanted, boolean inTableOrder) {
    this.table = table;
    this.order = order;
    this.wanted = wanted;
    this.inTableOrder = inTableOrder;
  }

  static <E> Ranking<E> of(Rows<E> table, Filter<E> filter, Sorter<E> order, int wanted) {
    List<Span<E>> spans = filter.plan(table);
    boolean inTableOrder = spans.size() == 1 && spans.get(0).inTableOrder();
    Ranking<E> ranking = new Ranking<>(table, order, wanted, inTableOrder);
    filter.search(spans, ranking);
    ranking.prune();
    return ranking;
  }

  @Override
  public void visit(E row, Rows<E> rows, int index) {
    total++;
    Object sortKey = order.key().apply(row);
    Match last = cutOff;
    int sign = last == null ? -1 : order.compare(row, sortKey, last.row, last.sortKey);
    if (sign < 0 || (sign == 0 && !inTableOrder)) {
      best.add(new Match(row, sortKey, rows, index));
      if (best.size() >= 2L * wanted) {
        prune();
        cutOff = best.get(wanted - 1);
      }
    }
  }

  /** How many rows passed. */
  int total() {
    return total;
  }

  /** The first of them, in order. */
  Rows<E> first() {
    @Nullable Object[] keys = new Object[best.size()];
    @Nullable Object[] rows = new Object[keys.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = best.get(i).key();
      rows[i] = best.get(i).row;
    }
    return Rows.of(keys, rows);
  }

  private void prune() {
    best.sort(this::compare);
    if (best.size() > wanted) {
      best.subList(wanted, best.size()).clear();
    }
  }

  /** The sort is stable, so rows that came in the table's order need no look at that. */
  private int compare(Match a, Match b) {
    int sign = order.compare(a.row, a.sortKey, b.row, b.sortKey);
    return sign != 0 || inTableOrder ? sign : Integer.compare(a.position(), b.position());
  }

  private final class Match {
    final E row;
    final @Nullable Object sortKey;
    private final Rows<E> rows;
    private final int index;
    private int position = -1;

    Match(E row, @Nullable Object sortKey, Rows<E> rows, int index) {
      this.row = row;
      this.sortKey = sortKey;
      this.rows = rows;
      this.index = index;
    }

    @Nullable Object key() {
      return rows.keyAt(index);
    }

    /** Where it stands in the table. */
    int position() {
      if (position < 0) {
        position = table.indexOf(key());
      }
      return position;
    }
  }
}
