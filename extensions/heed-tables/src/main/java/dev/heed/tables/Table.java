package dev.heed.tables;

import dev.heed.ReadonlyKeyedArray;
import dev.heed.ReadonlyMap;
import dev.heed.ReadonlyObservable;
import dev.heed.Subscription;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A keyed list or a map, with live queries, indexes and hooks. As a {@link Query}, it has all the
 * rows in the collection's order.
 *
 * <pre>{@code
 * var posts = Table.of(app.posts()).index(ObservablePost::topic);
 * var best = posts.where(equal(ObservablePost::topic, Topic.JAVA))
 *     .sortBy(descending(ObservablePost::likes))
 *     .limit(10)
 *     .rows();
 * best.at(0).likes().increment();   // writes to app.posts()
 * }</pre>
 *
 * <p>It holds no data of its own, and needs no closing: go on writing to the collection. Indexes
 * and hooks belong to this object, so make one table for a collection and keep it.
 *
 * @param <K> the type of a key
 * @param <E> the type of a row
 * @param <O> the wrapper of a row
 */
public final class Table<K, E, O> extends Query<E, O> {
  private Table(Source<E, O> source) {
    super(source, Plan.all(source));
  }

  /** A table of a keyed list. While the list is absent, the table is empty. */
  public static <K, E, O> Table<K, E, O> of(ReadonlyKeyedArray<K, E, O> list) {
    return of(Objects.requireNonNull(list, "list"), list::byKey);
  }

  /**
   * A table of a map's values. While the map is absent, the table is empty. Queries leave out an
   * entry whose value is null, and fail while there is one whose key is.
   */
  public static <K, E, O> Table<K, E, O> of(ReadonlyMap<K, E, O> map) {
    return of(Objects.requireNonNull(map, "map"), map::at);
  }

  @SuppressWarnings("unchecked")
  private static <K, E, O> Table<K, E, O> of(
      ReadonlyObservable<?> collection, Function<K, O> wrappers) {
    return new Table<>(new Source<>(collection, (Function<@Nullable Object, O>) wrappers));
  }

  /**
   * Declares an index, and returns this table. A query whose {@link Condition} asks for some values
   * or a range at {@code path} then searches those rows alone.
   *
   * <p>The index is built when a query first needs it, and catches up each time one does. Writes
   * cost no more for it. It changes no result.
   *
   * @throws IllegalArgumentException if {@code path} does not lead into the row
   */
  public <V extends Comparable<? super V>> Table<K, E, O> index(
      Function<O, ? extends ReadonlyObservable<V>> path) {
    source.declareIndex(source.column(path));
    return this;
  }

  /**
   * Declares an {@linkplain #index(Function) index} that also keeps the rows of each value in
   * {@code order}, and returns this table. A query with that order, and {@link Condition#equal} at
   * {@code path} as its only condition, then takes its page from the index without a search.
   *
   * <p>That holds for values that are strings, booleans, ints, longs, enums, UUIDs or local dates.
   * For others this is an ordinary index.
   *
   * @throws IllegalArgumentException if a path does not lead into the row, or if {@code order} has
   *     a comparator
   */
  public <V extends Comparable<? super V>> Table<K, E, O> index(
      Function<O, ? extends ReadonlyObservable<V>> path, Order<O> order) {
    if (!Objects.requireNonNull(order, "order").isNatural()) {
      throw new IllegalArgumentException(
          "An index cannot keep rows in the order of a comparator. Leave the order out.");
    }
    Sorter<E> sorter = order.bind(source);
    source.declareIndex(source.column(path)).keep(sorter);
    return this;
  }

  /**
   * Calls {@code hook} before each such operation, which it can refuse by throwing. {@link
   * Operation} says what counts as one, and what a hook may do.
   *
   * <pre>{@code
   * posts.before(Operation.DELETE, access -> {
   *   if (access.previous().pinned()) throw new IllegalStateException("Unpin it first.");
   * });
   * }</pre>
   *
   * <p>Hooks run oldest first, and untracked. Like a listener, a hook lives until it is closed, and
   * belongs to the scope or effect inside which it was made. A computed or an effect whose read or
   * query is refused tries again when the hook is closed, or when something that the hook read
   * changes.
   *
   * @throws IllegalArgumentException if the collection is a computed or a link, unless the
   *     operation is a query
   */
  public Subscription before(Operation operation, Consumer<? super Access<K, E>> hook) {
    return hooks().add(this, Hooks.Moment.BEFORE, operation, hook);
  }

  /**
   * Calls {@code hook} after each such operation that succeeds. What it throws goes to the error
   * handler. In all else it is like a hook {@link #before} one.
   */
  public Subscription after(Operation operation, Consumer<? super Access<K, E>> hook) {
    return hooks().add(this, Hooks.Moment.AFTER, operation, hook);
  }

  /**
   * Calls {@code hook} for each such operation that fails or is refused, outside any batch or
   * computed. The caller still gets the {@linkplain Access#error error}. What the hook throws goes
   * to the error handler. In all else it is like a hook {@link #before} an operation.
   */
  public Subscription onError(Operation operation, Consumer<? super Access<K, E>> hook) {
    return hooks().add(this, Hooks.Moment.ERROR, operation, hook);
  }

  @SuppressWarnings("unchecked")
  private Hooks<K, E> hooks() {
    return (Hooks<K, E>) source.hooks;
  }
}
