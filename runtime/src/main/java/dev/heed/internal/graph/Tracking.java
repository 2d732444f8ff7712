package dev.heed.internal.graph;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the computed or effect, if any, on whose behalf this thread reads. */
public final class Tracking {
  /** Effects running on any thread. While there are none, a read skips the thread-local. */
  static final AtomicInteger EFFECTS = new AtomicInteger();

  private Tracking() {}

  /** Whether a read on this thread is sure to be untracked and to see only committed state. */
  public static boolean isPlain() {
    return Transaction.mine() == null && effectInputs() == null;
  }

  /** Makes the running computed or effect depend on {@code source}. */
  public static void record(Source source, @Nullable Object outcome) {
    Transaction transaction = Transaction.mine();
    Inputs reader = transaction != null ? transaction.reader : effectInputs();
    if (reader != null) {
      reader.record(source, outcome, transaction);
    }
  }

  /** Runs {@code read} with tracking off. */
  public static <T extends @Nullable Object> T untracked(Supplier<T> read) {
    Transaction transaction = Transaction.mine();
    if (transaction != null) {
      Inputs reader = transaction.reader;
      transaction.reader = null;
      try {
        return read.get();
      } finally {
        transaction.reader = reader;
      }
    }
    Strand strand = Strand.current();
    Inputs reader = strand.reader;
    strand.reader = null;
    try {
      return read.get();
    } finally {
      strand.reader = reader;
    }
  }

  static @Nullable Inputs effectInputs() {
    return EFFECTS.get() == 0 ? null : Strand.current().reader;
  }
}
