package dev.heed.tables;

import dev.heed.ReadonlyObservable;
import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a query, grouped by the value at one path.
 *
 * <pre>{@code
 * var byTopic = posts.groupBy(ObservablePost::topic);
 * ReadonlyObservable<Map<Topic, Integer>> counts = byTopic.count();
 * var newest = byTopic.group(Topic.JAVA).max(ObservablePost::date);
 * }</pre>
 *
 * <p>Each map has an entry for each group that has a row, in the natural order of the values. The
 * rows whose value is missing come last, under null.
 *
 * @param <G> the type of the value
 * @param <E> the type of a row
 * @param <O> the wrapper of a row
 */
public final class Groups<G, E, O> {
  private final Query<E, O> query;
  private final Function<O, ? extends ReadonlyObservable<G>> path;
  private final Column column;
  private final ReadonlyObservable<Map<G, Integer>> count;

  Groups(Query<E, O> query, Function<O, ? extends ReadonlyObservable<G>> path) {
    this.query = query;
    this.path = path;
    column = query.source.column(path);
    count = totals(Sum.count());
  }

  /** The number of rows in each group; the same observable at each call. */
  public ReadonlyObservable<Map<G, Integer>> count() {
    return count;
  }

  /** {@link Query#sumLong} for each group. */
  public ReadonlyObservable<Map<G, Long>> sumLong(ToLongFunction<? super E> amount) {
    return totals(Sum.ofLongs(amount));
  }

  /** {@link Query#sumDouble} for each group. */
  public ReadonlyObservable<Map<G, Double>> sumDouble(ToDoubleFunction<? super E> amount) {
    return totals(Sum.ofDoubles(amount));
  }

  /** {@link Query#sumDecimal} for each group. */
  public ReadonlyObservable<Map<G, BigDecimal>> sumDecimal(
      Function<? super E, ? extends @Nullable BigDecimal> amount) {
    return totals(Sum.ofDecimals(amount));
  }

  /**
   * The rows of one group, which may be empty, in the query's order. This declares an {@linkplain
   * Table#index(Function) index} on the path.
   */
  public Query<E, O> group(@Nullable G value) {
    query.source.declareIndex(column);
    return query.where(Condition.equal(path, value));
  }

  private <R> ReadonlyObservable<Map<G, R>> totals(Sum<E, R> zero) {
    return Totals.byGroup(query.source, query.plan::filter, column::in, zero)
        .select(totals -> new TotalsMap<>(totals.groups));
  }
}
