package dev.heed;

import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * When and where a listener runs. Immutable: each method returns new options.
 *
 * <pre>{@code
 * var settled = ListenerOptions.defaults().debounce(Duration.ofMillis(300)).on(uiExecutor);
 * query.onChange(settled, change -> search(change.value()));
 * }</pre>
 *
 * <p>Whatever a listener is spared is merged into the next change that it hears, whose {@code
 * previous()} is still the value that it last heard.
 *
 * @param <T> the type of the values that these options can be used for
 */
public final class ListenerOptions<T extends @Nullable Object> {
  private static final ListenerOptions<@Nullable Object> DEFAULTS =
      new ListenerOptions<>(false, false, false, null, null, Scheduler.system(), null);

  final boolean immediately;
  final boolean once;
  final boolean shapeOnly;
  final @Nullable Executor executor;
  final Pacer.@Nullable Pace pace;
  final Scheduler scheduler;
  final @Nullable BiPredicate<? super T, ? super T> same;

  private ListenerOptions(
      boolean immediately,
      boolean once,
      boolean shapeOnly,
      @Nullable Executor executor,
      Pacer.@Nullable Pace pace,
      Scheduler scheduler,
      @Nullable BiPredicate<? super T, ? super T> same) {
    this.immediately = immediately;
    this.once = once;
    this.shapeOnly = shapeOnly;
    this.executor = executor;
    this.pace = pace;
    this.scheduler = scheduler;
    this.same = same;
  }

  /** Every change, on the writing thread. */
  public static ListenerOptions<@Nullable Object> defaults() {
    return DEFAULTS;
  }

  /**
   * Also runs at once, with the current value as both {@code value()} and {@code previous()}.
   * Inside a batch, that is when the batch ends.
   */
  public ListenerOptions<T> immediately() {
    return new ListenerOptions<>(true, once, shapeOnly, executor, pace, scheduler, same);
  }

  /** Closes the subscription at its first call, which may be the one of {@link #immediately()}. */
  public ListenerOptions<T> once() {
    return new ListenerOptions<>(immediately, true, shapeOnly, executor, pace, scheduler, same);
  }

  /**
   * Hears only of a change of shape: the keys of a keyed list, map or set and their order, the
   * length of another list, the variant of a sealed model, or whether the value is present. A
   * collection that is a leaf, such as a computed's result, has no known keys, so each of its
   * changes is heard.
   */
  public ListenerOptions<T> shapeOnly() {
    return new ListenerOptions<>(immediately, once, true, executor, pace, scheduler, same);
  }

  /**
   * Runs on {@code executor}, with at most one task queued there. A rejection goes to the error
   * handler, and the next change tries again.
   */
  public ListenerOptions<T> on(Executor executor) {
    Objects.requireNonNull(executor, "executor");
    return new ListenerOptions<>(immediately, once, shapeOnly, executor, pace, scheduler, same);
  }

  /**
   * Runs once the value has not changed for {@code quiet}: on the scheduler's thread, unless there
   * is an executor. Closing drops a change that is still waiting. Replaces {@link #throttle}.
   */
  public ListenerOptions<T> debounce(Duration quiet) {
    return paced(true, quiet);
  }

  /**
   * Runs at most once in each {@code period}: at once for the first change, and when the period
   * ends for the latest of the rest. Replaces {@link #debounce}.
   */
  public ListenerOptions<T> throttle(Duration period) {
    return paced(false, period);
  }

  /** Times debouncing and throttling with {@code scheduler}. */
  public ListenerOptions<T> scheduler(Scheduler scheduler) {
    Objects.requireNonNull(scheduler, "scheduler");
    return new ListenerOptions<>(immediately, once, shapeOnly, executor, pace, scheduler, same);
  }

  /**
   * Skips a value if {@code same} holds for the one last heard and it. The test is not asked about
   * null.
   *
   * <pre>{@code
   * ListenerOptions.defaults().same((Quote a, Quote b) -> a.price() == b.price())
   * }</pre>
   */
  public <U extends T> ListenerOptions<U> same(BiPredicate<U, U> same) {
    Objects.requireNonNull(same, "same");
    return new ListenerOptions<>(immediately, once, shapeOnly, executor, pace, scheduler, same);
  }

  private ListenerOptions<T> paced(boolean debounce, Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("Cannot wait for " + time + ". Pass zero or more.");
    }
    Pacer.Pace next = new Pacer.Pace(debounce, time);
    return new ListenerOptions<>(immediately, once, shapeOnly, executor, next, scheduler, same);
  }
}
