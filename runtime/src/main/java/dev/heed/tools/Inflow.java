package dev.heed.tools;

import dev.heed.Subscription;
import dev.heed.spi.Commits;
import dev.heed.spi.Observation;
import java.util.Objects;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Stores each item of a publisher. Its demand is unbounded, since an item replaces the last. */
final class Inflow<T extends @Nullable Object> implements Flow.Subscriber<T>, Subscription {
  private final Inbox<T> inbox;

  // Guarded by this.
  private Flow.@Nullable Subscription upstream;
  private boolean subscribed;

  private Inflow(Consumer<? super T> store) {
    inbox = new Inbox<>(store);
  }

  static <T extends @Nullable Object> Subscription start(
      Flow.Publisher<? extends T> publisher, Consumer<? super T> store) {
    Inflow<T> inflow = new Inflow<>(store);
    Commits.outside(() -> Observation.detached(() -> publisher.subscribe(inflow)));
    return inflow;
  }

  @Override
  public void onSubscribe(Flow.Subscription subscription) {
    Objects.requireNonNull(subscription, "subscription");
    boolean wanted;
    synchronized (this) {
      wanted = !subscribed && !inbox.isClosed();
      subscribed = true;
      if (wanted) {
        upstream = subscription;
      }
    }
    if (wanted) {
      // A synchronous publisher emits inside this call, so close() must not wait for it to return.
      subscription.request(Long.MAX_VALUE);
    } else {
      subscription.cancel();
    }
  }

  @Override
  public void onNext(T item) {
    Objects.requireNonNull(item, "item");
    inbox.accept(item);
  }

  @Override
  public void onError(Throwable error) {
    Objects.requireNonNull(error, "error");
    takeUpstream();
    if (!inbox.isClosed()) {
      Observation.report(error);
    }
  }

  @Override
  public void onComplete() {
    takeUpstream();
  }

  @Override
  public void close() {
    inbox.close();
    Flow.Subscription subscription = takeUpstream();
    if (subscription != null) {
      subscription.cancel();
    }
  }

  private synchronized Flow.@Nullable Subscription takeUpstream() {
    Flow.Subscription subscription = upstream;
    upstream = null;
    return subscription;
  }
}
