package dev.heed.tools;

import dev.heed.Change;
import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableLong;
import dev.heed.ReadonlyObservable;
import dev.heed.Scope;
import dev.heed.Subscription;
import dev.heed.spi.Commits;
import dev.heed.spi.Observation;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Undo and redo for a root or any part of one. Each commit that changes it, and so each batch, is
 * one step.
 *
 * <pre>{@code
 * Undo<List<Todo>> undo = Undo.of(app.todos());
 * app.todos().removeKey(7L);
 * undo.undo();
 * Heed.observe(() -> redoButton.setEnabled(undo.canRedo().get()));
 * }</pre>
 *
 * <p>Steps are snapshots that share all they have in common. To undo the removal of a row, track
 * its list: a row that is gone refuses writes, those of an undo too. A step back to null is a
 * {@link Observable#delete() delete}, so track the container, too, if its rows or entries may hold
 * null. It records until it, or the scope inside which it was made, is closed.
 *
 * @param <T> the type of the value
 */
public final class Undo<T extends @Nullable Object> implements Subscription {
  private final Observable<T> target;
  private final Steps<T> done;
  private final Steps<T> undone;

  /**
   * The value at which the steps end. A commit that arrives at it was an undo or a redo. It is null
   * only if the batch that made this object was rolled back, and then only until the next commit.
   */
  @SuppressWarnings("NullAway") // It does not see that the type argument takes null.
  private final Observable<@Nullable Position<T>> expected =
      Heed.<@Nullable Position<T>>observable(null);

  /** Counts undos, redos and clearings: a batch may make one and still leave the target equal. */
  private final ObservableLong jumps = Heed.observable(0L);

  private final ReadonlyObservable<Boolean> canUndo;
  private final ReadonlyObservable<Boolean> canRedo;
  private final Scope scope = Scope.create();

  private Undo(Observable<T> target, HistoryOptions options) {
    this.target = target;
    done = new Steps<>(target, Objects.requireNonNull(options, "options"));
    undone = new Steps<>(target, options);
    canUndo = Heed.computed(() -> !done.isEmpty());
    canRedo = Heed.computed(() -> !undone.isEmpty());
  }

  /** Keeps the last 100 steps of {@code target}. */
  public static <T extends @Nullable Object> Undo<T> of(Observable<T> target) {
    return of(target, HistoryOptions.defaults());
  }

  /** Keeps the steps of {@code target}. */
  public static <T extends @Nullable Object> Undo<T> of(
      Observable<T> target, HistoryOptions options) {
    Undo<T> undo = new Undo<>(target, options);
    undo.scope.run(undo::start);
    return undo;
  }

  /**
   * Takes back the last step, and tells whether there was one. If the target refuses the old value,
   * that exception is thrown and the step stays. The commit's origin is this object.
   */
  public boolean undo() {
    return travel(done, undone);
  }

  /** Repeats the last step that was undone, and tells whether there was one. */
  public boolean redo() {
    return travel(undone, done);
  }

  /** Whether {@link #undo()} has a step to take back. */
  public ReadonlyObservable<Boolean> canUndo() {
    return canUndo;
  }

  /** Whether {@link #redo()} has a step to repeat. Any new change ends that. */
  public ReadonlyObservable<Boolean> canRedo() {
    return canRedo;
  }

  /** Keeps the next change from {@linkplain HistoryOptions#mergeWithin merging} into this step. */
  public void endStep() {
    done.endStep();
  }

  /** Forgets all steps, as after loading another document. */
  public void clear() {
    Heed.batch(
        () -> {
          done.clear();
          undone.clear();
          jump();
        });
  }

  /** Stops recording, and forgets all steps. */
  @Override
  public void close() {
    scope.close();
  }

  private void start() {
    ReadonlyObservable<Position<T>> position =
        Heed.computed(
            () -> {
              jumps.get();
              return new Position<>(target.get());
            });
    Heed.batch(
        () -> {
          expected.set(position.peek());
          Commits.observe(position, commit -> Heed.batch(() -> hear(commit.change())));
        });
    Heed.onCleanUp(() -> Commits.outside(this::clear));
  }

  private void hear(Change<Position<T>> change) {
    if (expected.peek() == null) {
      expected.set(change.previous());
    }
    arriveAt(change.value());
  }

  private void jump() {
    expected.set(new Position<>(target.peek()));
    jumps.increment();
  }

  private void arriveAt(Position<T> position) {
    Position<T> from = Objects.requireNonNullElse(expected.peek(), position);
    Change<T> change = Change.between(target, from.value, position.value);
    if (!change.edits().isEmpty()) {
      done.record(change);
      undone.clear();
    }
    expected.set(position);
  }

  private boolean travel(Steps<T> from, Steps<T> to) {
    boolean[] moved = new boolean[1];
    Observation.detached(() -> Commits.batch(this, () -> moved[0] = step(from, to)));
    return moved[0];
  }

  private boolean step(Steps<T> from, Steps<T> to) {
    if (scope.isClosed()) {
      return false;
    }
    // Inside a batch there may be writes that no commit has recorded yet.
    arriveAt(new Position<>(target.peek()));
    if (from.isEmpty()) {
      return false;
    }
    History.Entry<T> entry = from.pop();
    T value = from == done ? entry.change().previous() : entry.change().value();
    if (value == null) {
      // A map entry that did not exist must go, not stay with a null value.
      target.delete();
    } else {
      target.set(value);
    }
    to.push(entry);
    done.endStep();
    jump();
    return true;
  }

  /** Compared by identity: only the target knows how to compare what is in it. */
  private static final class Position<T extends @Nullable Object> {
    final T value;

    Position(T value) {
      this.value = value;
    }
  }
}
