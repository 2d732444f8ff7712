package dev.heed.internal.graph;

import org.jspecify.annotations.Nullable;

/** Hears every commit that changes one source: in order, unmerged, and still under the lock. */
public abstract class CommitListener extends Follower {
  /** Where the last commit that was no follow-up was made. */
  private @Nullable Strand leadStrand;

  private long leadCascade;
  private int leadDepth;

  /** Makes a listener that hears nothing before {@link #start}. */
  protected CommitListener(Source source) {
    super(source, null);
  }

  /** Delivers one commit, which is a follow-up if a reaction to an earlier one made it. */
  protected abstract void hear(
      @Nullable Object previous, @Nullable Object value, @Nullable Object origin, boolean followUp);

  /** Subscribes. */
  public final void start() {
    subscribe();
  }

  @Override
  final boolean settle(Turn turn, Transaction transaction) {
    Object origin = transaction.origin;
    Strand strand = transaction.strand;
    int depth = strand.depth + 1;
    try {
      Object previous = edge.seen;
      Object value = edge.source.peek();
      if (!edge.source.sameOutcome(previous, value)) {
        edge.seen = value;
        Object known = previous instanceof Failure ? null : previous;
        boolean followUp = isFollowUp(strand);
        Runnable call = () -> hear(known, value, origin, followUp);
        transaction.agenda.note(() -> deliver(call, strand, depth));
      }
    } catch (Throwable error) {
      Task.afterUnlock(() -> Errors.report(error));
    }
    return false;
  }

  private boolean isFollowUp(Strand strand) {
    if (strand == leadStrand && strand.cascade == leadCascade && strand.depth > leadDepth) {
      return true;
    }
    leadStrand = strand;
    leadCascade = strand.cascade;
    leadDepth = strand.depth;
    return false;
  }

  private void deliver(Runnable call, Strand strand, int depth) {
    int outerDepth = strand.depth;
    Owner outerOwner = strand.owner;
    strand.depth = depth;
    strand.owner = owner;
    try {
      if (!closed) {
        call.run();
      }
    } catch (Throwable error) {
      Task.afterUnlock(() -> Errors.report(error));
    } finally {
      strand.depth = outerDepth;
      strand.owner = outerOwner;
    }
  }

  @Override
  final boolean isDue(Turn turn) {
    return false;
  }

  @Override
  final void runIfDue(Turn turn, Strand strand) {}
}
