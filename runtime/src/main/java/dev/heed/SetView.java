package dev.heed;

import dev.heed.internal.state.Aspect;
import dev.heed.internal.state.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The reads of a set. */
class SetView<E extends @Nullable Object> extends Wrapper<Set<E>> implements ReadonlySet<E> {
  SetView(Path path) {
    super(path);
  }

  @Override
  public int size() {
    return Aspect.size(Path.of(this));
  }

  @Override
  public boolean contains(E element) {
    return Aspect.contains(Path.of(this), element);
  }
}
