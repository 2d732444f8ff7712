package dev.heed;

import java.util.function.DoubleSupplier;

/** An observable {@code double} or {@code Double}. */
public interface ObservableDouble extends Observable<Double>, DoubleSupplier {
  /** Adds one, as {@link #increment(double)} does. */
  void increment();

  /** Adds atomically, as {@code +=} would. Null or a missing map entry counts as zero. */
  void increment(double amount);

  /**
   * The value, without boxing. Tracked.
   *
   * @throws IllegalStateException if there is none
   */
  @Override
  double getAsDouble();
}
