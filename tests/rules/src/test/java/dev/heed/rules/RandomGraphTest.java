package dev.heed.rules;

import static dev.heed.rules.Fixtures.rollBack;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.ObservableInt;
import dev.heed.ReadonlyObservable;
import dev.heed.Subscription;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random graphs of computeds whose reads depend on values, checked against direct evaluation. */
class RandomGraphTest {
  @Property(tries = 400, seed = "20260102", shrinking = ShrinkingMode.OFF)
  void computeds_matchDirectEvaluation_andRunOnlyWhenAnInputChanged(@ForAll long seed) {
    ReportedErrors.expectNone(() -> new Graph(seed).play());
  }

  private static final int ROOTS = 4;
  private static final int FAILS = -1;

  /** Reads {@code test}, then one of two others. It may throw on a zero result. */
  private record Formula(int test, int ifEven, int ifOdd, int modulus, boolean throwing) {
    int apply(IntFunction<Integer> read) {
      int first = read.apply(test);
      int result = Math.floorMod(first + read.apply(first % 2 == 0 ? ifEven : ifOdd), modulus);
      if (throwing && result == 0) {
        throw new ArithmeticException();
      }
      return result;
    }
  }

  private static final class Observer {
    final int node;
    final List<Integer> told = new ArrayList<>();
    Subscription subscription;
    int known;

    Observer(int node) {
      this.node = node;
    }
  }

  private static final class Graph {
    private final Random random;
    private final List<ObservableInt> roots = new ArrayList<>();
    private final List<Formula> formulas = new ArrayList<>();
    private final List<ReadonlyObservable<Integer>> nodes = new ArrayList<>();
    private final List<Observer> observers = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();

    /** What each computed read in its last run that was not rolled back. */
    private Map<Integer, List<Integer>> lastReads = new HashMap<>();

    private int[] values = new int[ROOTS];

    Graph(long seed) {
      random = new Random(seed);
      for (int i = 0; i < ROOTS; i++) {
        roots.add(Heed.observable(0));
      }
      nodes.addAll(roots);
      for (int i = 3 + random.nextInt(12); i > 0; i--) {
        int node = nodes.size();
        formulas.add(
            new Formula(
                random.nextInt(node),
                random.nextInt(node),
                random.nextInt(node),
                2 + random.nextInt(4),
                random.nextInt(6) == 0));
        nodes.add(Heed.computed(() -> compute(node)));
      }
    }

    void play() {
      for (int step = 0; step < 80; step++) {
        operate(0);
        for (Observer observer : observers) {
          int now = direct(observer.node);
          if (now != FAILS || observer.known != FAILS) {
            assertThat(observer.told)
                .as("told of node %d", observer.node)
                .isEqualTo(now == observer.known ? List.of() : List.of(now));
          }
          observer.told.clear();
          observer.known = now;
        }
        assertThat(faults).isEmpty();
      }
    }

    private void operate(int depth) {
      int node = random.nextInt(nodes.size());
      switch (random.nextInt(10)) {
        case 0, 1 -> assertThat(read(node)).as("node %d", node).isEqualTo(direct(node));
        case 2 -> observe(node, depth);
        case 3 -> {
          if (!observers.isEmpty()) {
            observers.remove(random.nextInt(observers.size())).subscription.close();
          }
        }
        case 4, 5 -> {
          if (depth < 3) {
            batch(depth + 1);
          }
        }
        default -> {
          values[node % ROOTS] = random.nextInt(4);
          roots.get(node % ROOTS).set(values[node % ROOTS]);
        }
      }
    }

    private void observe(int node, int depth) {
      Observer observer = new Observer(node);
      observer.known = Integer.MIN_VALUE;
      observer.subscription = Heed.observe(() -> observer.told.add(read(node)));
      if (depth > 0) {
        assertThat(observer.told).isEmpty();
      }
      observers.add(observer);
    }

    private void batch(int depth) {
      Runnable body =
          () -> {
            for (int i = random.nextInt(7); i > 0; i--) {
              operate(depth);
            }
          };
      if (random.nextBoolean()) {
        Heed.batch(body);
        return;
      }
      int[] before = values.clone();
      rollBack(
          () -> {
            body.run();
            values = before;
            lastReads = new HashMap<>();
          });
    }

    /** A run is a fault if it reads just what the run before it read, or a half-applied state. */
    private int compute(int node) {
      List<Integer> reads = new ArrayList<>();
      try {
        return formulas
            .get(node - ROOTS)
            .apply(
                input -> {
                  int value = read(input);
                  reads.add(value);
                  if (value != direct(input)) {
                    faults.add("node " + node + " saw a stale node " + input);
                  }
                  return value;
                });
      } finally {
        if (reads.equals(lastReads.put(node, reads)) && !reads.contains(FAILS)) {
          faults.add("node " + node + " ran again on " + reads);
        }
      }
    }

    private int read(int node) {
      try {
        return nodes.get(node).get();
      } catch (ArithmeticException e) {
        return FAILS;
      }
    }

    private int direct(int node) {
      try {
        return node < ROOTS ? values[node] : formulas.get(node - ROOTS).apply(this::direct);
      } catch (ArithmeticException e) {
        return FAILS;
      }
    }
  }
}
