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

  /** See {@link Strand#depth}. Guarded by the claim. */
  private int depth;

  Reaction(@Nullable Executor executor) {
    this.executor = executor;
  }

  /** Under the lock, with no write pending: returns whether a turn is needed. Throws nothing. */
  abstract boolean settle(Transaction transaction);

  /** Whether a turn on the executor would do anything. */
  abstract boolean isDue();

  /** Does the work, if there still is any. */
  abstract void runIfDue(Strand strand);

  /** Lets go of the inputs. Called once or more, after {@link #closed} is set. */
  abstract void detach();

  @Override
  public final void mark(Transaction transaction) {
    if (!marked) {
      marked = true;
      transaction.agenda.add(this);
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
    Strand strand = Strand.current();
    if (transaction != null) {
      turnRequested = true;
      mark(transaction);
    } else if (Transaction.locked(t -> claim(strand.depth + 1))) {
      strand.runNow(this, false);
    }
  }

  /** Clears the mark, and returns whether this thread now owes it a turn. */
  final boolean settleAndClaim(Transaction transaction) {
    boolean requested = turnRequested;
    marked = false;
    turnRequested = false;
    return (settle(transaction) || requested) && claim(transaction.strand.depth + 1);
  }

  /** Under the lock: returns whether this thread has got the claim, and so owes a turn. */
  final boolean claim(int causeDepth) {
    while (true) {
      int seen = state;
      if (seen == IDLE) {
        depth = causeDepth;
        STATE.lazySet(this, CLAIMED);
        return true;
      }
      // The shallower cause wins, so that a steady stream of outside writes is not taken for a
      // loop.
      int merged = seen == CLAIMED ? causeDepth : Math.min(seen, causeDepth);
      if (STATE.compareAndSet(this, seen, merged)) {
        return false;
      }
    }
  }

  /**
   * Uses the claim, and returns whether this thread still has it, and so owes another turn. Throws
   * nothing.
   */
  final boolean takeTurn(Strand strand, boolean onItsExecutor) {
    if (state != CLAIMED) {
      depth = Math.min(depth, STATE.getAndSet(this, CLAIMED));
    }
    int outerDepth = strand.depth;
    Owner outerOwner = strand.owner;
    strand.depth = depth;
    if (outerOwner != owner) {
      strand.owner = owner;
    }
    try {
      if (closed) {
        return false;
      } else if (executor == null || onItsExecutor) {
        runIfDue(strand);
      } else if (isDue()) {
        executor.execute(this::runOnExecutor);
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
    depth = Integer.MAX_VALUE;
    return true;
  }

  private void runOnExecutor() {
    Transaction transaction = Transaction.mine();
    if (transaction == null) {
      Strand.current().runNow(this, true);
    } else {
      // A pool's thread can pick up a task while it waits inside a batch.
      Task.afterUnlock(this::runOnExecutor);
    }
  }
}
