package dev.heed.tools;

import dev.heed.Heed;
import dev.heed.ReadonlyObservable;
import dev.heed.Subscription;
import dev.heed.spi.Commits;
import dev.heed.spi.Observation;
import java.util.Objects;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * One subscriber's view of an observable: a single slot for the latest value, and its demand.
 *
 * <p>Whoever raises {@link #signals} from zero delivers until it is zero again. That keeps calls of
 * the subscriber serial, and a request from inside {@code onNext} from recursing.
 */
final class Outflow<T> implements Flow.Subscription {
  private final Executor executor;
  private final AtomicReference<@Nullable T> latest = new AtomicReference<>();
  private final AtomicLong demand = new AtomicLong();

  /** Starts at one, so that nothing is delivered before {@code onSubscribe} has returned. */
  private final AtomicInteger signals = new AtomicInteger(1);

  private volatile Flow.@Nullable Subscriber<? super T> subscriber;
  private volatile @Nullable Subscription effect;
  private volatile @Nullable Throwable failure;

  private Outflow(Flow.Subscriber<? super T> subscriber, Executor executor) {
    this.subscriber = subscriber;
    this.executor = executor;
  }

  static <T> void start(
      ReadonlyObservable<? extends @Nullable T> source,
      Flow.Subscriber<? super T> subscriber,
      Executor executor) {
    Outflow<T> outflow = new Outflow<>(Objects.requireNonNull(subscriber, "subscriber"), executor);
    Observation.detached(
        () -> {
          subscriber.onSubscribe(outflow);
          outflow.effect = Heed.observe(() -> outflow.take(source));
        });
    if (outflow.subscriber == null) {
      outflow.cancel();
    }
    outflow.dispatch();
  }

  @Override
  public void request(long count) {
    if (count > 0) {
      demand.accumulateAndGet(count, (a, b) -> a + b < 0 ? Long.MAX_VALUE : a + b);
    } else {
      failure =
          new IllegalArgumentException(
              "Cannot request "
                  + count
                  + " items: Reactive Streams rule 3.9 forbids a non-positive"
                  + " subscription request. Ask for 1 or more.");
    }
    signal();
  }

  @Override
  public void cancel() {
    subscriber = null;
    latest.set(null);
    Subscription running = effect;
    if (running != null) {
      running.close();
    }
  }

  private void take(ReadonlyObservable<? extends @Nullable T> source) {
    try {
      latest.set(source.get());
    } catch (Throwable thrownByComputed) {
      failure = thrownByComputed;
    }
    signal();
  }

  private void signal() {
    if (signals.getAndIncrement() == 0) {
      dispatch();
    }
  }

  private void dispatch() {
    Commits.outside(
        () -> {
          try {
            executor.execute(() -> Observation.detached(this::drain));
          } catch (RejectedExecutionException rejected) {
            failure = rejected;
            Observation.detached(this::drain);
          }
        });
  }

  private void drain() {
    int seen = 1;
    while (seen != 0) {
      try {
        deliver();
      } catch (RuntimeException | Error thrownBySubscriber) {
        cancel();
        Observation.report(thrownBySubscriber);
      }
      seen = signals.addAndGet(-seen);
    }
  }

  private void deliver() {
    Flow.Subscriber<? super T> target = subscriber;
    Throwable error = failure;
    if (target != null && error != null) {
      cancel();
      target.onError(error);
    } else if (target != null && demand.get() > 0) {
      T item = latest.getAndSet(null);
      if (item != null) {
        demand.updateAndGet(left -> left == Long.MAX_VALUE ? left : left - 1);
        target.onNext(item);
      }
    }
  }
}
