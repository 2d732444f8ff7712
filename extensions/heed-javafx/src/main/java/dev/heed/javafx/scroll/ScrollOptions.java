package dev.heed.javafx.scroll;

import dev.heed.Heed;
import dev.heed.ReadonlyObservable;
import dev.heed.Scheduler;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.geometry.Insets;
import org.jspecify.annotations.Nullable;

/**
 * Options of a {@link ScrollState}. Immutable: each method returns new options.
 *
 * <pre>{@code
 * ScrollOptions.defaults().idle(Duration.ofMillis(400)).offsets(new Insets(0, 0, 200, 0));
 * }</pre>
 *
 * <p>An option that is given as an observable has its default while that is absent. A time is read
 * whenever a wait begins, and counts as zero if it is negative.
 */
public final class ScrollOptions {
  private static final Duration IDLE = Duration.ofMillis(200);
  private static final ScrollOptions DEFAULTS =
      new ScrollOptions(
          Heed.constant(IDLE),
          Heed.constant(Duration.ZERO),
          () -> Insets.EMPTY,
          () -> {},
          Scheduler.system());

  private final ReadonlyObservable<Duration> idle;
  private final ReadonlyObservable<Duration> throttle;

  /** Not {@code Heed.constant}: shared options would then hold every listener of an arrival. */
  final Supplier<Insets> offsets;

  final Runnable onStop;
  final Scheduler scheduler;

  private ScrollOptions(
      ReadonlyObservable<Duration> idle,
      ReadonlyObservable<Duration> throttle,
      Supplier<Insets> offsets,
      Runnable onStop,
      Scheduler scheduler) {
    this.idle = idle;
    this.throttle = throttle;
    this.offsets = offsets;
    this.onStop = onStop;
    this.scheduler = scheduler;
  }

  /** An idle time of 200 ms, no throttle and no offsets. */
  public static ScrollOptions defaults() {
    return DEFAULTS;
  }

  /** Scrolling has stopped once the view has not moved for {@code time}. */
  public ScrollOptions idle(Duration time) {
    return idle(constant(time));
  }

  /** The same as {@link #idle(Duration)}, for a time that changes. */
  public ScrollOptions idle(ReadonlyObservable<Duration> time) {
    Objects.requireNonNull(time, "time");
    return new ScrollOptions(time, throttle, offsets, onStop, scheduler);
  }

  /**
   * Reports at most once in each {@code period}: at once for the first movement, and when the
   * period ends for the latest of the rest. A stop, a write and {@link ScrollState#measure()} do
   * not wait.
   */
  public ScrollOptions throttle(Duration period) {
    return throttle(constant(period));
  }

  /** The same as {@link #throttle(Duration)}, for a period that changes. */
  public ScrollOptions throttle(ReadonlyObservable<Duration> period) {
    Objects.requireNonNull(period, "period");
    return new ScrollOptions(idle, period, offsets, onStop, scheduler);
  }

  /** The view has {@linkplain ScrollState#arrived arrived} this many pixels before each edge. */
  public ScrollOptions offsets(Insets pixels) {
    Objects.requireNonNull(pixels, "pixels");
    return new ScrollOptions(idle, throttle, () -> pixels, onStop, scheduler);
  }

  /** The same as {@link #offsets(Insets)}, for offsets that change. A change counts at once. */
  public ScrollOptions offsets(ReadonlyObservable<Insets> pixels) {
    Objects.requireNonNull(pixels, "pixels");
    return new ScrollOptions(idle, throttle, () -> pixels.orElse(Insets.EMPTY), onStop, scheduler);
  }

  /** Runs {@code callback} on the JavaFX thread at each stop, once the state shows that stop. */
  public ScrollOptions onStop(Runnable callback) {
    Objects.requireNonNull(callback, "callback");
    return new ScrollOptions(idle, throttle, offsets, callback, scheduler);
  }

  /** Times the idle time and the throttle with {@code scheduler}, which may use any thread. */
  public ScrollOptions scheduler(Scheduler scheduler) {
    Objects.requireNonNull(scheduler, "scheduler");
    return new ScrollOptions(idle, throttle, offsets, onStop, scheduler);
  }

  Duration idleNow() {
    return waitOf(idle.peek(), IDLE);
  }

  Duration throttleNow() {
    return waitOf(throttle.peek(), Duration.ZERO);
  }

  private static Duration waitOf(@Nullable Duration time, Duration fallback) {
    if (time == null) {
      return fallback;
    }
    return time.isNegative() ? Duration.ZERO : time;
  }

  private static ReadonlyObservable<Duration> constant(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("Cannot wait for " + time + ". Pass zero or more.");
    }
    return Heed.constant(time);
  }
}
