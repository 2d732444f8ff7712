package dev.heed.internal.graph;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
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
    return readingFor(null, read);
  }

  /** Runs {@code work}, whose reads are tracked only if it throws. */
  @SuppressWarnings("NullAway") // These inputs are never linked, and so need no observer.
  public static Object ifThrows(Supplier<Object> work) {
    Inputs reads = new Inputs(null);
    try {
      return readingApart(reads, work);
    } catch (RuntimeException error) {
      for (int i = 0; i < reads.size(); i++) {
        record(reads.get(i).source, reads.get(i).seen);
      }
      throw error;
    }
  }

  /** Runs {@code work}, and names to {@code observer} what an effect in its place would track. */
  @SuppressWarnings("NullAway") // These inputs make no edge, and so need no observer of their own.
  public static <T extends @Nullable Object> T reporting(
      Consumer<String> observer, Supplier<T> work) {
    Inputs reporter =
        new Inputs(null) {
          @Override
          void record(Source source, @Nullable Object value, @Nullable Transaction transaction) {
            observer.accept(source.toString());
          }
        };
    return readingApart(reporter, work);
  }

  /** Reads for inputs that belong to no computed or effect. */
  private static <T extends @Nullable Object> T readingApart(Inputs inputs, Supplier<T> work) {
    EFFECTS.incrementAndGet();
    try {
      return readingFor(inputs, work);
    } finally {
      EFFECTS.decrementAndGet();
    }
  }

  private static <T extends @Nullable Object> T readingFor(
      @Nullable Inputs inputs, Supplier<T> read) {
    Transaction transaction = Transaction.mine();
    if (transaction != null) {
      Inputs reader = transaction.reader;
      transaction.reader = inputs;
      try {
        return read.get();
      } finally {
        transaction.reader = reader;
      }
    }
    Strand strand = Strand.current();
    Inputs reader = strand.reader;
    strand.reader = inputs;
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
