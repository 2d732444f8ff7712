package dev.heed.internal.collect;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list whose rows have distinct keys. Reading or editing any one row, by key or by
 * position, takes logarithmic time. Keys play no part in {@code equals}.
 */
@SuppressWarnings("serial") // Only the result of writeReplace is written.
public final class KeyedList<E extends @Nullable Object> extends ReadonlyList<E> implements Keyed {
  private static final KeyedList<?> EMPTY = new KeyedList<>(Table.of(new Object[0], new Object[0]));

  private final Table table;

  private KeyedList(Table table) {
    this.table = table;
  }

  @SuppressWarnings("unchecked")
  public static <E extends @Nullable Object> KeyedList<E> empty() {
    return (KeyedList<E>) EMPTY;
  }

  /**
   * Copies the rows, asking once for the key of each.
   *
   * @throws DuplicateKeyException for the first key that repeats
   */
  public static <E extends @Nullable Object> KeyedList<E> ofArray(
      @Nullable Object[] rows, Function<Object, @Nullable Object> keyOf) {
    if (rows.length == 0) {
      return empty();
    }
    @Nullable Object[] keys = new Object[rows.length];
    for (int i = 0; i < rows.length; i++) {
      keys[i] = keyOf.apply(rows[i]);
    }
    return ofArrays(keys, rows);
  }

  /** Copies the keys and their rows. */
  public static <E extends @Nullable Object> KeyedList<E> ofArrays(
      @Nullable Object[] keys, @Nullable Object[] rows) {
    return new KeyedList<>(Table.of(keys, rows));
  }

  /** The values of a map under their keys, without copying. */
  public static <E extends @Nullable Object> KeyedList<E> ofValues(PersistentMap<?, E> map) {
    return new KeyedList<>(map.table);
  }

  @Override
  Node root() {
    return table;
  }

  @Override
  public int size() {
    return table.size();
  }

  /** Returns the key's row, or null if there is none. */
  @SuppressWarnings("unchecked")
  public @Nullable E row(@Nullable Object key) {
    return (E) table.valueOf(key);
  }

  /** Replaces the key's row in place, or appends; returns this if that very row is there. */
  public KeyedList<E> putting(@Nullable Object key, @Nullable E row) {
    return holding(table.putting(key, row));
  }

  /**
   * Inserts before {@code index}, which may be the size.
   *
   * @throws DuplicateKeyException if a row has that key
   */
  public KeyedList<E> inserting(int index, @Nullable Object key, @Nullable E row) {
    checkPosition(index);
    if (containsKey(key)) {
      throw new DuplicateKeyException(key);
    }
    return holding(table.inserting(index, key, row));
  }

  /** Moves a row so that it ends at index {@code to}. */
  public KeyedList<E> moving(int from, int to) {
    Objects.checkIndex(from, size());
    Objects.checkIndex(to, size());
    return from == to ? this : holding(table.moving(from, to));
  }

  public KeyedList<E> swapping(int i, int j) {
    Objects.checkIndex(i, size());
    Objects.checkIndex(j, size());
    return i == j ? this : holding(table.swapping(i, j));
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
    return table.hasSameKeys(((KeyedList<?>) other).table);
  }

  @Override
  public boolean forEachDifference(Keyed other, Predicate<@Nullable Object> visitor) {
    return LabelDiff.forEachDifference(table, ((KeyedList<?>) other).table, visitor);
  }

  /** Takes out the key's entry; returns this if there is none. */
  public KeyedList<E> removingKey(@Nullable Object key) {
    return holding(table.removingKey(key));
  }

  private KeyedList<E> holding(Table edited) {
    return edited == table ? this : new KeyedList<>(edited);
  }
}
