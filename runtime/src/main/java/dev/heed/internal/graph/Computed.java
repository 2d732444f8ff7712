package dev.heed.internal.graph;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A cached function of other sources. It is checked and run under the lock. */
public final class Computed extends Source implements Observer {
  /**
   * Ordinarily the check stops at the first changed input, since the function may no longer need
   * the rest; those that it does need are then refreshed from inside it, on the thread's stack.
   * From this nesting on all old inputs are refreshed first, which takes no stack.
   */
  private static final int EAGER_NESTING = 48;

  private static final Failure NEVER_RUN = new Failure(new IllegalStateException());

  final Inputs inputs = new Inputs(this);
  private final Node observers = new Node();
  private final Supplier<? extends @Nullable Object> function;
  private final @Nullable BiPredicate<Object, Object> equality;
  private @Nullable Runnable onObservedChanged;
  private volatile @Nullable String name;

  private @Nullable Object outcome = NEVER_RUN;

  /** False only while it is observed and has had no mark since it was last refreshed. */
  private boolean stale = true;

  /** Whether the function must run, whatever the inputs say. */
  private boolean dirty = true;

  private long refreshedAt = -1;
  private long markedAt = -1;
  private int savedAt;

  /** Whether it is on the transaction's stack, where {@link #caller} is below it. */
  private boolean busy;

  private @Nullable Computed caller;

  /** For the {@link Agenda}'s list. */
  boolean spreading;

  @Nullable Computed nextSpreading;

  /** Caches {@code function}. Results are compared by {@code equality}, or else {@code equals}. */
  public Computed(
      Supplier<? extends @Nullable Object> function,
      @Nullable BiPredicate<Object, Object> equality) {
    this.function = function;
    this.equality = equality;
  }

  /**
   * Calls {@code hook}, outside the lock, after this gains its first or loses its last observer.
   */
  public void onObservedChanged(Runnable hook) {
    onObservedChanged = hook;
  }

  /** The running computed's last result, updated, if it can keep the inputs not yet read. */
  public static @Nullable Object resume(Function<Object, @Nullable Object> update) {
    Transaction transaction = Transaction.mine();
    Computed running = transaction == null ? null : transaction.computing;
    return running == null || running.outcome == null || running.outcome instanceof Failure
        ? null
        : running.inputs.resume(running.outcome, update);
  }

  /** Gives it a name for messages. */
  public void name(String name) {
    this.name = name;
  }

  /** The name that it was given. */
  public @Nullable String name() {
    return name;
  }

  /** What it read in its last run. */
  public List<Source> inputs() {
    return Transaction.locked(transaction -> inputs.sources());
  }

  @Override
  public @Nullable Object get() {
    Transaction transaction = Transaction.mine();
    if (transaction == null || transaction.computing == null) {
      return super.get();
    }
    // Inside a computed nothing is written, so the marks are up to date.
    Object result = !busy && isFresh() ? outcome : update(transaction);
    if (transaction.reader != null) {
      transaction.reader.record(this, result, transaction);
    }
    return Failure.unwrap(result);
  }

  @Override
  public @Nullable Object current() {
    Transaction outer = Transaction.mine();
    if (outer != null) {
      return read(outer);
    }
    Transaction transaction = Transaction.acquire();
    try {
      return read(transaction);
    } finally {
      transaction.release();
    }
  }

  /** A reader that missed a result may hold one that only {@link #equality} takes for this one. */
  @Override
  protected boolean same(Object a, Object b) {
    return (equality == null || equality.test(a, b)) && a.equals(b);
  }

  @Override
  public Node node() {
    return observers;
  }

  @Override
  public Computed upstream() {
    return this;
  }

  @Override
  public void mark(Transaction transaction, @Nullable Object value) {
    if (becomeStale()) {
      markObservers(transaction);
    }
  }

  /** Passes a mark on. It follows one observing computed itself, and queues only the others. */
  void markObservers(Transaction transaction) {
    for (Computed computed = this; computed != null; ) {
      Computed followed = null;
      for (Edge edge = computed.observers.first; edge != null; edge = edge.next) {
        edge.suspect = true;
        if (!(edge.observer instanceof Computed observer)) {
          edge.observer.mark(transaction, null);
        } else if (observer.becomeStale()) {
          if (followed != null) {
            transaction.agenda.spreadFrom(followed);
          }
          followed = observer;
        }
      }
      computed = followed;
    }
  }

  /** Returns false if it has had this mark already. */
  private boolean becomeStale() {
    boolean first = markedAt != Transaction.version;
    markedAt = Transaction.version;
    stale |= first;
    return first;
  }

  void observedChanged(boolean observed, Transaction transaction) {
    stale = !observed || refreshedAt != Transaction.version;
    if (onObservedChanged != null) {
      Task.afterUnlock(onObservedChanged);
    }
  }

  private boolean isFresh() {
    return !stale || refreshedAt == Transaction.version;
  }

  private @Nullable Object read(Transaction transaction) {
    transaction.markWrites();
    return !busy && isFresh() ? outcome : update(transaction);
  }

  private @Nullable Object update(Transaction transaction) {
    if (busy) {
      throw cycle(transaction);
    }
    Computed base = transaction.computing;
    try {
      refresh(transaction);
      return outcome;
    } catch (Error error) {
      // No calls until the stack is in order: there may be no room for one.
      for (Computed top = transaction.computing; top != null && top != base; top = top.caller) {
        top.busy = false;
      }
      transaction.computing = base;
      if (base != null) {
        throw error;
      }
      return new Failure(error instanceof StackOverflowError ? tooDeep(error) : error);
    }
  }

