package dev.heed.postgres;

import dev.heed.postgres.DocumentStore.Content;
import dev.heed.postgres.DocumentStore.Stamp;
import dev.heed.postgres.DocumentStore.Stored;
import dev.heed.sync.remote.RemoteException;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One exchange with the server at a time: it commits all the actions that are pending, or finds out
 * why not. Nothing else moves the queue's base, so those actions stand as they ran meanwhile.
 *
 * <p>A distant client would lose every race against a busy one nearby. After a few losses it
 * therefore claims the next commit, for longer each time. A claim is only a request, which runs out
 * by itself, so correctness does not rest on it.
 */
final class Committer<T> {
  private static final int LOSSES_WITHOUT_CLAIM = 3;
  private static final Duration FIRST_CLAIM = Duration.ofMillis(250);
  private static final int LONGEST_CLAIM_FACTOR = 20;

  private final ActionQueue<T> queue;
  private final DocumentJson<T> json;
  private final DocumentStore store;

  /** Runs work under Heed's write lock, or throws if the document is closed. */
  private final Consumer<Runnable> locked;

  private Stamp stamp = Stamp.NONE;
  private Content content = new Content(0, "");
  private long attempts;
  private int losses;
  private Duration claimed = Duration.ZERO;

  /** The one that may have been applied, or is about to leave. Written under the lock. */
  private @Nullable Attempt doubt;

  private record Attempt(long number, int actions, Content content) {}

  Committer(
      ActionQueue<T> queue, DocumentJson<T> json, DocumentStore store, Consumer<Runnable> locked) {
    this.queue = queue;
    this.json = json;
    this.store = store;
    this.locked = locked;
  }

  /** How many of the first actions may have been committed. */
  int inDoubt() {
    return doubt == null ? 0 : doubt.actions();
  }

  /** How long to let another client go first. */
  Duration claimed() {
    return claimed;
  }

  /**
   * Blocks, and returns what is then to be done under the lock. Only that writes the observable.
   *
   * @param states those of the queue
   */
  Runnable exchange(List<T> states) {
    int count = states.size() - 1;
    if (doubt != null) {
      return send(doubt, true);
    } else if (!queue.differ(states.get(0), states.get(count))) {
      // Actions that wrote nothing hold only if what they read is still the latest.
      return adopt(store.read(stamp), count);
    } else if (!claimed.isZero()) {
      return adopt(store.read(stamp), 0);
    }
    Attempt attempt;
    try {
      attempt = new Attempt(++attempts, count, json.write(content, states));
    } catch (RemoteException unwritable) {
      return dropUnwritable(states, unwritable);
    }
    locked.accept(() -> doubt = attempt);
    return send(attempt, false);
  }

  private Runnable send(Attempt attempt, boolean resent) {
    Stamp moved;
    try {
      moved = store.commit(attempt.number(), stamp, attempt.content());
    } catch (RemoteException failure) {
      if (!resent && failure.kind() != RemoteException.Kind.UNKNOWN) {
        locked.accept(() -> doubt = null);
      }
      throw failure;
    }
    if (moved != null) {
      locked.accept(() -> committed(attempt, moved));
      return () -> {};
    } else if (!resent) {
      locked.accept(() -> doubt = null);
      int excess = ++losses - LOSSES_WITHOUT_CLAIM;
      if (excess > 0) {
        store.claim(FIRST_CLAIM.multipliedBy(Math.min(excess, LONGEST_CLAIM_FACTOR)));
      }
      return adopt(store.read(stamp), 0);
    }
    Stored stored = store.read(stamp);
    if (stored.attempt() == attempt.number()) {
      locked.accept(() -> committed(attempt, Stamp.NONE));
    } else if (stored.attempt() == 0 && stored.pruned() > stamp.revision()) {
      return () -> giveUp(attempt);
    } else {
      locked.accept(() -> doubt = null);
    }
    return adopt(stored, 0);
  }

  private void committed(Attempt attempt, Stamp moved) {
    doubt = null;
    losses = 0;
    stamp = moved;
    content = attempt.content();
    queue.commit(attempt.actions());
  }

  private void giveUp(Attempt attempt) {
    RemoteException unknown =
        RemoteException.unknown(
            "Cannot tell whether a commit to \"%s\" was applied: its receipt may have expired."
                .formatted(store.name),
            null);
    queue.drop(index -> index < attempt.actions() ? unknown : null);
    doubt = null;
    // This brings on the read that is still due.
    throw unknown;
  }

  /** {@code readers} is how many actions are done if nothing has changed. */
  private Runnable adopt(Stored stored, int readers) {
    claimed = stored.claimed();
    Content found = stored.content();
    if (found == null || found.equals(content)) {
      stamp = stored.stamp();
      return () -> queue.commit(readers);
    }
    T value = json.read(found);
    return () -> {
      try {
        queue.rebase(value);
      } catch (RuntimeException refusal) {
        throw json.unreadable("the model refuses it: " + refusal, refusal);
      }
      stamp = stored.stamp();
      content = found;
    };
  }

  /** Finds the action that is to blame, so that the others can still commit. */
  private Runnable dropUnwritable(List<T> states, RemoteException ofAll) {
    int first = 1;
    while (first < states.size() - 1 && isWritable(states.subList(0, first + 1))) {
      first++;
    }
    int blamed = first - 1;
    return () -> queue.drop(index -> index == blamed ? ofAll : null);
  }

  private boolean isWritable(List<T> states) {
    try {
      json.write(content, states);
      return true;
    } catch (RemoteException unwritable) {
      return false;
    }
  }
}
