package dev.heed.stress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.ObservableLong;
import dev.heed.tools.Flows;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.reactivestreams.tck.TestEnvironment;
import org.reactivestreams.tck.flow.FlowPublisherVerification;
import org.reactivestreams.tck.flow.FlowSubscriberBlackboxVerification;

/**
 * The Reactive Streams TCK, run from JUnit. A check that the TCK would skip fails here, and so does
 * an optional one that does not hold. Its "untested" checks, which are empty, are left out.
 */
class FlowTckTest {
  /** The checks that do not apply, and why. */
  private static final Map<String, String> NOT_FOR_AN_OBSERVABLE =
      Map.of(
          "required_spec105_mustSignalOnCompleteWhenFiniteStreamTerminates",
          "An observable never completes.",
          "optional_spec105_emptyStreamMustTerminateBySignallingOnComplete",
          "An observable never completes.",
          "required_spec107_mustNotEmitFurtherSignalsOnceOnCompleteHasBeenSignalled",
          "An observable never completes.",
          "optional_spec111_multicast_mustProduceTheSameElementsInTheSameSequenceToAllOfItsSubscribersWhenRequestingOneByOne",
          "A slower subscriber skips to the latest value.",
          "optional_spec111_multicast_mustProduceTheSameElementsInTheSameSequenceToAllOfItsSubscribersWhenRequestingManyUpfront",
          "A slower subscriber skips to the latest value.",
          "optional_spec111_multicast_mustProduceTheSameElementsInTheSameSequenceToAllOfItsSubscribersWhenRequestingManyUpfrontAndCompleteAsExpected",
          "A slower subscriber skips to the latest value.");

  @TestFactory
  Stream<DynamicTest> publisher_onTheWritingThread() {
    return publisherChecks(Runnable::run);
  }

  @TestFactory
  Stream<DynamicTest> publisher_onAnExecutor() {
    return publisherChecks(Workers.POOL);
  }

  @TestFactory
  Stream<DynamicTest> subscriber_ofFeed() {
    return subscriberChecks(publisher -> Flows.feed(publisher, Heed.observable(0)));
  }

  @TestFactory
  Stream<DynamicTest> subscriber_ofLatest() {
    return subscriberChecks(publisher -> Flows.latest(publisher, 0).onChange(change -> {}));
  }

  private static Stream<DynamicTest> publisherChecks(Executor executor) {
    return checks(
        FlowPublisherVerification.class,
        check -> {
          TestEnvironment environment = environment();
          invoke(check, new Publishing(environment, executor));
          environment.verifyNoAsyncErrorsNoDelay();
        });
  }

  private static Stream<DynamicTest> subscriberChecks(Consumer<Flow.Publisher<Integer>> subscribe) {
    return checks(
        FlowSubscriberBlackboxVerification.class,
        check -> {
          TestEnvironment environment = environment();
          Subscribing verification = new Subscribing(environment, subscribe);
          verification.startPublisherExecutorService();
          // The TCK sends errors on purpose.
          Consumer<? super Throwable> handler = Heed.setErrorHandler(error -> {});
          try {
            invoke(check, verification);
            environment.verifyNoAsyncErrorsNoDelay();
          } finally {
            Heed.setErrorHandler(handler);
            verification.publisherExecutorService().shutdownNow();
          }
        });
  }

  private static Stream<DynamicTest> checks(Class<?> verification, ThrowingConsumer<Method> run) {
    List<Method> checks =
        Stream.of(verification.getMethods())
            .filter(method -> method.getName().matches("(required|optional|stochastic)_.*"))
            .filter(method -> !NOT_FOR_AN_OBSERVABLE.containsKey(method.getName()))
            .sorted(Comparator.comparing(Method::getName))
            .toList();
    assertThat(checks).hasSizeGreaterThan(10);
    return DynamicTest.stream(checks.stream(), Method::getName, run);
  }

  private static TestEnvironment environment() {
    return new TestEnvironment(5_000, 20, 20);
  }

  private static void invoke(Method check, Object verification) throws IllegalAccessException {
    try {
      check.invoke(verification);
    } catch (InvocationTargetException thrown) {
      throw new AssertionError(check.getName(), thrown.getCause());
    }
  }

  private static final class Publishing extends FlowPublisherVerification<Long> {
    private final Executor executor;

    Publishing(TestEnvironment environment, Executor executor) {
      super(environment, 500);
      this.executor = executor;
    }

    @Override
    public Flow.Publisher<Long> createFlowPublisher(long elements) {
      ObservableLong source = Heed.observable(0L);
      Flow.Publisher<Long> publisher = Flows.publisher(source, executor);
      return subscriber ->
          publisher.subscribe(subscriber == null ? null : new Driver(subscriber, source, elements));
    }

    @Override
    public Flow.Publisher<Long> createFailedFlowPublisher() {
      return Flows.publisher(
          Heed.<Long>computed(
              () -> {
                throw new IllegalStateException("on purpose");
              }),
          executor);
    }
  }

  /**
   * Makes the finite stream that the TCK asks for: it writes the next value after each item, and
   * completes after the last. Demand, cancelling and errors pass through untouched.
   */
  private static final class Driver implements Flow.Subscriber<Long> {
    private final Flow.Subscriber<? super Long> checked;
    private final ObservableLong source;
    private long left;

    Driver(Flow.Subscriber<? super Long> checked, ObservableLong source, long elements) {
      this.checked = checked;
      this.source = source;
      left = elements;
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
      checked.onSubscribe(subscription);
    }

    @Override
    public void onNext(Long item) {
      if (left-- > 0) {
        checked.onNext(item);
      }
      if (left > 0) {
        source.increment();
      } else if (left == 0) {
        checked.onComplete();
      }
    }

    @Override
    public void onError(Throwable error) {
      checked.onError(error);
    }

    @Override
    public void onComplete() {
      checked.onError(new AssertionError("An observable never completes"));
    }
  }

  private static final class Subscribing extends FlowSubscriberBlackboxVerification<Integer> {
    private final Consumer<Flow.Publisher<Integer>> subscribe;

    Subscribing(TestEnvironment environment, Consumer<Flow.Publisher<Integer>> subscribe) {
      super(environment);
      this.subscribe = subscribe;
    }

    @Override
    @SuppressWarnings("unchecked")
    public Flow.Subscriber<Integer> createFlowSubscriber() {
      AtomicReference<Flow.Subscriber<? super Integer>> caught = new AtomicReference<>();
      subscribe.accept(caught::set);
      return (Flow.Subscriber<Integer>) caught.get();
    }

    @Override
    public Integer createElement(int element) {
      return element;
    }
  }
}
