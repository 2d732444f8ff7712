package dev.heed.internal.state;

import dev.heed.internal.graph.Source;
import dev.heed.internal.graph.Tracking;
import dev.heed.internal.graph.Transaction;
import org.jspecify.annotations.Nullable;

/**
 * Sees the reads and writes at, above and below one place in a root, and is a link in that root's
 * list of taps. The list is changed under the lock and read without it.
 */
public abstract class Tap {
  /** The taps of all roots. While there are none, a cached read need not look at its root. */
  private static volatile int count;

  /** The place. */
  protected final Path place;

  private volatile @Nullable Tap next;

  /** Makes a tap that sees nothing before it is {@linkplain #link linked}. */
  protected Tap(Path place) {
    this.place = place;
  }

  /** Has {@code read} done. */
  protected abstract void aroundRead(Path path, boolean peek, Runnable read);

  /** Is shown a write that is about to be stored, and may throw. */
  protected abstract void beforeWrite(@Nullable Object before, @Nullable Object after);

  /** Is told of a write that has been undone. */
  protected abstract void writeFailed(Path path, boolean deleting, RuntimeException error);

  /** Puts this first in its root's list, or takes it out if it is there. */
  @SuppressWarnings("NonAtomicVolatileUpdate") // Under the lock.
  protected final void link(boolean linked) {
    Transaction.locked(
        transaction -> {
          Base base = place.base;
          Tap before = null;
          Tap tap = base.taps;
          for (; tap != null && tap != this; tap = tap.next) {
            before = tap;
          }
          if (linked) {
            next = base.taps;
            base.taps = this;
            count++;
          } else if (tap != null) {
            // Its own link stays, for a reader that has got this far.
            if (before == null) {
              base.taps = next;
            } else {
              before.next = next;
            }
            count--;
          }
          return transaction;
        });
  }

  /** Whether a read is untracked, of committed state, and seen by no tap. */
  public static boolean isPlain(Path path) {
    return Tracking.isPlain() && (count == 0 || path.base.taps == null);
  }

  /** A caller's read of {@code source}, which is {@code path} or a question about it. */
  public static @Nullable Object read(Path path, Source source, boolean peek) {
    return read(path.base.taps, path, source, peek);
  }

  private static @Nullable Object read(@Nullable Tap tap, Path path, Source source, boolean peek) {
    while (tap != null && !tap.concerns(path)) {
      tap = tap.next;
    }
    if (tap == null) {
      return peek ? source.peek() : source.get();
    }
    @Nullable Object[] result = {null};
    Tap rest = tap.next;
    tap.aroundRead(path, peek, () -> result[0] = read(rest, path, source, peek));
    return result[0];
  }

  /** Tells the taps that somebody starts to listen to {@code path}. */
  public static Path listen(Path path) {
    for (Tap tap = path.base.taps; tap != null; tap = tap.next) {
      if (tap.concerns(path)) {
        tap.aroundRead(path, false, path::current);
      }
    }
    return path;
  }

  /** Goes by the values, not by the path written: a constructor may change a sibling. */
  static void check(Base base, @Nullable Object before, @Nullable Object after) {
    for (Tap tap = base.taps; tap != null; tap = tap.next) {
      Object previous = tap.place.in(before);
      Object value = tap.place.in(after);
      if (!tap.place.shape.same(previous, value)) {
        tap.beforeWrite(previous, value);
      }
    }
  }

  static RuntimeException failed(Path path, boolean deleting, RuntimeException error) {
    for (Tap tap = path.base.taps; tap != null; tap = tap.next) {
      if (tap.concerns(path)) {
        tap.writeFailed(path, deleting, error);
      }
    }
    return error;
  }

  private boolean concerns(Path path) {
    return path.upTo(place.depth).isSamePlace(place.upTo(path.depth));
  }
}
