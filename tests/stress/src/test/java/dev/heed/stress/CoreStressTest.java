package dev.heed.stress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.ObservableInt;
import dev.heed.ReadonlyObservable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@SuppressWarnings("ThreadPriorityCheck") // A yield only widens a race; no result depends on it.
class CoreStressTest {
  private static final int ROUNDS = 5_000 * Crew.EFFORT;

  @RegisterExtension final Reported reported = new Reported();

  @OnEachCrew
  void crew_hasTheKindOfThreadThatItNames(Crew crew) throws Exception {
    crew.run(
        1,
        thread ->
            assertThat(Thread.currentThread().toString().startsWith("VirtualThread"))
                .isEqualTo(crew == Crew.VIRTUAL));
  }

  @OnEachCrew
  void eightThreads_loseNoIncrement(Crew crew) throws Exception {
    ObservableInt plain = Heed.observable(0);
    ObservableAccount account = ObservableAccount.of(Account.of(0));
    account.rows().add(new Row(1, 0));

    crew.run(
        8,
        thread -> {
          for (int i = 0; i < ROUNDS; i++) {
            plain.increment();
            account.balance().update(n -> n + 1);
            account.counts().at(i % 2).increment();
            account.rows().byKey(1).count().increment();
          }
        });

    assertThat(plain.get()).isEqualTo(8 * ROUNDS);
    assertThat(account.get())
        .isEqualTo(
            new Account(
                8 * ROUNDS,
                List.of(new Row(1, 8 * ROUNDS)),
                Map.of(0, 4 * ROUNDS, 1, 4 * ROUNDS),
                Set.of()));
  }

  @OnEachCrew
  void computedOverTwoAccounts_neverGivesAWrongTotal(Crew crew) throws Exception {
    ObservableInt from = ObservableAccount.of(Account.of(100)).balance();
    ObservableInt to = ObservableAccount.of(Account.of(0)).balance();
    ReadonlyObservable<Integer> unobserved = Heed.computed(() -> from.get() + to.get());
    ReadonlyObservable<Integer> observed = Heed.computed(() -> from.get() + to.get());
    observed.onChange(change -> assertThat(change.value()).as("a change of total").isNull());

    crew.run(
        6,
        thread -> {
          for (int i = 0; i < ROUNDS; i++) {
            if (thread < 2) {
              Heed.batch(
                  () -> {
                    from.increment(-1);
                    to.increment();
                  });
            } else if (thread == 2) {
              try {
                Heed.batch(
                    () -> {
                      from.increment(-7);
                      throw new ArithmeticException(observed.get() + " " + unobserved.get());
                    });
              } catch (ArithmeticException halfDone) {
                assertThat(halfDone.getMessage()).isEqualTo("93 93");
              }
            } else {
              assertThat(List.of(observed.get(), unobserved.get())).containsOnly(100);
            }
          }
        });

    assertThat(to.get()).isEqualTo(2 * ROUNDS);
  }

  @Test
  void heldWrappers_seeACommitInBothRootsAtOneInstant() throws Exception {
    ObservableInt first = ObservableAccount.of(Account.of(0)).balance();
    ObservableInt second = Heed.observable(0);
    AtomicBoolean done = new AtomicBoolean();

    Crew.PLATFORM.run(
        3,
        thread -> {
          if (thread == 0) {
            for (int i = 0; i < 40 * ROUNDS; i++) {
              Heed.batch(
                  () -> {
                    first.increment();
                    second.increment();
                  });
            }
            done.set(true);
          }
          for (int last = 0; !done.get(); ) {
            int a = first.getAsInt();
            int b = second.get();
            int c = first.get();
            int d = second.getAsInt();
            if (last > a || a > b || b > c || c > d) {
              throw new AssertionError("Time ran backwards: " + List.of(last, a, b, c, d));
            }
            last = d;
          }
        });

    assertThat(List.of(first.get(), second.get())).containsOnly(40 * ROUNDS);
  }

