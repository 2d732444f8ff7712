package dev.heed.tables;

import dev.heed.spi.KeyedLists;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The sums of groups as an unmodifiable map. Comparing two skips the groups that they share. */
final class TotalsMap<G, E, R> extends AbstractMap<G, R> {
  private final Rows<Totals.Group<E, R>> groups;

  TotalsMap(Rows<Totals.Group<E, R>> groups) {
    this.groups = groups;
  }

  @Override
  public int size() {
    return groups.size();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return groups.indexOf(key) >= 0;
  }

  @Override
  public @Nullable R get(@Nullable Object key) {
    Totals.Group<E, R> group = groups.get(key);
    return group == null ? null : group.sum().value();
  }

  @Override
  public Set<Map.Entry<G, R>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return groups.size();
      }

      @Override
      public Iterator<Map.Entry<G, R>> iterator() {
        return IntStream.range(0, size()).mapToObj(TotalsMap.this::entry).iterator();
      }
    };
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof TotalsMap<?, ?, ?> other
        ? KeyedLists.forEachDifference(
            groups.list, other.groups.list, key -> Objects.equals(get(key), other.get(key)))
        : super.equals(object);
  }

  @Override
  @SuppressWarnings("RedundantOverride") // It goes with equals.
  public int hashCode() {
    return super.hashCode();
  }

  @SuppressWarnings("unchecked")
  private Map.Entry<G, R> entry(int index) {
    return new SimpleImmutableEntry<>((G) groups.keyAt(index), groups.at(index).sum().value());
  }
}
