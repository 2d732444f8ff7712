package dev.heed.internal.graph;

import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicIntegerFieldUpdater;
import org.jspecify.annotations.Nullable;

/**
 * Something that runs after a commit, outside the lock: a listener, an effect or a task.
 *
 * <p>A commit <em>claims</em> an idle reaction for its own thread, which then gives it a turn. A
 * commit that finds it claimed only leaves word in {@link #state}, and the thread that has it gives
 * it one more turn. So it never runs twice at once, stands in at most one queue, and misses
 * nothing.
 */
public abstract class Reaction implements Observer, AutoCloseable {
  private static final AtomicIntegerFieldUpdater<Reaction> STATE =
      AtomicIntegerFieldUpdater.newUpdater(Reaction.class, "state");

  private static final int IDLE = 0;
  private static final int CLAIMED = -1;

  private static long started;

  private final @Nullable Executor executor;
  @Nullable Owner owner;
  long serial;
  private boolean marked;
  private boolean turnRequested;
  volatile boolean closed;

  /**
   * Idle, claimed, or, if positive, claimed with another commit to hear of, whose depth it is. Only
   * a holder of the lock ends idleness, and only the holder of the claim brings it back.
   */
  private volatile int state;

  Reaction(@Nullable Executor executor) {
    this.executor = executor;
  }

  /** Under the lock, with no write pending: returns whether a turn is needed. Throws nothing. */
  abstract boolean settle(Turn turn, Transaction transaction);

  /** Whether a turn on the executor would do anything. */
  abstract boolean isDue(Turn turn);

  /** Does the work, if there still is any. */
  abstract void runIfDue(Turn turn, Strand strand);

  /** Under the lock: {@code turn} will not be taken, so the claim's holder needs what is in it. */
  void leaveWord(Turn turn) {}

  /** Brings {@code turn} up to date with the word that was left. */
  void takeWord(Turn turn) {}

  /** Lets go of the inputs. Called once or more, after {@link #closed} is set. */
  abstract void detach();

  @Override
  public final void mark(Transaction transaction, @Nullable Object value) {
    if (!marked) {
      marked = true;
      transaction.agenda.add(this, value);
    }
  }

  @Override
  public final void close() {
    if (!closed) {
      closed = true;
      detach();
      if (owner != null) {
        owner.forget(this);
      }
    }
  }

  /** Under the lock: takes its place in the order of reactions. */
  final void takeSerial() {
    serial = ++started;
  }

  /** Under the lock: also notes the scope or effect that is running. */
  final void enrol() {
    takeSerial();
    owner = Owner.current();
  }

  /** Lets the owner close this, which one that is closed already does at once. */
  final void joinOwner() {
    if (owner != null) {
      owner.add(this);
      if (closed) {
        owner.forget(this);
      }
    }
  }

  /** Arranges a turn: at once, or, if this thread holds the lock, when it lets go. */
  final void requestTurn() {
    Transaction transaction = Transaction.mine();
    if (transaction != null) {
      turnRequested = true;
      mark(transaction, null);
      return;
    }
    Turn turn = new Turn(this);
    if (Transaction.locked(held -> settleAndClaim(turn, held, true))) {
      Strand.current().runNow(turn, false);
    }
  }

  /** Clears the mark, and returns whether this thread now owes it a turn. */
  final boolean settleAndClaim(Turn turn, Transaction transaction) {
    boolean requested = turnRequested;
    marked = false;
    turnRequested = false;
    return settleAndClaim(turn, transaction, requested);
  }

  private boolean settleAndClaim(Turn turn, Transaction transaction, boolean requested) {
    turn.depth = transaction.strand.depth + 1;
    return !closed && (settle(turn, transaction) || requested) && claim(turn);
  }

  /** Under the lock: whether nobody has the claim, which then stays so while the lock is held. */
  final boolean isIdle() {
    return state == IDLE;
  }

  /** Under the lock: returns whether this thread has got the claim, and so owes {@code turn}. */
  final boolean claim(Turn turn) {
    for (int seen = state; seen != IDLE; seen = state) {
      leaveWord(turn);
      // The shallower cause wins, so that a steady stream of outside writes is not taken for a
      // loop.
      if (STATE.compareAndSet(
          this, seen, seen == CLAIMED ? turn.depth : Math.min(seen, turn.depth))) {
        return false;
      }
    }
    STATE.lazySet(this, CLAIMED);
    return true;
  }

  /**
   * Uses the claim, and returns whether this thread still has it, and so owes the turn again.
   * Throws nothing.
   */
  final boolean take(Turn turn, Strand strand, boolean onItsExecutor) {
    if (state != CLAIMED) {
      turn.depth = Math.min(turn.depth, STATE.getAndSet(this, CLAIMED));
      takeWord(turn);
    }
    int outerDepth = strand.depth;
    Owner outerOwner = strand.owner;
    strand.depth = turn.depth;
    if (outerOwner != owner) {
      strand.owner = owner;
    }
    try {
      if (closed) {
        return false;
      } else if (executor == null || onItsExecutor) {
        runIfDue(turn, strand);
      } else if (isDue(turn)) {
        // A pool's thread can pick up the task while it waits inside a batch.
        executor.execute(() -> Task.afterUnlock(() -> Strand.current().runNow(turn, true)));
        return false;
      }
    } catch (Throwable error) {
      Errors.report(error);
    } finally {
      strand.depth = outerDepth;
      if (strand.owner != outerOwner) {
        strand.owner = outerOwner;
      }
    }
    if (STATE.compareAndSet(this, CLAIMED, IDLE)) {
      return false;
    }
    turn.depth = Integer.MAX_VALUE;
    return true;
  }
}
