package dev.heed;

import dev.heed.internal.state.Path;
import dev.heed.internal.state.Writes;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Adds the writes that every observable has to a {@link Wrapper}. */
interface Writable<T extends @Nullable Object> extends Observable<T> {
  default Path path() {
    return Path.of((Wrapper<?>) this);
  }

  @Override
  default void set(T value) {
    Writes.set(path(), value);
  }

  @Override
  default void update(UnaryOperator<T> function) {
    Writes.update(path(), function);
  }

  @Override
  default void delete() {
    Writes.delete(path());
  }

  @Override
  @SuppressWarnings("unchecked")
  default ReadonlyObservable<T> asReadonly() {
    return (ReadonlyObservable<T>) Wrappers.readonly(path());
  }
}
