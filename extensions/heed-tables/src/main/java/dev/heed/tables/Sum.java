package dev.heed.tables;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable total that rows can join and leave. Its value depends on the rows that are in it,
 * and not on those that were.
 */
interface Sum<E, R> {
  /** With {@code row} added if {@code sign} is 1, or taken away if it is -1. */
  Sum<E, R> plus(E row, int sign);

  R value();

  static <E> Sum<E, Integer> count() {
    return new Count<>(0);
  }

  static <E> Sum<E, Long> ofLongs(ToLongFunction<? super E> amount) {
    return new Longs<>(Objects.requireNonNull(amount, "amount"), 0L);
  }

  static <E> Sum<E, Double> ofDoubles(ToDoubleFunction<? super E> amount) {
    return new Doubles<>(Objects.requireNonNull(amount, "amount"), BigDecimal.ZERO, 0, 0);
  }

  static <E> Sum<E, BigDecimal> ofDecimals(
      Function<? super E, ? extends @Nullable BigDecimal> amount) {
    return new Decimals<>(
        Objects.requireNonNull(amount, "amount"), BigDecimal.ZERO, new TreeMap<>());
  }

  record Count<E>(Integer value) implements Sum<E, Integer> {
    @Override
    public Sum<E, Integer> plus(E row, int sign) {
      return new Count<>(value + sign);
    }
  }

  record Longs<E>(ToLongFunction<? super E> amount, Long value) implements Sum<E, Long> {
    @Override
    public Sum<E, Long> plus(E row, int sign) {
      return new Longs<>(amount, value + sign * amount.applyAsLong(row));
    }
  }

  /**
   * Exact, since a rounding error would outlive the row that caused it. Infinities are counted by
   * their direction, and a NaN as one of each.
   */
  record Doubles<E>(ToDoubleFunction<? super E> amount, BigDecimal finite, int up, int down)
      implements Sum<E, Double> {
    @Override
    public Sum<E, Double> plus(E row, int sign) {
      double term = amount.applyAsDouble(row);
      return Double.isFinite(term)
          ? new Doubles<>(amount, finite.add(new BigDecimal(sign * term)), up, down)
          : new Doubles<>(amount, finite, term < 0 ? up : up + sign, term > 0 ? down : down + sign);
    }

    @Override
    public Double value() {
      if (up > 0) {
        return down > 0 ? Double.NaN : Double.POSITIVE_INFINITY;
      }
      return down > 0 ? Double.NEGATIVE_INFINITY : finite.doubleValue();
    }
  }

  /** Counts the terms of each scale, so that a row takes its decimal places with it. */
  record Decimals<E>(
      Function<? super E, ? extends @Nullable BigDecimal> amount,
      BigDecimal total,
      SortedMap<Integer, Integer> scales)
      implements Sum<E, BigDecimal> {
    @Override
    public Sum<E, BigDecimal> plus(E row, int sign) {
      BigDecimal term = amount.apply(row);
      if (term == null) {
        return this;
      }
      SortedMap<Integer, Integer> counts = new TreeMap<>(scales);
      counts.merge(term.scale(), sign, (a, b) -> a + b == 0 ? null : a + b);
      return new Decimals<>(amount, sign < 0 ? total.subtract(term) : total.add(term), counts);
    }

    @Override
    public BigDecimal value() {
      return total.setScale(scales.isEmpty() ? 0 : Math.max(0, scales.lastKey()));
    }
  }
}
