package dev.heed;

import dev.heed.internal.graph.Failure;
import dev.heed.internal.state.Aspect;
import dev.heed.internal.state.Handle;
import dev.heed.internal.state.Path;
import dev.heed.internal.state.Tap;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The reads that every observable has. */
abstract class Wrapper<T extends @Nullable Object> extends Handle implements ReadonlyObservable<T> {
  Wrapper(Path path) {
    super(path);
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // Absence is null whatever T is; get() says so.
  public T get() {
    Path path = Path.of(this);
    return (T) path.shape().expose(Tap.read(path, path, false));
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"})
  public T peek() {
    Path path = Path.of(this);
    return (T) path.shape().expose(Tap.read(path, path, true));
  }

  @Override
  public boolean isPresent() {
    return Aspect.isPresent(Path.of(this));
  }

  @Override
  public T orElse(T fallback) {
    T value = get();
    return Aspect.isValue(value) ? value : fallback;
  }

  @Override
  public Subscription onChange(Consumer<? super Change<T>> listener) {
    return ChangeListener.subscribe(Tap.listen(Path.of(this)), listener);
  }

  @Override
  public Subscription onChange(
      ListenerOptions<? super T> options, Consumer<? super Change<T>> listener) {
    return TunedListener.subscribe(Tap.listen(Path.of(this)), options, listener);
  }

  @Override
  public <R extends @Nullable Object> ReadonlyObservable<R> select(
      Function<? super T, ? extends R> selector) {
    Objects.requireNonNull(selector, "selector");
    return ComputedView.of(() -> selector.apply(get()), null);
  }

  /** Whether {@code other} stands for the same path of the same root. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Wrapper<?> wrapper && Path.of(this).isSamePlace(Path.of(wrapper));
  }

  @Override
  public int hashCode() {
    return Path.of(this).hashCode();
  }

  /** The path and the value, such as {@code todos[7].done = true}. Not tracked. */
  @Override
  public String toString() {
    Path path = Path.of(this);
    Object value;
    try {
      value = path.current();
    } catch (IllegalStateException cycle) {
      return path + " (being computed)";
    }
    value = value instanceof Failure ? value : path.shape().expose(value);
    String text = Arrays.deepToString(new Object[] {value});
    return path + " = " + text.substring(1, text.length() - 1);
  }
}
