package dev.heed.tables;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One search of a table for the first rows of a query. It gathers twice as many as are wanted, and
 * keeps the better half. From then on, one comparison with the last of those rules most rows out.
 * Where it can, it compares {@linkplain Rank ranks} in place of rows.
 */
final class Ranking<E> implements Filter.Visitor<E> {
  private final Rows<E> table;
  private final Sorter<E> order;
  private final int wanted;

  /** Whether rows come in the table's order, so that of two that tie the earlier wins. */
  private final boolean inTableOrder;

  private final LeastRanks leastRanks;
  private final List<Match> best = new ArrayList<>();
  private @Nullable Match cutOff;
  private int total;

  private Ranking(Rows<E> table, Sorter<E> order, int wanted, boolean inTableOrder) {
    this.table = table;
    this.order = order;
    this.wanted = wanted;
    this.inTableOrder = inTableOrder;
    leastRanks = new LeastRanks(wanted);
  }

  static <E> Ranking<E> of(Rows<E> table, Filter<E> filter, Sorter<E> order, int wanted) {
    // What an index gives as the very answer to a filter needs no second test.
    Span<E> passing = filter.answer(Sorter.none());
    List<Span<E>> spans = passing != null ? List.of(passing) : filter.plan(table);
    boolean inTableOrder = spans.size() == 1 && spans.get(0).inTableOrder();
    Ranking<E> ranking = new Ranking<>(table, order, wanted, inTableOrder);
    (passing != null ? new Filter<E>(row -> true) : filter).search(spans, ranking);
    ranking.prune();
    return ranking;
  }

  @Override
  public void visit(E row, Rows<E> rows, int index) {
    total++;
    Object sortKey = order.key().apply(row);
    long rank = order.ranks().applyAsLong(sortKey);
    if (!leastRanks.admit(rank)) {
      return;
    }
    Match last = cutOff;
    int sign = last == null ? -1 : compare(row, sortKey, rank, last);
    if (sign < 0 || (sign == 0 && !inTableOrder)) {
      best.add(new Match(row, sortKey, rank, rows, index));
      if (best.size() >= 2L * wanted) {
        makeRoom();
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

  /** Drops about half of the gathered rows: by their ranks alone, unless too many of those tie. */
  private void makeRoom() {
    dropOutranked();
    if (best.size() > wanted + wanted / 2L) {
      prune();
      cutOff = best.get(wanted - 1);
    }
  }

  private void dropOutranked() {
    best.removeIf(match -> leastRanks.exclude(match.rank));
  }

  private void prune() {
    dropOutranked();
    best.sort(this::compare);
    if (best.size() > wanted) {
      best.subList(wanted, best.size()).clear();
    }
  }

  /** The sort is stable, so rows that came in the table's order need no look at that. */
  private int compare(Match a, Match b) {
    int sign = compare(a.row, a.sortKey, a.rank, b);
    return sign != 0 || inTableOrder ? sign : Integer.compare(a.position(), b.position());
  }

  private int compare(E row, @Nullable Object sortKey, long rank, Match other) {
    return rank != other.rank
        ? Long.compare(rank, other.rank)
        : order.compare(row, sortKey, other.row, other.sortKey);
  }

  private final class Match {
    final E row;
    final @Nullable Object sortKey;
    final long rank;
    private final Rows<E> rows;
    private final int index;
    private int position = -1;

    Match(E row, @Nullable Object sortKey, long rank, Rows<E> rows, int index) {
      this.row = row;
      this.sortKey = sortKey;
      this.rank = rank;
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
