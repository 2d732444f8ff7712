package dev.heed.internal.collect;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An immutable set in insertion order. Finding, adding or removing takes logarithmic time. */
@SuppressWarnings("serial") // Only the result of writeReplace is written.
public final class PersistentSet<E extends @Nullable Object> extends ReadonlySet<E>
    implements Keyed {
  private static final PersistentSet<?> EMPTY =
      new PersistentSet<>(Table.ofDistinct(new Object[0]));

  private PersistentSet(Table table) {
    super(table);
  }

  @SuppressWarnings("unchecked")
  public static <E extends @Nullable Object> PersistentSet<E> empty() {
    return (PersistentSet<E>) EMPTY;
  }

  /** Copies the elements, keeping the first of equal ones. */
  public static <E extends @Nullable Object> PersistentSet<E> ofArray(@Nullable Object[] elements) {
    return elements.length == 0 ? empty() : new PersistentSet<>(Table.ofDistinct(elements));
  }

  /** Appends an element; returns this if an equal one is there. */
  public PersistentSet<E> adding(@Nullable E element) {
    return contains(element) ? this : holding(table.inserting(size(), element, element));
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return table.indexOf(key) >= 0;
  }

  @Override
  public int indexOfKey(@Nullable Object key) {
    return table.indexOf(key);
  }

  @Override
  public @Nullable Object keyAt(int index) {
    return table.keyAt(index);
  }

  @Override
  public @Nullable Object valueOf(@Nullable Object key) {
    return table.valueOf(key);
  }

  @Override
  public boolean hasSameKeys(Keyed other) {
    return table.hasSameKeys(((PersistentSet<?>) other).table);
  }

  @Override
  public boolean forEachDifference(Keyed other, Predicate<@Nullable Object> visitor) {
    return LabelDiff.forEachDifference(table, ((PersistentSet<?>) other).table, visitor);
  }

  /** Takes out the key's entry; returns this if there is none. */
  public PersistentSet<E> removingKey(@Nullable Object key) {
    return holding(table.removingKey(key));
  }

  private PersistentSet<E> holding(Table edited) {
    return edited == table ? this : new PersistentSet<>(edited);
  }
}
