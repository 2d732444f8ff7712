package dev.heed.tables;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An order, applied to one table. Its first key stands apart, so that a search can take that out of
 * each row once, and compare most rows without another look at them.
 *
 * @param key gives a row's first key
 * @param keys compares two of those
 * @param ranks gives such a key a {@link Rank}
 * @param rest compares two rows that tie on it
 * @param identity is equal for two sorters that are known to give one order
 */
record Sorter<E>(
    Function<? super E, ? extends @Nullable Object> key,
    Comparator<@Nullable Object> keys,
    ToLongFunction<@Nullable Object> ranks,
    Comparator<? super E> rest,
    List<Object> identity) {

  /** Leaves all rows tied. */
  static <E> Sorter<E> none() {
    return new Sorter<>(row -> null, Sorter::tie, Rank.NONE, Sorter::tie, List.of());
  }

  static <E> Sorter<E> of(Comparator<? super E> rows) {
    return new Sorter<>(row -> null, Sorter::tie, Rank.NONE, rows, List.of(rows));
  }

  static <E> Sorter<E> by(
      Column column,
      Comparator<@Nullable Object> values,
      ToLongFunction<@Nullable Object> ranks,
      Object identity) {
    return new Sorter<>(column::in, values, ranks, Sorter::tie, List.of(identity));
  }

  Sorter<E> then(Sorter<E> next) {
    return new Sorter<>(
        key,
        keys,
        ranks,
        (a, b) -> {
          int sign = rest.compare(a, b);
          return sign != 0 ? sign : next.compare(a, b);
        },
        Stream.concat(identity.stream(), next.identity.stream()).toList());
  }

  int compare(E a, E b) {
    return compare(a, key.apply(a), b, key.apply(b));
  }

  int compare(E a, @Nullable Object keyOfA, E b, @Nullable Object keyOfB) {
    int sign = keys.compare(keyOfA, keyOfB);
    return sign != 0 ? sign : rest.compare(a, b);
  }

  private static int tie(@Nullable Object unused, @Nullable Object unusedToo) {
    return 0;
  }
}
