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

  /** Grows with each write or turn that no reaction of this thread led to. */
  long cascade;

  /** Whether the error handler is running. */
  boolean reporting;

  private final ArrayDeque<Turn> waiting = new ArrayDeque<>();
  private boolean draining;

  private Strand() {}

  static Strand current() {
    return CURRENT.get();
  }

  void noteWrite(Source place) {
    if (depth == 0) {
      cascade++;
    } else if (depth >= LoopGuard.WATCH_FROM) {
      LoopGuard.check(depth, place, reporting);
    }
    writes++;
  }

  /** Gives a list of claimed reactions their turns: now, or after the one that is running. */
  void dispatch(Turn first) {
    boolean outermost = !draining;
    Inputs outerReader = reader;
    draining = true;
    reader = null;
    try {
      for (Turn turn = first; turn != null; ) {
        Turn next = turn.next;
        turn.next = null;
        if (outermost) {
          give(turn, false);
        } else {
          waiting.add(turn);
        }
        turn = next;
      }
      if (outermost) {
        drain();
      }
    } finally {
      draining = !outermost;
      reader = outerReader;
    }
  }

  /** Gives a claimed reaction its turn at once, even inside another. */
  void runNow(Turn turn, boolean onItsExecutor) {
    boolean outermost = !draining;
    Inputs outerReader = reader;
    draining = true;
    reader = null;
    try {
      if (outermost) {
        cascade++;
        give(turn, onItsExecutor);
        drain();
      } else {
        // In the queue it would be deaf until the outer one returns, which may be waiting for it.
        boolean owed = turn.reaction.take(turn, this, onItsExecutor);
        while (owed) {
          owed = turn.reaction.take(turn, this, false);
        }
      }
    } finally {
      draining = !outermost;
      reader = outerReader;
    }
  }

  private void give(Turn turn, boolean onItsExecutor) {
    if (turn.reaction.take(turn, this, onItsExecutor)) {
      waiting.add(turn);
    }
  }

  private void drain() {
    for (Turn next = waiting.poll(); next != null; next = waiting.poll()) {
      give(next, false);
    }
  }
}
