package dev.heed.spi;

import dev.heed.Change;
import dev.heed.Heed;
import dev.heed.ReadonlyObservable;
import dev.heed.Subscription;
import dev.heed.internal.graph.CommitListener;
import dev.heed.internal.graph.Task;
import dev.heed.internal.graph.Transaction;
import dev.heed.internal.state.Handle;
import dev.heed.internal.state.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Every commit, in order and unmerged, with a tag for its origin.
 *
 * <pre>{@code
 * Commits.observe(todos, commit -> {
 *   if (commit.origin() != SERVER) outbox.add(commit.change().edits());
 * });
 * Commits.batch(SERVER, () -> todos.put(fromServer));
 * }</pre>
 */
public final class Commits {
  private Commits() {}

  /**
   * Calls {@code observer} for each commit that leaves {@code observable} different.
   *
   * <p>It runs once the commit is visible, before any listener, and <b>still under the write
   * lock</b>, so it must not block. What it writes is a commit of its own, and no other thread
   * writes in between. What it throws goes to the error handler. Like a listener, it belongs to the
   * scope or effect inside which it was made.
   */
  public static <T extends @Nullable Object> Subscription observe(
      ReadonlyObservable<T> observable, Consumer<? super Commit<T>> observer) {
    ReadonlyObservable<T> own =
        observable instanceof Handle ? observable : Heed.computed(observable);
    Observer<T> subscription = new Observer<>(own, Objects.requireNonNull(observer, "observer"));
    subscription.start();
    return subscription;
  }

  /**
   * A {@linkplain Heed#batch batch} whose commit carries {@code origin}. Inside another batch it
   * makes no commit of its own, and the tag is dropped.
   */
  public static void batch(Object origin, Runnable writes) {
    Objects.requireNonNull(origin, "origin");
    Transaction.batch(
        transaction -> {
          transaction.tag(origin);
          writes.run();
        });
  }

  /**
   * Runs {@code task} outside any transaction: at once, or, if this thread is in a batch, a
   * computed or a commit observer, when it lets go of the lock, even after a rollback. Use it to
   * store what the outside world said, which a rollback must not lose.
   */
  public static void outside(Runnable task) {
    Task.afterUnlock(Objects.requireNonNull(task, "task"));
  }

  record Heard<T extends @Nullable Object>(
      Change<T> change, @Nullable Object origin, boolean isFollowUp) implements Commit<T> {}

  private static final class Observer<T extends @Nullable Object> extends CommitListener
      implements Subscription {
    private final ReadonlyObservable<T> observable;
    private final Consumer<? super Commit<T>> observer;

    Observer(ReadonlyObservable<T> observable, Consumer<? super Commit<T>> observer) {
      super(Path.of((Handle) observable));
      this.observable = observable;
      this.observer = observer;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"})
    protected void hear(
        @Nullable Object previous,
        @Nullable Object value,
        @Nullable Object origin,
        boolean followUp) {
      Change<T> change = Change.between(observable, (T) previous, (T) value);
      observer.accept(new Heard<>(change, origin, followUp));
    }
  }
}
