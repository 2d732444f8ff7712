package dev.heed.benchmarks.workload;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** The least that immutable state costs: rebuild under a lock, publish, call the listener. */
final class Floor<T> {
  private final Consumer<T> listener;
  private volatile T value;

  Floor(T initial, Consumer<T> listener) {
    this.value = initial;
    this.listener = listener;
  }

  T get() {
    return value;
  }

  void update(UnaryOperator<T> function) {
    T next;
    synchronized (this) {
      next = function.apply(value);
      value = next;
    }
    listener.accept(next);
  }
}
