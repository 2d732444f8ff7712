package dev.heed.internal.graph;

import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** A reaction to one fixed source. Its edge remembers the value that it last heard. */
abstract class Follower extends Reaction {
  final Edge edge;

  Follower(Source source, @Nullable Executor executor) {
    super(executor);
    edge = new Edge(source, this, null);
  }

  /** The source. */
  public final Source source() {
    return edge.source;
  }

  final void subscribe() {
    Transaction.runLocked(
        transaction -> {
          transaction.markWrites();
          takeBaseline(transaction);
          enrol();
          Node.link(edge, transaction);
        });
    joinOwner();
  }

  /** One that is made inside a batch hears what follows, but must not hear that batch fail. */
  void takeBaseline(Transaction transaction) {
    edge.seen = edge.source.current();
    if (transaction.level > 0) {
      transaction.log(
          new Undo() {
            @Override
            void undo(Transaction failed) {}

            @Override
            void afterRollback(Transaction failed) {
              takeBaseline(failed);
            }
          });
    }
  }

  @Override
  final void detach() {
    Transaction.runLocked(transaction -> Node.unlink(edge, transaction));
    closed();
  }

  /** Called after closing. */
  protected void closed() {}
}
