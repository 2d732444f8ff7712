package dev.heed.benchmarks.workload;

import io.reactivex.rxjava3.disposables.CompositeDisposable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** A workload that fails unless its listeners were called exactly as often as it expects. */
@SuppressWarnings("NullAway.Init") // JMH calls setUp.
public abstract class Counted extends Defaults {
  /** Values start above the cache of boxed integers, and apart from every initial value. */
  private static final int FIRST_VALUE = 1_000_000;

  final CompositeDisposable subscriptions = new CompositeDisposable();

  /** Holds what a library refers to only weakly, as JavaFX does to its bindings. */
  final List<Object> retained = new ArrayList<>();

  /** The last value heard. Storing it keeps the compiler from dropping a listener's read. */
  int last;

  private IntConsumer operation;
  private long operations;
  private long notifications;

  /**
   * Builds the state and its listeners. Returns the operation, which gets a new value each time.
   */
  abstract IntConsumer prepare();

  int notificationsPerOperation() {
    return 1;
  }

  final void hear(int value) {
    last = value;
    notifications++;
  }

  final void operate() {
    operation.accept(FIRST_VALUE + (int) operations++);
  }

  @Setup
  public final void setUp() {
    operation = prepare();
    notifications = 0;
    tenure();
  }

  @TearDown
  public final void checkNotifications() {
    long expected = operations * notificationsPerOperation();
    if (operations == 0 || notifications != expected) {
      throw new IllegalStateException(
          "Expected %d notifications from %d operations, but got %d."
              .formatted(expected, operations, notifications));
    }
  }

  static IllegalArgumentException unknown(String library) {
    return new IllegalArgumentException(
        "This workload has no library '"
            + library
            + "'. JMH's option -lp lists those that it has.");
  }
}
