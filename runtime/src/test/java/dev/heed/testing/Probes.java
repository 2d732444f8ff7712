package dev.heed.testing;

import dev.heed.Heed;
import dev.heed.ReadonlyObservable;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Situations that many tests put a tool in. */
public final class Probes {
  private Probes() {}

  /** The values that a new listener hears from now on. */
  public static <T> List<T> heard(ReadonlyObservable<T> observable) {
    List<T> values = new ArrayList<>();
    observable.onChange(change -> values.add(change.value()));
    return values;
  }

  /** Runs {@code work} in a batch that then fails. */
  public static void rolledBack(Runnable work) {
    try {
      Heed.batch(
          () -> {
            work.run();
            throw new Abort();
          });
    } catch (Abort expected) {
      return;
    }
    throw new AssertionError("The batch hid its exception");
  }

  /** Waits for {@code work}, which therefore fails if it needs a lock that the caller holds. */
  public static void onAnotherThread(Runnable work) {
    CompletableFuture.runAsync(work, task -> new Thread(task).start())
        .orTimeout(30, TimeUnit.SECONDS)
        .join();
  }

  /** Whether the garbage collector takes the referent. */
  public static boolean isCollected(Reference<?> reference) {
    for (int i = 0; i < 5 && !reference.refersTo(null); i++) {
      System.gc();
    }
    return reference.refersTo(null);
  }

  private static final class Abort extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
