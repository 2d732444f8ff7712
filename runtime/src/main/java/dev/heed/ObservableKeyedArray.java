package dev.heed;

/**
 * An observable list whose rows have a {@code @Key}. A write that would give two rows one key
 * throws {@link IllegalArgumentException}.
 *
 * @param <K> the type of the key
 * @param <E> the type of a row
 * @param <O> the wrapper of a row
 */
public interface ObservableKeyedArray<K, E, O>
    extends ReadonlyKeyedArray<K, E, O>, ObservableArray<E, O> {
  /** Replaces the row that has the same key, in its place, or else appends {@code row}. */
  void put(E row);

  /** Takes out the row with this key, and tells whether there was one. */
  boolean removeKey(K key);
}
