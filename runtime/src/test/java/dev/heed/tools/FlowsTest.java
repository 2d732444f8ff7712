package dev.heed.tools;

import static dev.heed.testing.Probes.rolledBack;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableArray;
import dev.heed.ReadonlyObservable;
import dev.heed.Scope;
import dev.heed.Subscription;
import dev.heed.testing.ManualExecutor;
import dev.heed.testing.ReportedErrors;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Flow;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class FlowsTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();

  private final Observable<Integer> value = Heed.<Integer>observable(Integer.valueOf(0));
  private final ManualExecutor executor = new ManualExecutor();
  private final Sink sink = new Sink();
  private final Tap tap = new Tap();

  @Test
  void underBackPressure_theLatestValueWins() {
    Flows.publisher(value).subscribe(sink);
    sink.subscription.request(1);
    List.of(1, 2, 3).forEach(value::set);

    sink.subscription.request(2);
    List.of(4, 5).forEach(value::set);

    assertThat(sink.log).containsExactly(0, 3, 4);
  }

  @Test
  void nullAndRolledBackValues_areLeftOut() {
    rolledBack(
        () -> {
          value.set(9);
          Flows.publisher(value).subscribe(sink);
          sink.subscription.request(10);
        });
    value.set(null);
    value.set(1);

    assertThat(sink.log).containsExactly(0, 1);
  }

  @Test
  void subscription_outlivesItsScope_untilItIsCancelled() {
    Scope.of(() -> Flows.publisher(value).subscribe(sink)).close();
    sink.subscription.request(10);
    value.set(1);

    sink.subscription.cancel();
    value.set(2);

    assertThat(sink.log).containsExactly(0, 1);
  }

  @Test
  void computedThatThrows_endsTheStream() {
    Flows.publisher(value.select(n -> 6 / (1 - n))).subscribe(sink);
    sink.subscription.request(10);

    List.of(1, 2).forEach(value::set);

    assertThat(sink.log).containsExactly(6, ArithmeticException.class);
  }

  @Test
  void computedThatThrowsAnError_endsTheStreamToo() {
    Flows.publisher(
            Heed.<Integer>computed(
                () -> {
                  throw new AssertionError();
                }))
        .subscribe(sink);

    assertThat(sink.log).containsExactly(AssertionError.class);
  }

  @Test
  void executor_delivers_andItsRejectionEndsTheStream() {
    Flows.publisher(value, executor).subscribe(sink);
    sink.subscription.request(10);
    value.set(1);
    assertThat(executor.queued()).isOne();
    executor.runAll();

    executor.rejecting(true);
    List.of(2, 3).forEach(value::set);

    assertThat(sink.log).containsExactly(1, RejectedExecutionException.class);
  }

  @Test
  void subscriberThatThrows_isReportedAndDropped() {
    Flows.publisher(value).subscribe(sink);
    sink.subscription.request(10);

    List.of(-1, 2).forEach(value::set);

    assertThat(errors.take()).containsExactly("negative");
    assertThat(sink.log).containsExactly(0);
  }

  @Test
  void latest_subscribesOnlyWhileItIsObserved() {
    ReadonlyObservable<Integer> latest = Flows.latest(tap, 0);
    assertThat(tap.subscriber).isNull();

    Subscription listener = latest.onChange(change -> {});
    tap.subscriber.onNext(1);
    listener.close();
    tap.subscriber.onNext(2);

    assertThat(latest.get()).isOne();
    assertThat(tap.cancelled).isTrue();
  }

  @Test
  void feed_reportsARefusedItemAndAnError_andKeepsTheLastValue() {
    ObservableArray<Integer, Observable<Integer>> rows = Heed.list(List.of());
    Flows.feed(tap, rows.at(0));

    tap.subscriber.onNext(1);
    rows.add(0);
    rolledBack(() -> tap.subscriber.onNext(2));
    tap.subscriber.onError(new IOException("down"));

    assertThat(rows.get()).containsExactly(2);
    assertThat(errors.take()).hasSize(2).endsWith("down");
  }

  @Test
  void feed_doesNotLetAnItemThatWaitedReplaceALaterOne() {
    Flows.feed(tap, value);

    Heed.observe(
        () -> {
          Heed.batch(() -> tap.subscriber.onNext(1));
          tap.subscriber.onNext(2);
        });

    assertThat(value.get()).isEqualTo(2);
  }

  @Test
  void feed_endsWithItsScope_andWritesNothingInAClosedOne() {
    Scope scope = Scope.of(() -> Flows.feed(tap, value));

    scope.close();
    tap.subscriber.onNext(1);
    scope.run(() -> Flows.feed(Flows.publisher(Heed.constant(2)), value));

    assertThat(tap.cancelled).isTrue();
    assertThat(value.get()).isZero();
  }

  private static final class Sink implements Flow.Subscriber<Integer> {
    final List<Object> log = new ArrayList<>();
    Flow.Subscription subscription;

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
      this.subscription = subscription;
    }

    @Override
    public void onNext(Integer item) {
      if (item < 0) {
        throw new IllegalArgumentException("negative");
      }
      log.add(item);
    }

    @Override
    public void onError(Throwable error) {
      log.add(error.getClass());
    }

    @Override
    public void onComplete() {
      log.add("complete");
    }
  }

  private static final class Tap implements Flow.Publisher<Integer>, Flow.Subscription {
    Flow.Subscriber<? super Integer> subscriber;
    boolean cancelled;

    @Override
    public void subscribe(Flow.Subscriber<? super Integer> subscriber) {
      this.subscriber = subscriber;
      subscriber.onSubscribe(this);
    }

    @Override
    public void request(long count) {}

    @Override
    public void cancel() {
      cancelled = true;
    }
  }
}
