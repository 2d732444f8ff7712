package dev.heed.tables;

import dev.heed.ReadonlyObservable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An immutable order of rows, for {@link Query#sortBy(Order)}.
 *
 * <pre>{@code
 * posts.sortBy(descending(ObservablePost::likes).then(ascending(ObservablePost::title)));
 * }</pre>
 *
 * <p>{@linkplain Condition Missing} values come last in both directions, unless {@link #nullsFirst}
 * says otherwise. Rows that tie on every key stay in the table's order.
 *
 * @param <O> the wrapper of a row
 */
public final class Order<O> {
  private record Key<O>(
      Function<O, ? extends ReadonlyObservable<?>> path,
      Comparator<Object> values,
      boolean descending,
      boolean nullsFirst) {

    @SuppressWarnings("ReferenceEquality")
    <E> Sorter<E> bind(Source<E, O> source) {
      Column column = source.column(path);
      return Sorter.by(
          column,
          this::compare,
          values == NATURAL ? Rank.natural(descending, nullsFirst) : Rank.NONE,
          List.of(column.place(), values, descending, nullsFirst));
    }

    private int compare(@Nullable Object a, @Nullable Object b) {
      if (a == null || b == null) {
        return nullsFirst ? Column.compare(b, a) : Column.compare(a, b);
      }
      return descending ? values.compare(b, a) : values.compare(a, b);
    }
  }

  private static final Comparator<Object> NATURAL = Column::compare;

  private final List<Key<O>> keys;

  private Order(List<Key<O>> keys) {
    this.keys = keys;
  }

  /** Leaves the rows in the table's order, as for a view in which no column is chosen. */
  public static <O> Order<O> none() {
    return new Order<>(List.of());
  }

  /** The least value first. */
  public static <O, V extends Comparable<? super V>> Order<O> ascending(
      Function<O, ? extends ReadonlyObservable<V>> path) {
    return by(path, NATURAL, false);
  }

  /** The least value first, by a comparator such as a {@code Collator}. It is never given null. */
  public static <O, V> Order<O> ascending(
      Function<O, ? extends ReadonlyObservable<V>> path, Comparator<? super V> values) {
    return by(path, values, false);
  }

  /** The greatest value first. */
  public static <O, V extends Comparable<? super V>> Order<O> descending(
      Function<O, ? extends ReadonlyObservable<V>> path) {
    return by(path, NATURAL, true);
  }

  /** The greatest value first, by a comparator. It is never given null. */
  public static <O, V> Order<O> descending(
      Function<O, ? extends ReadonlyObservable<V>> path, Comparator<? super V> values) {
    return by(path, values, true);
  }

  /** This order, with the missing values of its last key ahead of the others. */
  public Order<O> nullsFirst() {
    if (keys.isEmpty()) {
      return this;
    }
    List<Key<O>> changed = new ArrayList<>(keys);
    Key<O> last = changed.remove(changed.size() - 1);
    changed.add(new Key<>(last.path, last.values, last.descending, true));
    return new Order<>(changed);
  }

  /** This order, with its ties decided by {@code next}. */
  public Order<O> then(Order<O> next) {
    List<Key<O>> both = new ArrayList<>(keys);
    both.addAll(next.keys);
    return new Order<>(both);
  }

  /** Whether no key has a user's comparator, which might read observables. */
  @SuppressWarnings("ReferenceEquality")
  boolean isNatural() {
    return keys.stream().allMatch(key -> key.values == NATURAL);
  }

  <E> Sorter<E> bind(Source<E, O> source) {
    return keys.stream().map(key -> key.bind(source)).reduce(Sorter::then).orElseGet(Sorter::none);
  }

  @SuppressWarnings("unchecked")
  private static <O> Order<O> by(
      Function<O, ? extends ReadonlyObservable<?>> path, Comparator<?> values, boolean descending) {
    Objects.requireNonNull(path, "path");
    Objects.requireNonNull(values, "values");
    return new Order<>(List.of(new Key<>(path, (Comparator<Object>) values, descending, false)));
  }
}
