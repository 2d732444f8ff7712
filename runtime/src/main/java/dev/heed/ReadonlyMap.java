package dev.heed;

import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The reads of an observable map. An absent map reads as an empty one, except by {@link #get()}.
 *
 * @param <K> the type of a key
 * @param <V> the type of a value
 * @param <O> the wrapper of a value
 */
public interface ReadonlyMap<K extends @Nullable Object, V extends @Nullable Object, O>
    extends ReadonlyObservable<Map<K, V>> {
  /** The number of entries. Tracks that answer. */
  int size();

  /** The value under {@code key}. It is absent while there is no such entry. Reads nothing. */
  O at(K key);

  /** Whether there is an entry for {@code key}. Tracks that answer. */
  boolean containsKey(K key);

  /** The keys as they stand now, in order. Tracks them, not their values. */
  Set<K> keys();
}
