package dev.heed.internal.graph;

import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Runs a body, and again whenever something that it read has changed. */
public class Effect extends Reaction {
  private final Runnable body;
  private final Inputs inputs;

  /** Holds what one run subscribes to, and its clean-ups. */
  private final Owner made = new Owner();

  private boolean hasRun;
  private boolean running;
  private boolean failed;
  private long startVersion;
  private @Nullable Source changed;
  private volatile @Nullable Source cause;
  private volatile @Nullable String name;

  /** Makes an effect that does nothing before {@link #start}. */
  @SuppressWarnings("this-escape")
  protected Effect(Runnable body, @Nullable Executor executor) {
    super(executor);
    this.body = body;
    inputs = new Inputs(this);
  }

  /** Runs it for the first time. */
  public final void start() {
    Transaction.runLocked(transaction -> enrol());
    joinOwner();
    requestTurn();
  }

  /** What it read in its last run. */
  public final List<Source> inputs() {
    return Transaction.locked(transaction -> inputs.sources());
  }

  /** The first input that was found changed before the last run; null for the first run. */
  public final @Nullable Source cause() {
    return cause;
  }

  /** Gives it a name for messages. */
  public final void name(String name) {
    this.name = name;
  }

  @Override
  final boolean settle(Turn turn, Transaction transaction) {
    return true;
  }

  @Override
  final boolean isDue(Turn turn) {
    return Transaction.locked(transaction -> hasChangedInput());
  }

  @Override
  final void runIfDue(Turn turn, Strand strand) {
    if (!Transaction.locked(transaction -> begin())) {
      return;
    }
    int writesBefore = strand.writes;
    failed = true;
    try {
      made.closeMembers();
      if (!closed) {
        track(strand);
      }
      failed = false;
    } finally {
      int causeDepth = strand.writes == writesBefore ? 1 : strand.depth + 1;
      if (Transaction.locked(transaction -> finish(causeDepth, transaction))) {
        made.close();
      }
    }
  }

  @Override
  final void detach() {
    boolean idle =
        Transaction.locked(
            transaction -> {
              if (!running) {
                inputs.clear(transaction);
              }
              return !running;
            });
    // Otherwise the run in progress does both when it ends.
    if (idle) {
      made.close();
    }
  }

  private boolean hasChangedInput() {
    for (int i = 0; i < inputs.size(); i++) {
      Edge edge = inputs.get(i);
      if (edge.suspect && edge.hasChanged()) {
        changed = edge.source;
        return !closed;
      }
    }
    return !hasRun && !closed;
  }

  private boolean begin() {
    if (!hasChangedInput()) {
      return false;
    }
    if (cause != changed) {
      cause = changed;
    }
    hasRun = true;
    running = true;
    startVersion = Transaction.version;
    inputs.begin();
    return true;
  }

  private void track(Strand strand) {
    strand.reader = inputs;
    strand.owner = made;
    Tracking.EFFECTS.incrementAndGet();
    try {
      body.run();
    } finally {
      Tracking.EFFECTS.decrementAndGet();
      strand.reader = null;
    }
    if (inputs.cursor == 0 && !closed) {
      Errors.readNothing(this);
    }
  }

  /** Returns whether the effect was closed during the run. */
  private boolean finish(int causeDepth, Transaction transaction) {
    running = false;
    if (closed) {
      inputs.clear(transaction);
      return true;
    }
    if (failed && inputs.cursor == 0) {
      // It threw before its first read. Without its old inputs it would never run again.
      inputs.cursor = inputs.size();
      inputs.readAgain(0);
    }
    if (inputs.finish(true, transaction) && Transaction.version != startVersion) {
      // The new edges were not linked while it ran, so they may have missed a commit.
      Turn again = new Turn(this);
      again.depth = causeDepth;
      claim(again);
    }
    return false;
  }

  @Override
  public String toString() {
    String given = name;
    return given != null ? given : "effect@" + Integer.toHexString(hashCode());
  }
}
