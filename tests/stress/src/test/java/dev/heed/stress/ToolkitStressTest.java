package dev.heed.stress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.ListenerOptions;
import dev.heed.ObservableInt;
import dev.heed.ReadonlyObservable;
import dev.heed.Scope;
import dev.heed.spi.Commits;
import dev.heed.tools.Async;
import dev.heed.tools.External;
import dev.heed.tools.HistoryOptions;
import dev.heed.tools.Lookup;
import dev.heed.tools.Undo;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.extension.RegisterExtension;

class ToolkitStressTest {
  private static final int ROUNDS = 2_000 * Crew.EFFORT;

  @RegisterExtension final Reported reported = new Reported();

  @OnEachCrew
  void commitObserver_hearsEveryCommitInOrder(Crew crew) throws Exception {
    ObservableInt count = Heed.observable(0);
    List<Integer> values = new ArrayList<>();
    Commits.observe(count, commit -> values.add(commit.change().value()));

    crew.run(4, thread -> repeat(count::increment));

    assertThat(values).isEqualTo(IntStream.rangeClosed(1, 4 * ROUNDS).boxed().toList());
  }

  @OnEachCrew
  void undoAmongWriters_takesBackExactlyOneStepEachTime(Crew crew) throws Exception {
    ObservableInt count = Heed.observable(0);
    Undo<Integer> undo = Undo.of(count, HistoryOptions.defaults().limit(Integer.MAX_VALUE));
    AtomicInteger undone = new AtomicInteger();

    crew.run(
        4,
        thread ->
            repeat(thread < 2 ? count::increment : () -> undone.addAndGet(undo.undo() ? 1 : 0)));

    assertThat(count.get()).isEqualTo(2 * ROUNDS - undone.get());
    while (undo.undo()) {
      undone.incrementAndGet();
    }
    assertThat(count.get()).isZero();
    assertThat(undone).hasValue(2 * ROUNDS);
  }

  @OnEachCrew
  void external_hasAtMostOneConnection_andNoneAtTheEnd(Crew crew) throws Exception {
    AtomicInteger open = new AtomicInteger();
    AtomicInteger opened = new AtomicInteger();
    ReadonlyObservable<Integer> source =
        External.of(
            0,
            emit -> {
              assertThat(open.incrementAndGet()).isOne();
              emit.accept(opened.incrementAndGet());
              return open::decrementAndGet;
            });

    crew.run(4, thread -> repeat(() -> Heed.observe(source::get).close()));

    assertThat(opened).hasPositiveValue();
    assertThat(open).hasValue(0);
  }

  @OnEachCrew
  void scopeThatClosesWhileOthersJoin_runsEveryCleanUpOnce(Crew crew) throws Exception {
    ObservableInt input = Heed.observable(0);
    AtomicReference<Scope> current = new AtomicReference<>(Scope.create());
    AtomicInteger runs = new AtomicInteger();
    AtomicInteger cleanUps = new AtomicInteger();
    Runnable effect =
        () -> {
          input.get();
          runs.incrementAndGet();
          Heed.onCleanUp(cleanUps::incrementAndGet);
        };

    crew.run(
        4,
        thread ->
            repeat(
                () -> {
                  current.get().run(() -> Heed.observe(effect));
                  input.increment();
                  current.getAndSet(Scope.create()).close();
                }));
    current.get().close();
    input.increment();

    assertThat(runs).hasPositiveValue().hasValue(cleanUps.get());
  }

  @OnEachCrew
  void async_endsOnTheResultOfTheLastInput(Crew crew) throws Exception {
    ObservableInt input = Heed.observable(0);
    Async<Integer> echo =
        Async.of(
            () -> {
              int asked = input.get();
              return CompletableFuture.supplyAsync(() -> asked, Workers.POOL);
            });
    echo.error().onChange(change -> assertThat(change.value()).isNull());
    echo.value()
        .onChange(
            change ->
                assertThat(change.value())
                    .isGreaterThan(Objects.requireNonNullElse(change.previous(), -1)));

    crew.run(3, thread -> repeat(input::increment));

    Heed.when(() -> !echo.loading().get()).get(Crew.PATIENCE_SECONDS, TimeUnit.SECONDS);
    assertThat(echo.value().get()).isEqualTo(3 * ROUNDS);
  }

  @OnEachCrew
  void debouncedAndThrottledListenersOnAPool_endOnTheLatestValue(Crew crew) throws Exception {
    ObservableInt count = Heed.observable(0);
    CountDownLatch ended = new CountDownLatch(4);
    Duration moment = Duration.ofNanos(50_000);
    for (ListenerOptions<Object> options :
        List.of(
            ListenerOptions.defaults().debounce(moment),
            ListenerOptions.defaults().throttle(moment),
            ListenerOptions.defaults().debounce(moment).on(Workers.POOL),
            ListenerOptions.defaults().throttle(moment).on(Workers.POOL))) {
      int[] last = {0};
      count.onChange(
          options,
          change -> {
            assertThat(change.previous()).isEqualTo(last[0]);
            last[0] = change.value();
            if (last[0] == 3 * ROUNDS) {
              ended.countDown();
            }
          });
    }

    crew.run(3, thread -> repeat(count::increment));

    assertThat(ended.await(Crew.PATIENCE_SECONDS, TimeUnit.SECONDS)).isTrue();
  }

  @OnEachCrew
  void lookup_givesAllThreadsOneComputedForAKey(Crew crew) throws Exception {
    AtomicInteger runs = new AtomicInteger();
    Lookup<Integer, Integer> lookup = Lookup.of(key -> runs.incrementAndGet());
    Queue<ReadonlyObservable<Integer>> held = new ConcurrentLinkedQueue<>();

    crew.run(4, thread -> IntStream.range(0, ROUNDS).forEach(k -> held.add(lookup.at(k))));
    held.forEach(ReadonlyObservable::get);

    assertThat(runs).hasValue(ROUNDS);
  }

  private static void repeat(Runnable work) {
    for (int i = 0; i < ROUNDS; i++) {
      work.run();
    }
  }
}
