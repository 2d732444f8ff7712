package dev.heed.internal.graph;

import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Hears the values of one source after the commit, merging those that it had no turn for. */
public abstract class Listener extends Follower {
  /**
   * The value of the last commit that found this listener busy. Otherwise its turn carries that.
   */
  private volatile @Nullable Object missed;

  /** The failure of a computed source that was last passed on, so that it is reported once. */
  private @Nullable Object failure;

  /** Whether the next turn must deliver even if nothing has changed. */
  private boolean greeting;

  /** Makes a listener that hears nothing before {@link #start}. */
  protected Listener(Source source, @Nullable Executor executor) {
    super(source, executor);
  }

  /** Delivers a change. */
  protected abstract void hear(@Nullable Object previous, @Nullable Object value);

  /** Whether this listener takes two different values for the same. */
  protected boolean ignores(@Nullable Object previous, @Nullable Object value) {
    return false;
  }

  /** Called under the lock with the latest value, which may be the one of the call before. */
  protected void committed(@Nullable Object value) {}

  /**
   * Asked, perhaps more than once, in a turn that has a change to deliver. A listener that answers
   * no must call {@link #wake} later.
   */
  protected boolean isReady() {
    return true;
  }

  /** Subscribes. With {@code greet}, the current value is delivered too, as its own previous. */
  public final void start(boolean greet) {
    greeting = greet;
    subscribe();
    if (greet) {
      requestTurn();
    }
  }

  /** Gives this listener a turn, for a change that it was not {@linkplain #isReady ready} for. */
  public final void wake() {
    requestTurn();
  }

  @Override
  final boolean settle(Turn turn, Transaction transaction) {
    if (turn.valueAt != Transaction.version) {
      try {
        turn.value = edge.source.current();
      } catch (Throwable thrownByAccessor) {
        turn.value = new Failure(thrownByAccessor);
      }
    }
    Object value = turn.value;
    committed(value);
    if (value instanceof Failure || failure != null) {
      if (value == failure) {
        return false;
      }
      failure = value instanceof Failure ? value : null;
    }
    if (!isIdle()) {
      return true;
    }
    if (missed != null) {
      missed = null;
    }
    return value != edge.seen;
  }

  @Override
  final void leaveWord(Turn turn) {
    missed = turn.value;
  }

  @Override
  final void takeWord(Turn turn) {
    turn.value = missed;
  }

  @Override
  final boolean isDue(Turn turn) {
    return mustHear(turn.value);
  }

  @Override
  final void runIfDue(Turn turn, Strand strand) {
    Object value = turn.value;
    if (mustHear(value)) {
      Object previous = greeting ? value : edge.seen;
      greeting = false;
      edge.seen = Failure.unwrap(value);
      hear(previous instanceof Failure ? null : previous, value);
    }
  }

  private boolean mustHear(@Nullable Object value) {
    Object heard = edge.seen;
    if (greeting || value instanceof Failure) {
      return true;
    }
    boolean differs =
        heard instanceof Failure
            || !(edge.source.sameOutcome(heard, value) || ignores(heard, value));
    return differs && isReady();
  }
}
