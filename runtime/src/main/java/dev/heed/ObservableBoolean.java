package dev.heed;

import java.util.function.BooleanSupplier;

/** An observable {@code boolean} or {@code Boolean}. */
public interface ObservableBoolean extends Observable<Boolean>, BooleanSupplier {
  /** Inverts the value atomically. Null or a missing map entry counts as false. */
  void toggle();

  /**
   * The value. Tracked.
   *
   * @throws IllegalStateException if there is none
   */
  @Override
  boolean getAsBoolean();
}
