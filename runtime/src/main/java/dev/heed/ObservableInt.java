package dev.heed;

import java.util.function.IntSupplier;

/** An observable {@code int} or {@code Integer}. */
public interface ObservableInt extends Observable<Integer>, IntSupplier {
  /** Adds one, as {@link #increment(int)} does. */
  void increment();

  /** Adds atomically, as {@code +=} would. Null or a missing map entry counts as zero. */
  void increment(int amount);

  /**
   * The value, without boxing. Tracked.
   *
   * @throws IllegalStateException if there is none
   */
  @Override
  int getAsInt();
}
