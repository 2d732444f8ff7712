package dev.heed;

import dev.heed.internal.state.Aspect;
import dev.heed.internal.state.ContainerWrites;
import dev.heed.internal.state.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A list. */
class ArrayWrapper<E extends @Nullable Object, O> extends ArrayView<E, O>
    implements ObservableArray<E, O>, Writable<List<E>> {
  ArrayWrapper(Path path) {
    super(path);
  }

  @Override
  public void add(E row) {
    ContainerWrites.append(path(), row);
  }

  @Override
  public void add(int index, E row) {
    ContainerWrites.insert(path(), index, row);
  }

  @Override
  public void addAll(Collection<? extends E> rows) {
    ContainerWrites.appendAll(path(), rows);
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"})
  public E removeAt(int index) {
    return (E) ContainerWrites.removeAt(path(), index);
  }

  @Override
  @SuppressWarnings("unchecked")
  public boolean removeIf(Predicate<? super E> condition) {
    return ContainerWrites.removeIf(path(), (Predicate<@Nullable Object>) condition);
  }

  @Override
  public void move(int from, int to) {
    ContainerWrites.move(path(), from, to);
  }

  @Override
  public void swap(int first, int second) {
    ContainerWrites.swap(path(), first, second);
  }

  @Override
  @SuppressWarnings("unchecked")
  public void sort(Comparator<? super E> order) {
    ContainerWrites.sort(path(), (Comparator<@Nullable Object>) order);
  }

  @Override
  public void clear() {
    ContainerWrites.clear(path());
  }

  static final class Keyed<K, E, O> extends ArrayWrapper<E, O>
      implements ObservableKeyedArray<K, E, O> {
    Keyed(Path path) {
      super(path);
    }

    @Override
    public O byKey(K key) {
      return row(path().entry(key));
    }

    @Override
    public boolean containsKey(K key) {
      return Aspect.contains(path(), key);
    }

    @Override
    public void put(E row) {
      ContainerWrites.putRow(path(), row);
    }

    @Override
    public boolean removeKey(K key) {
      return ContainerWrites.removeKey(path(), key);
    }
  }
}