  /** Refreshes this and the stale computeds that it needs, without recursion. */
  private void refresh(Transaction transaction) {
    Computed base = transaction.computing;
    Computed top = push(transaction);
    while (top != null && top != base) {
      Computed needed = top.checkInputs(transaction.nesting >= EAGER_NESTING);
      if (needed != null) {
        top = needed.push(transaction);
      } else {
        Object before = top.outcome;
        if (top.dirty) {
          top.run(transaction);
        }
        Computed below = top.pop(transaction);
        if (below != null && below != base && top.outcome != before) {
          below.inputChanged(top, before);
        }
        top = below;
      }
    }
  }

  /** Spares the check a second comparison of the values that {@code input} has just compared. */
  private void inputChanged(Computed input, @Nullable Object before) {
    Edge edge = inputs.get(inputs.cursor);
    dirty |= edge.source == input && edge.seen == before;
  }

  private Computed push(Transaction transaction) {
    busy = true;
    inputs.cursor = 0;
    caller = transaction.computing;
    transaction.computing = this;
    return this;
  }

  private @Nullable Computed pop(Transaction transaction) {
    Computed below = caller;
    busy = false;
    caller = null;
    stale = !observers.isObserved();
    refreshedAt = Transaction.version;
    transaction.computing = below;
    return below;
  }

  /**
   * Goes on checking. Returns a computed to refresh first, or null once {@link #dirty} is known.
   */
  private @Nullable Computed checkInputs(boolean eager) {
    for (; inputs.cursor < inputs.size() && (eager || !dirty); inputs.cursor++) {
      Edge edge = inputs.get(inputs.cursor);
      if (edge.suspect) {
        Computed upstream =
            edge.source instanceof Computed direct ? direct : edge.source.upstream();
        if (upstream != null && upstream.busy) {
          dirty = true;
        } else if (upstream != null && !upstream.isFresh()) {
          return upstream;
        } else if (edge.hasChanged()) {
          dirty = true;
        }
      }
    }
    return null;
  }

  private void run(Transaction transaction) {
    if (transaction.hasWrites() && savedAt < transaction.level) {
      transaction.log(new Saved());
      savedAt = transaction.level;
    }
    Inputs outerReader = transaction.reader;
    Object result;
    inputs.begin();
    transaction.reader = inputs;
    transaction.nesting++;
    try {
      result = function.get();
      transaction.reader = null;
      if (equality == null ? sameOutcome(outcome, result) : keeps(equality, result)) {
        result = outcome;
      }
    } catch (VirtualMachineError notTheFunctionsFault) {
      outcome = NEVER_RUN;
      throw notTheFunctionsFault;
    } catch (Throwable error) {
      result = outcome instanceof Failure old && old.cause == error ? old : new Failure(error);
    } finally {
      transaction.reader = outerReader;
      transaction.nesting--;
    }
    inputs.finish(observers.isObserved(), transaction);
    if (outcome != result) {
      outcome = result;
    }
    dirty = false;
    if (inputs.size() == 0 && !(result instanceof Failure)) {
      Errors.readNothing(this);
    }
  }

  private boolean keeps(BiPredicate<Object, Object> test, @Nullable Object result) {
    return result != null
        && outcome != null
        && outcome != result
        && !(outcome instanceof Failure)
        && test.test(outcome, result);
  }

  /**
   * An edge from the reader to this would close a ring in the graph. The reader takes on, instead,
   * all that the ring has read so far: only a change there can open it.
   */
  private IllegalStateException cycle(Transaction transaction) {
    Inputs reader = transaction.reader;
    StringBuilder ring = new StringBuilder(toString());
    for (Computed member = transaction.computing; member != null; member = member.caller) {
      ring.insert(0, member + " -> ");
      for (int i = 0; reader != null && reader != member.inputs && i < member.inputs.cursor; i++) {
        Edge edge = member.inputs.get(i);
        reader.record(edge.source, edge.seen, transaction);
      }
      if (member == this) {
        break;
      }
    }
    return new IllegalStateException(
        "A computed depends on itself, in the cycle " + ring + ". Break one of those reads.");
  }

  private IllegalStateException tooDeep(Error overflow) {
    return new IllegalStateException(
        "Cannot read "
            + this
            + ": its inputs nest too deeply for this thread's stack. Read each computed of a long"
            + " chain as you build it, or use a thread with a larger stack.",
        overflow);
  }

  @Override
  public String toString() {
    String given = name;
    return given != null ? given : "computed@" + Integer.toHexString(hashCode());
  }

  /**
   * The result from before a batch. Running the function again would not do: its new result need
   * not equal the old one, and then observers would hear of a batch that never happened.
   */
  private final class Saved extends Undo {
    private final @Nullable Object earlier = outcome;
    private final int earlierSavedAt = savedAt;
    private final Edge[] reads = new Edge[inputs.size()];

    Saved() {
      for (int i = 0; i < reads.length; i++) {
        reads[i] = new Edge(inputs.get(i).source, Computed.this, inputs.get(i).seen);
      }
    }

    @Override
    void undo(Transaction transaction) {
      savedAt = earlierSavedAt;
      outcome = earlier;
      dirty = earlier == NEVER_RUN;
      inputs.begin();
      for (Edge read : reads) {
        inputs.record(read.source, read.seen, transaction);
      }
      inputs.finish(observers.isObserved(), transaction);
      for (int i = 0; i < inputs.size(); i++) {
        inputs.get(i).suspect = true;
      }
      Transaction.version++;
      mark(transaction, null);
    }

    @Override
    boolean passTo(int level) {
      savedAt = level;
      return earlierSavedAt < level;
    }
  }
}
