package dev.heed.javafx;

import dev.heed.Subscription;
import dev.heed.spi.Observation;
import java.lang.ref.Cleaner;
import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * How state holds an adapter that follows it: weakly, unless the adapter is pinned. Once the
 * adapter has been collected, its subscription is closed.
 */
final class Anchor<A> {
  private static final Cleaner CLEANER = Cleaner.create();

  private final WeakReference<A> adapter;

  @SuppressWarnings("UnusedVariable") // It only keeps the adapter reachable.
  private @Nullable A pinned;

  private Cleaner.@Nullable Cleanable subscription;

  Anchor(A adapter) {
    this.adapter = new WeakReference<>(adapter);
  }

  /** Subscribes outside any scope, since a scope would lead from the state back to the view. */
  void subscribe(Supplier<Subscription> subscribe) {
    A held = Objects.requireNonNull(adapter.get());
    Observation.detached(() -> subscription = CLEANER.register(held, subscribe.get()::close));
  }

  /** Calls {@code step}, which must not capture the adapter, in an effect. */
  void observe(Consumer<A> step) {
    subscribe(() -> Updates.observe(() -> ifAlive(step)));
  }

  void ifAlive(Consumer<A> step) {
    A held = adapter.get();
    if (held != null) {
      step.accept(held);
    }
  }

  void pin(boolean strongly) {
    pinned = strongly ? adapter.get() : null;
  }

  void close() {
    if (subscription != null) {
      subscription.clean();
    }
  }
}
