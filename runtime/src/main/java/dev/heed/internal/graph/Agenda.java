package dev.heed.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Who has to hear of a transaction's writes, from the first mark to the hand-over to the thread.
 */
final class Agenda {
  /** The marked reactions, the last first. */
  private @Nullable Turn marked;

  /** Those that this thread has claimed, in order. */
  private @Nullable Turn firstClaimed;

  private @Nullable Turn lastClaimed;

  /** Computeds that are marked but whose observers are not yet, linked to spare the stack. */
  private @Nullable Computed spreading;

  private @Nullable ArrayDeque<Runnable> commitNotes;
  private boolean deliveringNotes;

  /** Adds a reaction. If {@code value} is known, that spares a listener the walk down its path. */
  void add(Reaction reaction, @Nullable Object value) {
    Turn turn = new Turn(reaction);
    if (value != null) {
      turn.value = value;
      turn.valueAt = Transaction.version;
    }
    turn.next = marked;
    marked = turn;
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
      computed.markObservers(transaction);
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
    // Settling runs computeds, which may add tasks and effects.
    while (marked != null) {
      Turn turn = marked.next == null ? marked : oldestFirst(marked);
      marked = null;
      while (turn != null) {
        Turn next = turn.next;
        turn.next = null;
        if (turn.reaction.settleAndClaim(turn, transaction)) {
          claimed(turn);
        }
        turn = next;
      }
    }
    if (commitNotes != null && !deliveringNotes) {
      deliverNotes(commitNotes, transaction);
    }
  }

  void dispatch(Strand strand) {
    if (firstClaimed != null) {
      strand.dispatch(firstClaimed);
    }
  }

  private void claimed(Turn turn) {
    if (lastClaimed == null) {
      firstClaimed = turn;
    } else {
      lastClaimed.next = turn;
    }
    lastClaimed = turn;
  }

  /** So that an effect runs before those that it made, which it is about to close. */
  private static Turn oldestFirst(Turn first) {
    List<Turn> turns = new ArrayList<>();
    for (Turn turn = first; turn != null; turn = turn.next) {
      turns.add(turn);
    }
    turns.sort((a, b) -> Long.compare(a.reaction.serial, b.reaction.serial));
    for (int i = 0; i < turns.size(); i++) {
      turns.get(i).next = i + 1 < turns.size() ? turns.get(i + 1) : null;
    }
    return turns.get(0);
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
    if (marked != null) {
      settle(transaction);
    }
  }
}
