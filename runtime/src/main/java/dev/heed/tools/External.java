package dev.heed.tools;

import dev.heed.Debug;
import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableBoolean;
import dev.heed.ObservableLong;
import dev.heed.ReadonlyObservable;
import dev.heed.Scheduler;
import dev.heed.Scope;
import dev.heed.spi.Observation;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Observables that are fed by a callback API.
 *
 * <pre>{@code
 * ReadonlyObservable<Double> temperature = External.of(0.0, emit -> {
 *   sensor.addListener(emit);
 *   return () -> sensor.removeListener(emit);
 * });
 * }</pre>
 *
 * <p>The connecting function runs, under no lock, when the observable gains its first listener or
 * effect, direct or through computeds. What it returns is closed when the last one leaves. Its
 * callback may be called from any thread, and is ignored from then on. What either of them throws
 * goes to the error handler.
 */
public final class External {
  private External() {}

  /** The last value that was emitted, or {@code initial} before any. */
  public static <T extends @Nullable Object> ReadonlyObservable<T> of(
      T initial, Function<Consumer<T>, AutoCloseable> connect) {
    Objects.requireNonNull(connect, "connect");
    Observable<T> latest = Heed.observable(initial);
    return connected(latest, connect, latest::set);
  }

  /**
   * A value that can be asked for at any time, and is never out of date. While it is observed,
   * {@code read} is called after each callback; otherwise, for every read. It runs under the write
   * lock.
   *
   * <pre>{@code
   * External.polled(network::isUp, changed -> network.onStatus(changed));
   * }</pre>
   */
  public static <T extends @Nullable Object> ReadonlyObservable<T> polled(
      Supplier<? extends T> read, Function<Runnable, AutoCloseable> connect) {
    Objects.requireNonNull(read, "read");
    Objects.requireNonNull(connect, "connect");
    ObservableLong signals = Heed.observable(0L);
    return External.<T, Long>connected(
        () -> {
          signals.get();
          Observation.readsOutside();
          return read.get();
        },
        emit -> {
          AutoCloseable connection = connect.apply(() -> emit.accept(1L));
          // It may have changed between the first read and the connection.
          emit.accept(1L);
          return connection;
        },
        signals::increment);
  }

  /**
   * The current time, rounded down to a whole number of periods since the epoch. It ticks only
   * while it is observed.
   *
   * <pre>{@code
   * var now = External.now(Duration.ofSeconds(1));
   * var overdue = Heed.computed(() -> now.get().isAfter(task.due().get()));
   * }</pre>
   *
   * @throws IllegalArgumentException unless {@code period} is a whole, positive number of ms
   */
  public static ReadonlyObservable<Instant> now(Duration period) {
    return now(period, InstantSource.system(), Scheduler.system());
  }

  /** The same as {@link #now(Duration)}, by the given clock and scheduler. */
  public static ReadonlyObservable<Instant> now(
      Duration period, InstantSource clock, Scheduler scheduler) {
    Ticker ticker = new Ticker(period, clock, scheduler);
    return Debug.name(polled(ticker::now, ticker::start), "now");
  }

  private static <T extends @Nullable Object, E extends @Nullable Object>
      ReadonlyObservable<T> connected(
          Supplier<? extends T> read,
          Function<Consumer<E>, AutoCloseable> connect,
          Consumer<E> store) {
    ObservableBoolean observed = Heed.observable(false);
    // Only the flag holds this effect, so it is collected with the observable.
    Observation.detached(
        () ->
            Heed.observe(
                () -> {
                  if (observed.getAsBoolean()) {
                    open(connect, store);
                  }
                }));
    return Debug.name(Observation.computed(read, observed::set), "external");
  }

  private static <E extends @Nullable Object> void open(
      Function<Consumer<E>, AutoCloseable> connect, Consumer<E> store) {
    Inbox<E> emit = new Inbox<>(store);
    try {
      AutoCloseable connection = Heed.untracked(() -> connect.apply(emit));
      Scope.create().own(Objects.requireNonNull(connection, "connect returned nothing to close"));
    } finally {
      Heed.onCleanUp(emit::close);
    }
  }
}
