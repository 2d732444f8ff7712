package dev.heed.stress;

import dev.heed.Heed;
import dev.heed.ObservableInt;
import dev.heed.ReadonlyObservable;
import dev.heed.Scope;
import dev.heed.Subscription;
import dev.heed.tools.Lookup;
import java.util.ArrayList;
import java.util.List;

/** Repeats one cycle a million times, and prints by how many bytes the heap grew. */
enum Cycles {
  SUBSCRIBE_AND_CLOSE {
    @Override
    void run(int i) {
      ACCOUNT.balance().onChange(change -> {}).close();
      LIVES_ON.run(() -> Heed.observe(ACCOUNT.balance()::get).close());
    }
  },
  ADD_OBSERVE_AND_REMOVE_A_KEYED_ROW {
    @Override
    void run(int i) {
      ACCOUNT.rows().add(new Row(i, 0));
      Subscription listener = ACCOUNT.rows().byKey(i).count().onChange(change -> {});
      ACCOUNT.rows().removeKey(i);
      listener.close();
    }
  },
  CREATE_AND_DROP_A_COMPUTED {
    @Override
    void run(int i) {
      ReadonlyObservable<Integer> computed = ACCOUNT.balance().select(n -> n + i);
      computed.get();
      if (i % 2 == 0) {
        computed.onChange(change -> {}).close();
      }
    }
  },
  VISIT_A_MISSING_MAP_KEY {
    @Override
    void run(int i) {
      ACCOUNT.counts().at(i).get();
      VISITED.set(i);
    }
  },
  VISIT_A_LOOKUP_KEY {
    @Override
    void run(int i) {
      LOOKUP.at(i).get();
    }
  },
  /** Shows that the measurement would notice the smallest of leaks. */
  LEAK_ONE_OBJECT_IN_TEN {
    @Override
    void run(int i) {
      if (i % 10 == 0) {
        LEAKED.add(new Object());
      }
    }
  };

  private static final ObservableAccount ACCOUNT = ObservableAccount.of(Account.of(0));
  private static final ObservableInt VISITED = Heed.observable(-1);
  private static final Scope LIVES_ON = Scope.create();
  private static final Lookup<Integer, Integer> LOOKUP =
      Lookup.of(key -> ACCOUNT.balance().get() + key);
  private static final List<Object> LEAKED = new ArrayList<>();

  abstract void run(int i);

  public static void main(String[] args) {
    Heed.setErrorHandler(
        error -> {
          error.printStackTrace();
          System.exit(1);
        });
    Heed.observe(() -> ACCOUNT.counts().at(VISITED.get()).get());
    Cycles cycle = valueOf(args[0]);
    cycle.run(0);
    long before = cycle.usedHeap();
    for (int i = 1; i <= 1_000_000; i++) {
      cycle.run(i);
    }
    System.out.println(cycle.usedHeap() - before);
  }

  /** A weak table lets go of its dead entries when it is next used, so it is used in between. */
  private long usedHeap() {
    long least = Long.MAX_VALUE;
    for (int i = 0; i < 8; i++) {
      System.gc();
      least =
          Math.min(least, Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory());
      run(0);
    }
    return least;
  }
}
