package dev.heed.internal.collect;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map in insertion order. Reading or editing one entry takes logarithmic time. {@link
 * #keySet} and {@link #values} are views that iterate without making entries.
 */
@SuppressWarnings("serial") // Only the result of writeReplace is written.
public final class PersistentMap<K extends @Nullable Object, V extends @Nullable Object>
    extends ReadonlyMap<K, V> implements Keyed {
  private static final PersistentMap<?, ?> EMPTY =
      new PersistentMap<>(Table.of(new Object[0], new Object[0]));

  private PersistentMap(Table table) {
    super(table);
  }

  @SuppressWarnings("unchecked")
  public static <K extends @Nullable Object, V extends @Nullable Object>
      PersistentMap<K, V> empty() {
    return (PersistentMap<K, V>) EMPTY;
  }

  /**
   * Copies the keys and their values.
   *
   * @throws DuplicateKeyException for the first key that repeats
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      PersistentMap<K, V> ofArrays(@Nullable Object[] keys, @Nullable Object[] values) {
    if (keys.length != values.length) {
      throw new IllegalArgumentException(
          "Got " + keys.length + " keys and " + values.length + " values. Pass one value a key.");
    }
    return keys.length == 0 ? empty() : new PersistentMap<>(Table.of(keys, values));
  }

  /** Replaces the key's value in place, or appends; returns this if that very value is there. */
  public PersistentMap<K, V> putting(@Nullable K key, @Nullable V value) {
    return holding(table.putting(key, value));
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
    return table.hasSameKeys(((PersistentMap<?, ?>) other).table);
  }

  @Override
  public boolean forEachDifference(Keyed other, Predicate<@Nullable Object> visitor) {
    return LabelDiff.forEachDifference(table, ((PersistentMap<?, ?>) other).table, visitor);
  }

  /** Takes out the key's entry; returns this if there is none. */
  public PersistentMap<K, V> removingKey(@Nullable Object key) {
    return holding(table.removingKey(key));
  }

  private PersistentMap<K, V> holding(Table edited) {
    return edited == table ? this : new PersistentMap<>(edited);
  }
}
