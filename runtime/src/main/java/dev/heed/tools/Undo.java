package dev.heed.tools;

import dev.heed.Change;
import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableLong;
import dev.heed.ReadonlyObservable;
import dev.heed.Scope;
import dev.heed.Subscription;
import dev.heed.internal.state.Handle;
import dev.heed.internal.state.Path;
import dev.heed.spi.Commit;
import dev.heed.spi.Commits;
import dev.heed.spi.MergingOrigin;
import dev.heed.spi.Observation;
import dev.heed.spi.Schema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Undo and redo for a root or any part of one. Each commit that changes it, and so each batch, is
 * one step. What listeners and effects write in answer to it, on its thread, is part of that step.
 *
 * <pre>{@code
 * Undo<List<Todo>> undo = Undo.of(app.todos());
 * app.todos().removeKey(7L);
 * undo.undo();
 * Heed.observe(() -> redoButton.setEnabled(undo.canRedo().get()));
 * }</pre>
 *
 * <p>Steps are snapshots that share all they have in common. To undo the removal of a row, track
 * its list: a row that is gone refuses writes, those of an undo too, and a row without a key stands
 * for whichever row has its position. A step back to null is a {@link Observable#delete() delete},
 * so track the container, too, if its rows or entries may hold null. It records until it, or the
 * scope inside which it was made, is closed.
 *
 * <p>What a sync brings is no step, and an undo leaves it in place unless the step changed the same
 * value. A load from storage, or a sync's change of user, {@linkplain #clearAll ends all steps}.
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

  /** Counts the calls of {@link #clearAll} for the target's root. */
  private final ObservableLong era;

  private final ReadonlyObservable<Boolean> canUndo;
  private final ReadonlyObservable<Boolean> canRedo;
  private final Scope scope = Scope.create();

  /** Whether the last commit was an undo or a redo, or an answer to one. Guarded by the lock. */
  private boolean jumped;

  /** Null until somebody else has changed the target. Guarded by the lock. */
  private @Nullable MergingOrigin others;

  private Undo(Observable<T> target, HistoryOptions options) {
    this.target = target;
    era = eraOf(target);
    done = new Steps<>(target, Objects.requireNonNull(options, "options"));
    undone = new Steps<>(target, options);
    canUndo = Heed.computed(() -> !done.isEmpty());
    canRedo = Heed.computed(() -> !undone.isEmpty());
  }

  /** Keeps the last 100 steps of {@code target}. */
  public static <T extends @Nullable Object> Undo<T> of(Observable<T> target) {
    return of(target, HistoryOptions.defaults());
  }

  /**
   * Keeps the steps of {@code target}.
   *
   * @throws IllegalArgumentException if {@code target} is a link, or a path into one
   */
  public static <T extends @Nullable Object> Undo<T> of(
      Observable<T> target, HistoryOptions options) {
    Schema schema = Schema.of(target);
    if (schema != null && schema.isComputed()) {
      throw new IllegalArgumentException(
          "Cannot undo a link: a change of its target would look like an edit, and be undone in"
              + " the wrong place. Track the state that it writes to, such as the list.");
    }
    Undo<T> undo = new Undo<>(target, options);
    undo.scope.run(undo::start);
    return undo;
  }

  /**
   * Forgets the steps of each undo that tracks the root of {@code observable} or a part of it.
   * Inside a batch, that batch is no step either.
   */
  public static void clearAll(ReadonlyObservable<?> observable) {
    eraOf(observable).increment();
  }

  private static ObservableLong eraOf(ReadonlyObservable<?> observable) {
    ObservableLong fresh = Heed.observable(0L);
    return observable instanceof Handle handle
        ? (ObservableLong) Path.of(handle).base().shared().get(Undo.class, key -> fresh)
        : fresh;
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

  /**
   * Keeps the next change from {@linkplain HistoryOptions#mergeWithin merging} into this step.
   * Inside a batch, it makes that batch a step of its own.
   */
  public void endStep() {
    done.endStep();
    Commits.outside(done::endStep);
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
              return new Position<>(target.get(), era.get());
            });
    Heed.batch(
        () -> {
          expected.set(position.peek());
          Commits.observe(position, commit -> Heed.batch(() -> hear(commit)));
        });
    Heed.onCleanUp(() -> Commits.outside(this::clear));
  }

  private void hear(Commit<Position<T>> commit) {
    Change<Position<T>> change = commit.change();
    if (expected.peek() == null) {
      expected.set(change.previous());
    }
    boolean sameEra = change.value().era == change.previous().era;
    if (sameEra && commit.origin() instanceof MergingOrigin origin) {
      others = origin;
      jumped = true;
      done.endStep();
      expected.set(change.value());
    } else if (sameEra && commit.isFollowUp() && jumped) {
      // As a step, the answer to an undo would end redo, and the next undo would take it back.
      expected.set(change.value());
    } else {
      jumped = !arriveAt(change.value(), commit.isFollowUp());
    }
  }

  private void jump() {
    expected.set(here());
    jumps.increment();
  }

  private Position<T> here() {
    return new Position<>(target.peek(), era.peek());
  }

  /** Returns whether there was a change to record. */
  private boolean arriveAt(Position<T> position, boolean join) {
    Position<T> from = Objects.requireNonNullElse(expected.peek(), position);
    Change<T> change = Change.between(target, from.value, position.value);
    boolean edited = from.era == position.era && !change.edits().isEmpty();
    if (edited) {
      done.record(change, join);
      undone.clear();
    } else if (from.era != position.era) {
      done.clear();
      undone.clear();
    }
    expected.set(position);
    return edited;
  }

  private boolean travel(Steps<T> from, Steps<T> to) {
    boolean[] moved = new boolean[1];
    Observation.detached(() -> Commits.batch(this, () -> moved[0] = step(from, to)));
    return moved[0];
  }

  @SuppressWarnings("unchecked")
  private boolean step(Steps<T> from, Steps<T> to) {
    if (scope.isClosed()) {
      return false;
    }
    // Inside a batch there may be writes that no commit has recorded yet.
    arriveAt(here(), false);
    if (from.isEmpty()) {
      return false;
    }
    History.Entry<T> entry = from.pop();
    T value = from == done ? entry.change().previous() : entry.change().value();
    Schema schema = Schema.of(target);
    if (others != null && schema != null) {
      T base = from == done ? entry.change().value() : entry.change().previous();
      value = (T) others.merge(schema, base, value, target.peek());
    }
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
    final long era;

    Position(T value, long era) {
      this.value = value;
      this.era = era;
    }
  }
}
