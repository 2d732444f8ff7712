package dev.heed;

import dev.heed.internal.state.Aspect;
import dev.heed.internal.state.Path;
import dev.heed.internal.state.Rows;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The reads of a list. */
class ArrayView<E extends @Nullable Object, O> extends Wrapper<List<E>>
    implements ReadonlyArray<E, O> {
  ArrayView(Path path) {
    super(path);
  }

  @Override
  public int size() {
    return Aspect.size(Path.of(this));
  }

  @Override
  public O at(int index) {
    return row(Rows.at(Path.of(this), index));
  }

  @Override
  public Optional<O> find(Predicate<? super E> condition) {
    return matching(condition, 1).findFirst();
  }

  @Override
  public List<O> filter(Predicate<? super E> condition) {
    return matching(condition, Integer.MAX_VALUE).toList();
  }

  @Override
  public Stream<O> stream() {
    return Rows.all(Path.of(this)).map(this::row);
  }

  @Override
  public Iterator<O> iterator() {
    return stream().iterator();
  }

  O row(Path path) {
    return Wrappers.below(this, path);
  }

  @SuppressWarnings("unchecked")
  private Stream<O> matching(Predicate<? super E> condition, int limit) {
    return Rows.matching(Path.of(this), (Predicate<@Nullable Object>) condition, limit).stream()
        .map(this::row);
  }

  static final class Keyed<K, E, O> extends ArrayView<E, O> implements ReadonlyKeyedArray<K, E, O> {
    Keyed(Path path) {
      super(path);
    }

    @Override
    public O byKey(K key) {
      return row(Path.of(this).entry(key));
    }

    @Override
    public boolean containsKey(K key) {
      return Aspect.contains(Path.of(this), key);
    }
  }
}
