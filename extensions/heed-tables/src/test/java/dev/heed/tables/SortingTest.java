package dev.heed.tables;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableOptional;
import dev.heed.ObservableType;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Each type that has ranks sorts as its own {@code compareTo} says, extremes and ties included. */
class SortingTest {
  private final Random random = new Random(7);

  @Test
  void wholeNumbers() {
    check(Random::nextInt, Integer.MIN_VALUE, Integer.MAX_VALUE, 0);
    check(Random::nextLong, Long.MIN_VALUE, Long.MAX_VALUE, 0L);
  }

  @Test
  void doubles() {
    check(
        Random::nextGaussian,
        0.0,
        -0.0,
        Double.NaN,
        Double.NEGATIVE_INFINITY,
        Double.POSITIVE_INFINITY);
  }

  @Test
  void text() {
    check(
        r -> Integer.toString(r.nextInt(), 3), "", "\0", "\uffff".repeat(5), "\u8000", "a", "a\0");
  }

  @Test
  void times() {
    check(r -> Instant.ofEpochMilli(r.nextInt(9000) - 4500), Instant.MIN, Instant.MAX);
    check(r -> LocalDate.ofEpochDay(r.nextInt(900) - 450), LocalDate.MIN, LocalDate.MAX);
  }

  @Test
  void enums_andTypesWithoutRanks() {
    check(r -> DayOfWeek.of(1 + r.nextInt(7)), DayOfWeek.MONDAY);
    check(r -> BigDecimal.valueOf(r.nextInt(99), r.nextInt(3)), BigDecimal.ONE);
  }

  @SafeVarargs
  private <V extends Comparable<? super V>> void check(Function<Random, V> usual, V... extremes) {
    Map<Integer, Optional<V>> values = new LinkedHashMap<>();
    for (int key = 0; key < 600; key++) {
      V value = key % 20 == 0 ? extremes[random.nextInt(extremes.length)] : usual.apply(random);
      values.put(key, random.nextInt(30) == 0 ? Optional.empty() : Optional.of(value));
    }
    var map = Heed.map(values, ObservableType.optional(ObservableType.<V>leaf()));
    Order<ObservableOptional<V, Observable<V>>> up = Order.ascending(row -> row.value());
    Order<ObservableOptional<V, Observable<V>>> down = Order.descending(row -> row.value());
    Comparator<V> natural = Comparator.naturalOrder();
    var orders =
        Map.of(
            up,
            Comparator.nullsLast(natural),
            up.nullsFirst(),
            Comparator.nullsFirst(natural),
            down,
            Comparator.nullsLast(natural.reversed()),
            down.nullsFirst(),
            Comparator.nullsFirst(natural.reversed()));
    orders.forEach(
        (order, comparator) -> {
          List<Integer> keys = new ArrayList<>(values.keySet());
          keys.sort(Comparator.comparing(key -> values.get(key).orElse(null), comparator));
          for (int limit : List.of(1, 50, 290, 600)) {
            assertThat(Table.of(map).sortBy(order).limit(limit).rows().stream().toList())
                .isEqualTo(keys.stream().limit(limit).map(map::at).toList());
          }
        });
  }
}
