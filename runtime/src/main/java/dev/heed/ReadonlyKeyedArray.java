package dev.heed;

/**
 * The reads of an observable list whose rows have a {@code @Key}.
 *
 * @param <K> the type of the key
 * @param <E> the type of a row
 * @param <O> the wrapper of a row
 */
public interface ReadonlyKeyedArray<K, E, O> extends ReadonlyArray<E, O> {
  /** The row with this key, wherever it moves. It is absent while there is none. Reads nothing. */
  O byKey(K key);

  /** Whether a row has this key. Tracks that answer. */
  boolean containsKey(K key);
}
