package dev.heed.internal.graph;

/** A call that must not be made under the lock, put off until the lock is released. */
public final class Task extends Reaction {
  private final Runnable call;

  private Task(Runnable call) {
    super(null);
    this.call = call;
  }

  /** Runs {@code call} now or, inside a batch or computed, once that has ended in any way. */
  public static void afterUnlock(Runnable call) {
    Transaction transaction = Transaction.mine();
    if (transaction == null) {
      call.run();
    } else {
      Task task = new Task(call);
      task.takeSerial();
      task.mark(transaction, null);
    }
  }

  @Override
  boolean settle(Turn turn, Transaction transaction) {
    return true;
  }

  @Override
  boolean isDue(Turn turn) {
    return true;
  }

  @Override
  void runIfDue(Turn turn, Strand strand) {
    call.run();
  }

  @Override
  void detach() {}
}
