package dev.heed;

import dev.heed.internal.shape.MapShape;
import dev.heed.internal.state.Aspect;
import dev.heed.internal.state.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The reads of a map. */
class MapView<K extends @Nullable Object, V extends @Nullable Object, O> extends Wrapper<Map<K, V>>
    implements ReadonlyMap<K, V, O> {
  MapView(Path path) {
    super(path);
  }

  @Override
  public int size() {
    return Aspect.size(Path.of(this));
  }

  @Override
  public O at(K key) {
    return Wrappers.below(this, Path.of(this).entry(key));
  }

  @Override
  public boolean containsKey(K key) {
    return Aspect.contains(Path.of(this), key);
  }

  @Override
  @SuppressWarnings("unchecked")
  public Set<K> keys() {
    Path path = Path.of(this);
    Object map = Aspect.keys(path);
    return map == null ? Collections.emptySet() : (Set<K>) ((MapShape) path.shape()).keys(map);
  }
}
