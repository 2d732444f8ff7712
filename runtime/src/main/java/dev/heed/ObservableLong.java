package dev.heed;

import java.util.function.LongSupplier;

/** An observable {@code long} or {@code Long}. */
public interface ObservableLong extends Observable<Long>, LongSupplier {
  /** Adds one, as {@link #increment(long)} does. */
  void increment();

  /** Adds atomically, as {@code +=} would. Null or a missing map entry counts as zero. */
  void increment(long amount);

  /**
   * The value, without boxing. Tracked.
   *
   * @throws IllegalStateException if there is none
   */
  @Override
  long getAsLong();
}
