package dev.heed.internal.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * Who has to hear of a transaction's writes, from the first mark to the hand-over to the thread.
 */
final class Agenda {
  private static final Reaction[] NONE = {};

  /** Oldest first: an effect runs before those that it made, which it is about to close. */
  private static final Comparator<Reaction> BY_AGE = Comparator.comparingLong(r -> r.serial);

  /** Those that this thread has claimed, then those that are only marked. */
  private Reaction[] reactions = NONE;

  private int claimed;
  private int size;

  /** Computeds that are marked but whose observers are not yet, linked to spare the stack. */
  private @Nullable Computed spreading;

  private @Nullable ArrayDeque<Runnable> commitNotes;
  private boolean deliveringNotes;

  void add(Reaction reaction) {
    if (size == reactions.length) {
      reactions = size == 0 ? new Reaction[2] : Arrays.copyOf(reactions, size * 2);
    }
    reactions[size++] = reaction;
  }

  void spreadFrom(Computed computed) {
    if (!computed.spreading) {
      computed.spreading = true;
      computed.nextSpreading = spreading;
      spreading = computed;
    }
  }

  void spreadMarks(Transaction transaction) {
    for (Computed computed = spreading; computed != null; computed = spreading) {
      spreading = computed.nextSpreading;
      computed.nextSpreading = null;
      computed.spreading = false;
      computed.node().mark(transaction);
    }
  }

  /** Queues a call that runs under the lock, once every reaction has seen this commit. */
  void note(Runnable call) {
    if (commitNotes == null) {
      commitNotes = new ArrayDeque<>();
    }
    commitNotes.add(call);
  }

  /** Shows each marked reaction the committed state, and claims those that must take a turn. */
  void settle(Transaction transaction) {
    if (size - claimed > 1) {
      Arrays.sort(reactions, claimed, size, BY_AGE);
    }
    for (int i = claimed; i < size; i++) {
      Reaction reaction = reactions[i];
      if (reaction.settleAndClaim(transaction)) {
        reactions[claimed++] = reaction;
      }
    }
    size = claimed;
    if (commitNotes != null && !deliveringNotes) {
      deliverNotes(commitNotes, transaction);
    }
  }

  void dispatch(Strand strand) {
    if (claimed > 0) {
      strand.dispatch(reactions, claimed);
    }
  }

  /** A note may commit in turn. The notes of that commit join the end of the queue. */
  private void deliverNotes(ArrayDeque<Runnable> notes, Transaction transaction) {
    Inputs reader = transaction.reader;
    transaction.reader = null;
    transaction.origin = null;
    deliveringNotes = true;
    try {
      for (Runnable note = notes.poll(); note != null; note = notes.poll()) {
        note.run();
      }
    } finally {
      deliveringNotes = false;
      transaction.reader = reader;
    }
    if (size > claimed) {
      settle(transaction);
    }
  }
}
