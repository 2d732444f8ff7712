package dev.heed.tools;

import dev.heed.Observable;
import dev.heed.ReadonlyObservable;
import dev.heed.Scope;
import dev.heed.Subscription;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/**
 * Bridges to {@link Flow}, and so to RxJava, Reactor and Mutiny.
 *
 * <pre>{@code
 * Flow.Publisher<Settings> out = Flows.publisher(app.settings());
 * ReadonlyObservable<Double> price = Flows.latest(prices, 0.0);
 * }</pre>
 */
public final class Flows {
  private Flows() {}

  /**
   * Publishes the current value to each subscriber, then each new one, on the thread that wrote or
   * requested it.
   *
   * <p>Nothing is buffered: a subscriber without demand gets the latest value when it next asks.
   * Null is left out, as Flow forbids it. The publisher never completes; a computed that throws
   * ends it with that error. A subscription lasts until it is cancelled, whatever scope it was made
   * in.
   */
  public static <T> Flow.Publisher<T> publisher(ReadonlyObservable<? extends @Nullable T> source) {
    return publisher(source, Runnable::run);
  }

  /** The same as {@link #publisher(ReadonlyObservable)}, delivering on {@code executor}. */
  public static <T> Flow.Publisher<T> publisher(
      ReadonlyObservable<? extends @Nullable T> source, Executor executor) {
    Objects.requireNonNull(source, "source");
    Objects.requireNonNull(executor, "executor");
    return subscriber -> Outflow.<T>start(source, subscriber, executor);
  }

  /**
   * The last item of {@code publisher}, or {@code initial} before any. It subscribes anew each time
   * that it {@linkplain External becomes observed}. The publisher's error goes to the error
   * handler.
   */
  public static <T extends @Nullable Object> ReadonlyObservable<T> latest(
      Flow.Publisher<? extends T> publisher, T initial) {
    Objects.requireNonNull(publisher, "publisher");
    return External.of(initial, emit -> Inflow.<T>start(publisher, emit));
  }

  /**
   * Sets {@code target} to each item of {@code publisher}, until the result, or the scope inside
   * which it was made, is closed. The publisher's error, and an item that the target refuses, go to
   * the error handler.
   */
  public static <T extends @Nullable Object> Subscription feed(
      Flow.Publisher<? extends T> publisher, Observable<T> target) {
    Objects.requireNonNull(publisher, "publisher");
    Objects.requireNonNull(target, "target");
    Scope scope = Scope.create();
    if (!scope.isClosed()) {
      scope.own(Inflow.<T>start(publisher, target::set));
    }
    return scope;
  }
}
