package dev.heed.postgres;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs actions on a {@link SharedDocument}, or on a part of it.
 *
 * <p>An action runs at once on the calling thread, as a batch, so its writes show when the call
 * returns. If another client turns out to have committed first, it is reverted and runs again on
 * the new state, on another thread and any number of times. It should therefore read what it
 * decides on from the document, change nothing else, and not block.
 *
 * <p>Its future completes at the commit, with the outcome of the run that counted. An action that
 * throws writes nothing, and fails its future with that exception once the state that it saw is
 * known to be the latest. The future can also fail with:
 *
 * <ul>
 *   <li>a {@code RemoteException} of the kind {@code REFUSED}, if the action cannot be stored or
 *       the document cannot be read; it was not applied;
 *   <li>a {@code CancellationException}, if the document was closed first; it was not applied;
 *   <li>a {@code RemoteException} of the kind {@code UNKNOWN}, if the server never told the outcome
 *       of the commit.
 * </ul>
 *
 * <p>Cancelling a future does not stop its action. Any thread may call any method; inside a batch,
 * a computed or another action, or once the document is closed, those that run an action throw
 * {@link IllegalStateException}.
 *
 * @param <O> the wrapper that an action is given
 */
public sealed class Actions<O> permits SharedDocument {
  final CommitLoop<?> loop;
  private final Supplier<O> part;

  Actions(CommitLoop<?> loop, Supplier<O> part) {
    this.loop = loop;
    this.part = part;
  }

  /** Runs {@code action}: {@code shared.run(board -> board.votes().increment())}. */
  public final CompletableFuture<@Nullable Void> run(Consumer<? super O> action) {
    return run(action, () -> {});
  }

  /**
   * The same, and calls {@code onRevert} each time that a run is reverted: in the same batch, on
   * the state without the action, and before it runs again. What the hook throws goes to the error
   * handler.
   */
  public final CompletableFuture<@Nullable Void> run(
      Consumer<? super O> action, Runnable onRevert) {
    Objects.requireNonNull(action, "action");
    return this.<@Nullable Void>call(
        wrapper -> {
          action.accept(wrapper);
          return null;
        },
        onRevert);
  }

  /** The same as {@link #run(Consumer)}, for an action with a result. */
  public final <V extends @Nullable Object> CompletableFuture<V> call(
      Function<? super O, ? extends V> action) {
    return call(action, () -> {});
  }

  /** The same as {@link #run(Consumer, Runnable)}, for an action with a result. */
  public final <V extends @Nullable Object> CompletableFuture<V> call(
      Function<? super O, ? extends V> action, Runnable onRevert) {
    Objects.requireNonNull(action, "action");
    Objects.requireNonNull(onRevert, "onRevert");
    Action<V> made = new Action<V>(() -> action.apply(part.get()), onRevert);
    loop.submit(made);
    return made.future;
  }

  /**
   * Actions on a subtree: {@code shared.at(board -> board.cards().byKey(id))}. {@code path} is
   * followed anew for each run.
   */
  public final <P> Actions<P> at(Function<? super O, ? extends P> path) {
    Objects.requireNonNull(path, "path");
    return new Actions<>(loop, () -> path.apply(part.get()));
  }
}
