package dev.heed.postgres;

import dev.heed.Change;
import dev.heed.Observable;
import dev.heed.spi.Observation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the observable at the committed value with the pending actions on top. Call it only inside
 * a batch, so that listeners see a revert and the runs after it as one change.
 */
final class ActionQueue<T> {
  private final Observable<T> observable;
  private final Consumer<Action<?>> settled;
  private final List<Action<?>> actions = new ArrayList<>();

  /** The committed value, and then the value after each action. */
  private final List<T> states = new ArrayList<>();

  /** Whether the program made the latest change. */
  boolean isLocal;

  ActionQueue(Observable<T> observable, Consumer<Action<?>> settled) {
    this.observable = observable;
    this.settled = settled;
    states.add(observable.peek());
  }

  int size() {
    return actions.size();
  }

  List<T> states() {
    return List.copyOf(states);
  }

  void add(Action<?> action) {
    T before = shown();
    run(action);
    isLocal |= differ(before, shown());
  }

  /** The first {@code count} actions are committed as they last ran. */
  void commit(int count) {
    actions.subList(0, count).forEach(settled);
    actions.subList(0, count).clear();
    states.subList(0, count).clear();
  }

  /** Runs the pending actions again on {@code committed}. */
  void rebase(T committed) {
    // First, since the model may refuse it, and then nothing has changed.
    observable.set(committed);
    replay(observable.peek(), index -> null);
  }

  /** Takes out each action for whose position there is a failure, and runs the others again. */
  void drop(IntFunction<@Nullable Throwable> failures) {
    if (actions.isEmpty()) {
      return;
    }
    try {
      observable.set(states.get(0));
    } catch (RuntimeException itsParentRefusesIt) {
      Observation.report(itsParentRefusesIt);
    }
    replay(states.get(0), failures);
  }

  boolean differ(T one, T other) {
    return !Change.between(observable, one, other).edits().isEmpty();
  }

  /** The observable has just been set to {@code committed}. */
  private void replay(T committed, IntFunction<@Nullable Throwable> failures) {
    T before = shown();
    List<Action<?>> again = List.copyOf(actions);
    actions.clear();
    states.clear();
    states.add(committed);
    for (int i = again.size() - 1; i >= 0; i--) {
      again.get(i).reverted(this::requireUntouched);
    }
    for (int i = 0; i < again.size(); i++) {
      Throwable failure = failures.apply(i);
      if (failure == null) {
        run(again.get(i));
      } else {
        again.get(i).fail(failure);
        settled.accept(again.get(i));
      }
    }
    isLocal = isLocal && !differ(before, shown());
  }

  private void run(Action<?> action) {
    boolean applied = action.run(this::requirePresent);
    actions.add(action);
    states.add(applied ? observable.peek() : shown());
  }

  private T shown() {
    return states.get(states.size() - 1);
  }

  private void requirePresent() {
    if (observable.peek() == null) {
      throw new IllegalStateException("Cannot delete a shared document. Set it to an empty value.");
    }
  }

  private void requireUntouched() {
    if (differ(shown(), observable.peek())) {
      throw new IllegalStateException(
          "Cannot write the document in onRevert. Do it in the action.");
    }
  }
}
