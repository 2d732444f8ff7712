package dev.heed.internal.graph;

import java.lang.invoke.VarHandle;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Hears the values of one source after the commit, merging those that it had no turn for. */
public abstract class Listener extends Follower {
  /** Written under the lock and read without it, between fences: a volatile store costs more. */
  private @Nullable Object latest;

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

  /** Called under the lock for each commit that may have changed the source. */
  protected void committed() {}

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
  final void takeBaseline(Transaction transaction) {
    super.takeBaseline(transaction);
    latest = edge.seen;
  }

  @Override
  final boolean settle(Transaction transaction) {
    if (closed) {
      return false;
    }
    Object value;
    try {
      value = edge.source.current();
    } catch (Throwable thrownByAccessor) {
      value = new Failure(thrownByAccessor);
    }
    if (value == latest) {
      return false;
    }
    committed();
    VarHandle.releaseFence();
    latest = value;
    return true;
  }

  @Override
  final boolean isDue() {
    return mustHear(latest());
  }

  @Override
  final void runIfDue(Strand strand) {
    Object value = latest();
    if (mustHear(value)) {
      Object previous = greeting ? value : edge.seen;
      greeting = false;
      edge.seen = Failure.unwrap(value);
      hear(previous instanceof Failure ? null : previous, value);
    }
  }

  private @Nullable Object latest() {
    Object value = latest;
    VarHandle.acquireFence();
    return value;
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
