package dev.heed;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An observable map that keeps its order. Each method is atomic, and costs O(log n) an entry.
 *
 * @param <K> the type of a key
 * @param <V> the type of a value
 * @param <O> the wrapper of a value
 */
public interface ObservableMap<K extends @Nullable Object, V extends @Nullable Object, O>
    extends ReadonlyMap<K, V, O>, Observable<Map<K, V>> {
  /** Replaces the value of an entry in its place, or else appends the entry. */
  void put(K key, V value);

  /** Takes out an entry, and tells whether there was one. */
  boolean remove(K key);

  /** Puts all of {@code entries} and keeps the others. */
  void assign(Map<? extends K, ? extends V> entries);
}
