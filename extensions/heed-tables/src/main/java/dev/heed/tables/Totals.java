package dev.heed.tables;

import dev.heed.Heed;
import dev.heed.ReadonlyObservable;
import dev.heed.spi.Observation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A sum for each group of the rows that pass a filter, in the order of the groups' keys. */
final class Totals<E, R> extends Upkeep<E> {
  /** One group, which has at least one row. */
  record Group<E, R>(int size, Sum<E, R> sum) {
    Group<E, R> plus(E row, int sign) {
      return new Group<>(size + sign, sum.plus(row, sign));
    }
  }

  final Rows<Group<E, R>> groups;

  private final Filter<E> filter;

  private Totals(Rows<E> table, int age, Filter<E> filter, Rows<Group<E, R>> groups) {
    super(table, age);
    this.filter = filter;
    this.groups = groups;
  }

  /** The sum over all the rows that pass. */
  static <E, R> ReadonlyObservable<R> overall(
      Source<E, ?> source, Supplier<Filter<E>> filter, Sum<E, R> zero) {
    return byGroup(source, filter, row -> null, zero)
        .select(totals -> (totals.groups.size() == 0 ? zero : totals.groups.at(0).sum).value());
  }

  static <E, R> ReadonlyObservable<Totals<E, R>> byGroup(
      Source<E, ?> source,
      Supplier<Filter<E>> filter,
      Function<? super E, @Nullable Object> groupOf,
      Sum<E, R> zero) {
    Group<E, R> empty = new Group<>(0, zero);
    return Heed.computed(
        () -> {
          Rows<E> table = source.rows.get();
          return source.hooks.aroundQuery(
              () -> {
                Totals<E, R> followed =
                    Observation.resume(
                        (Totals<E, R> last) -> last.following(table, groupOf, empty));
                return followed != null ? followed : addUp(table, filter.get(), groupOf, empty);
              });
        });
  }

  private static <E, R> Totals<E, R> addUp(
      Rows<E> table,
      Filter<E> filter,
      Function<? super E, @Nullable Object> groupOf,
      Group<E, R> empty) {
    Map<@Nullable Object, Group<E, R>> groups = new HashMap<>();
    filter.search(
        filter.plan(table),
        (row, rows, index) -> {
          Object key = groupOf.apply(row);
          groups.put(key, groups.getOrDefault(key, empty).plus(row, 1));
        });
    List<@Nullable Object> keys = new ArrayList<>(groups.keySet());
    keys.sort(Column::compare);
    Object[] sums = keys.stream().map(groups::get).toArray();
    return new Totals<>(table, 0, filter, Rows.of(keys.toArray(), sums));
  }

  private @Nullable Totals<E, R> following(
      Rows<E> table, Function<? super E, @Nullable Object> groupOf, Group<E, R> empty) {
    Set<@Nullable Object> changed = changesIn(table);
    if (changed == null) {
      return null;
    }
    Rows<Group<E, R>> result = groups;
    for (Object key : changed) {
      E before = input.get(key);
      if (before != null && filter.passes(before)) {
        result = plus(result, groupOf.apply(before), before, -1, empty);
      }
      E after = table.get(key);
      if (after != null && filter.passes(after)) {
        result = plus(result, groupOf.apply(after), after, 1, empty);
      }
    }
    return new Totals<>(table, age + changed.size(), filter, result);
  }

  private static <E, R> Rows<Group<E, R>> plus(
      Rows<Group<E, R>> groups, @Nullable Object key, E row, int sign, Group<E, R> empty) {
    int index = groups.indexOf(key);
    Group<E, R> group = (index < 0 ? empty : groups.at(index)).plus(row, sign);
    if (index < 0) {
      index = groups.search(i -> Column.compare(groups.keyAt(i), key) > 0);
    }
    Rows<Group<E, R>> others = groups.without(key);
    return group.size <= 0 ? others : others.with(index, key, group);
  }
}
