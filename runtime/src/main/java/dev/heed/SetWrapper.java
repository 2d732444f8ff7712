package dev.heed;

import dev.heed.internal.state.ContainerWrites;
import dev.heed.internal.state.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set. */
final class SetWrapper<E extends @Nullable Object> extends SetView<E>
    implements ObservableSet<E>, Writable<Set<E>> {
  SetWrapper(Path path) {
    super(path);
  }

  @Override
  public boolean add(E element) {
    return ContainerWrites.addElement(path(), element);
  }

  @Override
  public boolean remove(E element) {
    return ContainerWrites.removeKey(path(), element);
  }

  @Override
  public void toggle(E element) {
    ContainerWrites.toggleElement(path(), element);
  }
}
