package dev.heed;

import dev.heed.internal.state.ContainerWrites;
import dev.heed.internal.state.Path;
import dev.heed.internal.state.Writes;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map. */
final class MapWrapper<K extends @Nullable Object, V extends @Nullable Object, O>
    extends MapView<K, V, O> implements ObservableMap<K, V, O>, Writable<Map<K, V>> {
  MapWrapper(Path path) {
    super(path);
  }

  @Override
  public void put(K key, V value) {
    Writes.set(path().entry(key), value);
  }

  @Override
  public boolean remove(K key) {
    return ContainerWrites.removeKey(path(), key);
  }

  @Override
  public void assign(Map<? extends K, ? extends V> entries) {
    ContainerWrites.putAll(path(), entries);
  }
}
