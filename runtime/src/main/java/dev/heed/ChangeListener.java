package dev.heed;

import dev.heed.internal.graph.Listener;
import dev.heed.internal.state.Path;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A user's listener. */
class ChangeListener<T extends @Nullable Object> extends Listener implements Subscription {
  private final Consumer<? super Change<T>> listener;

  ChangeListener(Path path, @Nullable Executor executor, Consumer<? super Change<T>> listener) {
    super(path, executor);
    this.listener = Objects.requireNonNull(listener, "listener");
  }

  static <T extends @Nullable Object> Subscription subscribe(
      Path path, Consumer<? super Change<T>> listener) {
    ChangeListener<T> subscription = new ChangeListener<>(path, null, listener);
    subscription.start(false);
    return subscription;
  }

  @Override
  protected void hear(@Nullable Object previous, @Nullable Object value) {
    listener.accept(new SnapshotChange<T>(((Path) source()).shape(), previous, value));
  }

  @Override
  public String toString() {
    return "listener of " + source();
  }
}