  @OnEachCrew
  void listenersThatWriteToEachOthersRoots_doNotDeadlock(Crew crew) throws Exception {
    List<ObservableInt> roots = List.of(Heed.observable(0), Heed.observable(0));
    roots.get(0).onChange(change -> roots.get(1).update(n -> Math.max(n, change.value())));
    roots.get(1).onChange(change -> roots.get(0).update(n -> Math.max(n, change.value())));

    crew.run(
        2,
        thread -> {
          for (int i = 0; i < 4 * ROUNDS; i++) {
            roots.get(thread).increment();
          }
        });

    assertThat(roots.get(0).get()).isEqualTo(roots.get(1).get()).isBetween(4 * ROUNDS, 8 * ROUNDS);
  }

  @OnEachCrew
  void listenerAndEffect_neverOverlap_andEndOnTheLatestValue(Crew crew) throws Exception {
    ObservableInt count = Heed.observable(0);
    AtomicBoolean listening = new AtomicBoolean();
    AtomicBoolean running = new AtomicBoolean();
    int[] last = new int[2];
    count.onChange(
        change -> {
          assertThat(listening.getAndSet(true)).isFalse();
          assertThat(change.previous()).isEqualTo(last[0]);
          last[0] = change.value();
          Thread.yield();
          listening.set(false);
        });
    Heed.observe(
        () -> {
          assertThat(running.getAndSet(true)).isFalse();
          last[1] = count.get();
          Thread.yield();
          running.set(false);
        });

    crew.run(4, thread -> IntStream.range(0, ROUNDS).forEach(i -> count.increment()));

    assertThat(last).containsOnly(4 * ROUNDS);
  }

  @Test
  void effectsThatSubscribeAndSwitchInputsDuringWrites_missNoLastWrite() throws Exception {
    int races = ROUNDS / 2;
    List<ObservableAccount> accounts =
        Stream.generate(() -> ObservableAccount.of(Account.of(0))).limit(races).toList();
    int[] seen = new int[races];
    CyclicBarrier together = new CyclicBarrier(3);

    Crew.PLATFORM.run(
        3,
        thread -> {
          for (int i = 0; i < races; i++) {
            int race = i;
            ObservableAccount account = accounts.get(race);
            ReadonlyObservable<Integer> second = account.counts().at(1).select(n -> n);
            await(together);
            switch (thread) {
              case 0 ->
                  Heed.observe(
                      () -> {
                        seen[race] = account.balance().get() == 0 ? -1 : second.orElse(0);
                        Thread.yield();
                      });
              case 1 -> account.balance().set(1);
              default -> account.counts().put(1, 5);
            }
          }
        });

    assertThat(seen).containsOnly(5);
  }

  @Test
  void listThatAConstructorMade_isFoundByKeyFromManyThreads() throws Exception {
    List<Row> rows = IntStream.range(0, 40).mapToObj(id -> new Row(id, id * 1_000_000)).toList();
    ObservableShelf shelf = ObservableShelf.of(new Shelf(rows));

    Crew.PLATFORM.run(
        4,
        thread -> {
          for (int i = 0; i < ROUNDS; i++) {
            if (thread == 0) {
              shelf.rows().move(0, 39);
            } else if (thread == 1) {
              shelf.rows().byKey(0).count().increment();
            } else {
              assertThat(shelf.rows().byKey(i % 40).count().get() / 1_000_000).isEqualTo(i % 40);
            }
          }
        });

    assertThat(shelf.rows().byKey(0).count().get()).isEqualTo(ROUNDS);
  }

  @OnEachCrew
  void manyThreads_mayBlockInListenersAtOnce(Crew crew) throws Exception {
    int threads = crew == Crew.VIRTUAL ? 10_000 : 100;
    CyclicBarrier allListening = new CyclicBarrier(threads);
    ObservableInt total = Heed.observable(0);

    crew.run(
        threads,
        thread -> {
          ObservableInt own = Heed.observable(0);
          own.onChange(
              change -> {
                await(allListening);
                total.increment();
              });
          own.set(1);
        });

    assertThat(total.get()).isEqualTo(threads);
  }

  private static void await(CyclicBarrier barrier) {
    try {
      barrier.await(Crew.PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (Exception e) {
      throw new AssertionError("Another thread never arrived", e);
    }
  }
}
