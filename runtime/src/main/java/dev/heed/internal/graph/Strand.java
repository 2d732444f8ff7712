package dev.heed.internal.graph;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** One thread's share of the graph: what it is running, and the reactions that wait their turn. */
final class Strand {
  private static final ThreadLocal<Strand> CURRENT = ThreadLocal.withInitial(Strand::new);

  /** The inputs of the effect that is running, unless tracking is off. */
  @Nullable Inputs reader;

  /** Who gets the subscriptions made now, unless a computed has started since it was set. */
  @Nullable Owner owner;

  int ownerNesting;

  /** How many reactions, each set off by the one before, led to the one that is running. */
  int depth;

  /** Counts writes, so that an effect can tell whether it made any. */
  int writes;

  /** Whether the error handler is running. */
  boolean reporting;

  private final ArrayDeque<Reaction> waiting = new ArrayDeque<>();
  private boolean draining;

  private Strand() {}

  static Strand current() {
    return CURRENT.get();
  }

  void noteWrite(Source place) {
    if (depth >= LoopGuard.WATCH_FROM) {
      LoopGuard.check(depth, place, reporting);
    }
    writes++;
  }

  /** Gives claimed reactions their turns: now, or after the reaction that is running. */
  void dispatch(Reaction[] reactions, int count) {
    if (draining) {
      for (int i = 0; i < count; i++) {
        waiting.add(reactions[i]);
      }
      return;
    }
    draining = true;
    try {
      for (int i = 0; i < count; i++) {
        giveTurn(reactions[i], false);
      }
      drain();
    } finally {
      draining = false;
    }
  }

  /** Gives a claimed reaction its turn at once, even inside another. */
  void runNow(Reaction reaction, boolean onItsExecutor) {
    boolean outermost = !draining;
    Inputs outerReader = reader;
    draining = true;
    reader = null;
    try {
      if (outermost) {
        giveTurn(reaction, onItsExecutor);
        drain();
      } else {
        // In the queue it would be deaf until the outer one returns, which may be waiting for it.
        boolean owed = reaction.takeTurn(this, onItsExecutor);
        while (owed) {
          owed = reaction.takeTurn(this, false);
        }
      }
    } finally {
      draining = !outermost;
      reader = outerReader;
    }
  }

  private void giveTurn(Reaction reaction, boolean onItsExecutor) {
    if (reaction.takeTurn(this, onItsExecutor)) {
      waiting.add(reaction);
    }
  }

  private void drain() {
    for (Reaction next = waiting.poll(); next != null; next = waiting.poll()) {
      giveTurn(next, false);
    }
  }
}
