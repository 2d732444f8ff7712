package dev.heed;

import static dev.heed.testing.Probes.rolledBack;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.testing.ManualExecutor;
import dev.heed.testing.ManualTime;
import dev.heed.testing.ReportedErrors;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.RejectedExecutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ListenerOptionsTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();

  private static final ListenerOptions<Object> DEFAULTS = ListenerOptions.defaults();

  private final ManualTime time = new ManualTime();
  private final ManualExecutor executor = new ManualExecutor();
  private final ObservableInt count = Heed.observable(0);
  private final List<String> log = new ArrayList<>();
  private final ListenerOptions<Object> debounced =
      DEFAULTS.debounce(Duration.ofMillis(100)).scheduler(time);
  private final ListenerOptions<Object> throttled =
      DEFAULTS.throttle(Duration.ofMillis(100)).scheduler(time);

  @Test
  void immediately_startsWithTheCurrentValue() {
    listen(DEFAULTS.immediately());
    count.set(1);

    assertThat(log).containsExactly("0>0", "0>1");
  }

  @Test
  void shapeOnly_hearsEachChangeOfAComputedsList() {
    count.select(List::of).onChange(DEFAULTS.shapeOnly(), change -> log.add(change.toString()));
    count.set(1);

    assertThat(log).containsExactly("[0] -> [1]");
  }

  @Test
  void immediately_inABatchThatRollsBack_showsOnlyCommittedState() {
    rolledBack(
        () -> {
          count.set(9);
          listen(DEFAULTS.immediately());
        });

    assertThat(log).containsExactly("0>0");
  }

  @Test
  void immediately_insideAnEffect_addsNothingToItsDependencies() {
    Subscription effect =
        Heed.observe(() -> count.onChange(DEFAULTS.immediately(), c -> count.get()));

    assertThat(Debug.dependencies(effect)).isEmpty();
  }

  @Test
  void once_hearsOneChange_evenIfItWrites() {
    listen(DEFAULTS.once().immediately());
    count.onChange(DEFAULTS.once(), change -> count.increment(10));

    count.set(1);

    assertThat(count.get()).isEqualTo(11);
    assertThat(log).containsExactly("0>0");
  }

  @Test
  void shapeOnly_hearsKeysAndLengths_notContents() {
    ObservableMap<String, Integer, Observable<Integer>> map = Heed.map(Map.of("a", 1));
    ObservableArray<String, Observable<String>> list = Heed.list(List.of("x"));
    map.onChange(DEFAULTS.shapeOnly(), this::note);
    list.onChange(DEFAULTS.shapeOnly(), this::note);

    map.put("a", 2);
    list.at(0).set("y");
    map.put("b", 3);
    list.add("z");

    assertThat(log).containsExactly("{a=1}>{a=2, b=3}", "[x]>[y, z]");
  }

  @Test
  void executor_getsOneTask_forMergedChanges() {
    listen(DEFAULTS.on(executor));
    count.set(1);
    count.set(2);
    assertThat(executor.queued()).isOne();
    assertThat(log).isEmpty();

    executor.runAll();

    assertThat(log).containsExactly("0>2");
  }

  @Test
  void taskThatWasQueuedBeforeClosing_doesNothing() {
    Subscription listener = listen(DEFAULTS.on(executor));
    count.set(1);

    listener.close();
    executor.runAll();

    assertThat(log).isEmpty();
  }

  @Test
  void taskThatIsPickedUpInsideABatch_waitsForItsEnd() {
    listen(DEFAULTS.on(executor));
    count.set(1);

    rolledBack(
        () -> {
          count.set(9);
          executor.runAll();
          log.add("batch ends");
        });

    assertThat(log).containsExactly("batch ends", "0>1");
  }

  @Test
  void rejection_isReported_andTheNextChangeTriesAgain() {
    listen(DEFAULTS.on(executor));
    Heed.observe(executor, () -> log.add("effect " + count.get()));
    executor.runAll();

    executor.rejecting(true);
    count.set(1);
    executor.rejecting(false);
    count.set(2);
    executor.runAll();

    assertThat(errors.take()).containsExactly("full", "full");
    assertThat(log).containsExactly("effect 0", "0>2", "effect 2");
  }

  @Test
  void debounce_waitsForQuiet() {
    listen(debounced);
    count.set(1);
    time.advance(99);
    count.set(2);
    time.advance(99);
    assertThat(log).isEmpty();
    assertThat(time.timers()).isOne();

    time.advance(1);
    count.set(3);
    assertThat(log).containsExactly("0>2");
    time.advance(100);

    assertThat(log).containsExactly("0>2", "2>3");
  }

  @Test
  void debounce_skipsAValueThatCameBack() {
    listen(debounced);
    count.set(1);
    count.set(0);
    time.advance(100);
    count.set(2);
    assertThat(log).isEmpty();

    time.advance(100);

    assertThat(log).containsExactly("0>2");
  }

  @Test
  void debounce_isNotProlongedByARollback() {
    listen(debounced);
    count.set(1);
    time.advance(50);

    rolledBack(count::increment);
    time.advance(50);

    assertThat(log).containsExactly("0>1");
  }

  @Test
  void debounce_onAnExecutor_queuesOnlyOnceItIsQuiet() {
    listen(debounced.on(executor));
    count.set(1);
    assertThat(executor.queued()).isZero();

    time.advance(100);
    assertThat(log).isEmpty();
    executor.runAll();

    assertThat(log).containsExactly("0>1");
  }

  @Test
  void throttle_deliversTheFirstAtOnce_andTheLatestAfterEachPeriod() {
    listen(throttled);
    count.set(1);
    count.set(2);
    count.set(3);
    time.advance(99);
    assertThat(log).containsExactly("0>1");

    time.advance(1);
    count.set(4);
    assertThat(log).containsExactly("0>1", "1>3");
    time.advance(200);
    count.set(5);

    assertThat(log).containsExactly("0>1", "1>3", "3>4", "4>5");
  }

  @Test
  void closing_cancelsTheTimers() {
    Scope scope = Scope.of(() -> List.of(debounced, throttled).forEach(this::listen));
    count.set(1);
    assertThat(time.timers()).isEqualTo(2);

    scope.close();

    assertThat(time.timers()).isZero();
  }

  @Test
  void schedulerThatRejects_costsAThrottledListenerNoChange() {
    listen(
        throttled.scheduler(
            (delay, task) -> {
              throw new RejectedExecutionException("shut down");
            }));

    count.set(1);
    count.set(2);

    assertThat(errors.take()).containsExactly("shut down", "shut down");
    assertThat(log).containsExactly("0>1", "1>2");
  }

  @Test
  void schedulerThatRunsAtOnce_delaysNothing() {
    listen(
        debounced.scheduler(
            (delay, task) -> {
              task.run();
              return () -> {};
            }));

    count.set(1);
    count.set(2);

    assertThat(log).containsExactly("0>1", "1>2");
  }

  @Test
  void negativeTime_isRefused() {
    assertThatThrownBy(() -> DEFAULTS.debounce(Duration.ofSeconds(-1)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("zero or more");
  }

  private Subscription listen(ListenerOptions<Object> options) {
    return count.onChange(options, this::note);
  }

  private void note(Change<?> change) {
    log.add(change.previous() + ">" + change.value());
  }
}
