package dev.heed.tables;

import dev.heed.ReadonlyObservable;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Some rows of a {@link Table}, in some order. It is immutable: each method gives a new query, or a
 * live result.
 *
 * <pre>{@code
 * var found = posts
 *     .where(() -> contains(ObservablePost::title, search.get()))
 *     .sortBy(descending(ObservablePost::likes));
 * Pager<Post, ObservablePost> pager = found.paged(50);
 * ReadonlyObservable<Long> likes = found.sumLong(Post::likes);
 * }</pre>
 *
 * <p>The functions that it is given run as a computed's do. They may read any observable, and the
 * table is searched again when one of those changes. They must depend on nothing else, such as the
 * clock, and must not write. What they throw is thrown to the result's readers.
 *
 * @param <E> the type of a row
 * @param <O> the wrapper of a row
 */
public sealed class Query<E, O> extends Listing<E, O> permits Table {
  final Source<E, O> source;
  final Plan<E, E> plan;

  Query(Source<E, O> source, Plan<E, E> plan) {
    super(plan);
    this.source = source;
    this.plan = plan;
  }

  /**
   * Those of these rows that meet {@code condition}.
   *
   * @throws IllegalArgumentException if one of its paths does not lead into the row
   */
  public final Query<E, O> where(Condition<O> condition) {
    Filter<E> filter = Objects.requireNonNull(condition, "condition").bind(source);
    return filtered(() -> filter);
  }

  /**
   * Those that meet a condition which is made anew whenever an observable that it reads changes.
   */
  public final Query<E, O> where(Supplier<Condition<O>> condition) {
    Objects.requireNonNull(condition, "condition");
    return filtered(
        () ->
            Objects.requireNonNull(
                    condition.get(), "A condition was null. Give always() to keep every row.")
                .bind(source));
  }

  /** Those of these rows that pass {@code test}. No index can help with that. */
  public final Query<E, O> filter(Predicate<? super E> test) {
    Filter<E> filter = new Filter<>(Objects.requireNonNull(test, "test"));
    return filtered(() -> filter);
  }

  /**
   * Those of these rows that refer to a row of another table; none while {@code key} is absent.
   * This declares an {@linkplain Table#index(Function) index} on {@code path}.
   *
   * <pre>{@code
   * var written = posts.referringTo(ObservablePost::authorId, user.id());
   * }</pre>
   *
   * @param path where a row holds the other row's key
   * @param key the other row's key, which may change, as that of a selected row does
   */
  public final <V extends Comparable<? super V>> Query<E, O> referringTo(
      Function<O, ? extends ReadonlyObservable<V>> path, ReadonlyObservable<V> key) {
    Objects.requireNonNull(key, "key");
    source.declareIndex(source.column(path));
    return where(
        () -> {
          V value = key.get();
          return value == null ? Condition.<O>or() : Condition.equal(path, value);
        });
  }

  /**
   * These rows in {@code order}, which replaces any earlier one.
   *
   * @throws IllegalArgumentException if one of its paths does not lead into the row
   */
  public final Query<E, O> sortBy(Order<O> order) {
    Sorter<E> sorter = Objects.requireNonNull(order, "order").bind(source);
    return new Query<>(source, plan.sorted(() -> sorter));
  }

  /** In an order which is made anew whenever an observable that it reads changes. */
  public final Query<E, O> sortBy(Supplier<Order<O>> order) {
    Objects.requireNonNull(order, "order");
    return new Query<>(
        source,
        plan.sorted(
            () ->
                Objects.requireNonNull(
                        order.get(),
                        "An order was null. Give Order.none() to keep the table's order.")
                    .bind(source)));
  }

  /** In the order of a comparator of rows. Rows that tie stay in the table's order. */
  public final Query<E, O> sortBy(Comparator<? super E> order) {
    Objects.requireNonNull(order, "order");
    return new Query<>(source, plan.sorted(() -> Sorter.of(order)));
  }

  /** The sum of {@code amount} over these rows. It overflows as a {@code long} does. */
  public final ReadonlyObservable<Long> sumLong(ToLongFunction<? super E> amount) {
    return plan.total(Sum.ofLongs(amount));
  }

  /**
   * The exact sum of {@code amount} over these rows, rounded once. So edits never make it drift.
   */
  public final ReadonlyObservable<Double> sumDouble(ToDoubleFunction<? super E> amount) {
    return plan.total(Sum.ofDoubles(amount));
  }

  /**
   * The sum of {@code amount} over these rows, at the greatest of their scales. Null counts as 0.
   */
  public final ReadonlyObservable<BigDecimal> sumDecimal(
      Function<? super E, ? extends @Nullable BigDecimal> amount) {
    return plan.total(Sum.ofDecimals(amount));
  }

  /** The least value at {@code path}. It is absent while no row has one. */
  public final <V extends Comparable<? super V>> ReadonlyObservable<V> min(
      Function<O, ? extends ReadonlyObservable<V>> path) {
    return first(path, Order.ascending(path));
  }

  /** The greatest value at {@code path}. It is absent while no row has one. */
  public final <V extends Comparable<? super V>> ReadonlyObservable<V> max(
      Function<O, ? extends ReadonlyObservable<V>> path) {
    return first(path, Order.descending(path));
  }

  /** These rows, in a group for each value at {@code path}. */
  public final <G extends Comparable<? super G>> Groups<G, E, O> groupBy(
      Function<O, ? extends ReadonlyObservable<G>> path) {
    return new Groups<>(this, path);
  }

  private Query<E, O> filtered(Supplier<Filter<E>> filter) {
    return new Query<>(source, plan.filtered(filter));
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // An absent observable gives null, whatever V is.
  private <V> ReadonlyObservable<V> first(
      Function<O, ? extends ReadonlyObservable<V>> path, Order<O> order) {
    Column column = source.column(path);
    return sortBy(order)
        .plan
        .select(() -> 1)
        .select(sorted -> sorted.total == 0 ? null : (V) column.in(sorted.first.at(0)));
  }
}
