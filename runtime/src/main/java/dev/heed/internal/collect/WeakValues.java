package dev.heed.internal.collect;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A cache whose entries go once nothing else holds their value. */
public final class WeakValues<K extends @Nullable Object, V> {
  /** A HashMap never shrinks, so it is copied once it is this many times too large. */
  private static final int SHRINK_RATIO = 8;

  private Map<K, Entry<K, V>> entries = new HashMap<>();
  private int largestSize;
  private final ReferenceQueue<V> dead = new ReferenceQueue<>();

  /** The value for {@code key}, made by {@code factory} if there is none. */
  public synchronized V get(K key, Function<? super K, ? extends V> factory) {
    for (Reference<?> gone = dead.poll(); gone != null; gone = dead.poll()) {
      entries.remove(((Entry<?, ?>) gone).key, gone);
    }
    if (entries.size() < largestSize / SHRINK_RATIO) {
      entries = new HashMap<>(entries);
      largestSize = entries.size();
    }
    Entry<K, V> entry = entries.get(key);
    V value = entry == null ? null : entry.get();
    if (value == null) {
      value = factory.apply(key);
      entries.put(key, new Entry<>(key, value, dead));
      largestSize = Math.max(largestSize, entries.size());
    }
    return value;
  }

  private static final class Entry<K extends @Nullable Object, V> extends WeakReference<V> {
    final K key;

    Entry(K key, V value, ReferenceQueue<V> queue) {
      super(value, queue);
      this.key = key;
    }
  }
}
