package dev.heed.tools;

import dev.heed.Debug;
import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableLong;
import dev.heed.ReadonlyObservable;
import dev.heed.spi.Commits;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that arrives later, as three observables.
 *
 * <pre>{@code
 * Async<User> user = Async.of(() -> api.fetchUser(userId.get()));
 * Heed.observe(() -> show(user.loading().get(), user.value().get(), user.error().get()));
 * }</pre>
 *
 * <p>It needs no closing: like a computed, it does nothing unless it is read or observed. Only a
 * newer run cancels a future; the last observer's leaving does not.
 *
 * @param <T> the type of the value
 */
public final class Async<T extends @Nullable Object> {
  private final Supplier<? extends CompletableFuture<? extends T>> function;
  private final ObservableLong refreshes = Heed.observable(0L);
  private final ReadonlyObservable<Run> run = Heed.computed(this::start, this::handOver);
  private final ReadonlyObservable<Boolean> loading = Heed.computed(() -> state().loading);
  private final ReadonlyObservable<@Nullable Throwable> error = Heed.computed(() -> state().error);
  private final ReadonlyObservable<@Nullable T> value = Heed.computed(() -> run.get().value());

  // These are touched only under the write lock. Which run counts is known only once the
  // transaction that started one has ended, since a rollback brings the run before it back.
  private final List<Run> uncancelled = new ArrayList<>();
  private @Nullable Run heir;
  private boolean confirming;

  private Async(Supplier<? extends CompletableFuture<? extends T>> function) {
    this.function = function;
    Debug.name(loading, "async.loading");
    Debug.name(error, "async.error");
    Debug.name(value, "async.value");
  }

  /** The outcome of {@code future}, which is never cancelled. */
  public static <T extends @Nullable Object> Async<T> of(CompletableFuture<? extends T> future) {
    Objects.requireNonNull(future, "future");
    return new Async<>(() -> future);
  }

  /**
   * The outcome of the future that {@code function} returns.
   *
   * <p>The function runs as a computed does: at first use, again when what it read has changed, and
   * under the write lock, so it should start the work and not wait for it. It cannot write, and nor
   * can a stage that it chains to a future that is complete already. Only its own reads are
   * tracked, not those of the work. The future of an outdated run is cancelled, and its outcome is
   * ignored; if others share that future, return its {@code copy()}.
   */
  public static <T extends @Nullable Object> Async<T> of(
      Supplier<? extends CompletableFuture<? extends T>> function) {
    return new Async<>(Objects.requireNonNull(function, "function"));
  }

  /** Whether the current run has yet to end. */
  public ReadonlyObservable<Boolean> loading() {
    return loading;
  }

  /** The latest result, which stays while a later run loads or fails; null before the first. */
  public ReadonlyObservable<@Nullable T> value() {
    return value;
  }

  /** Why the current run failed, out of its {@code CompletionException}; otherwise null. */
  public ReadonlyObservable<@Nullable Throwable> error() {
    return error;
  }

  /** Outdates the current run, as a change of input would. */
  public void refresh() {
    refreshes.increment();
  }

  private State<T> state() {
    return run.get().state.get();
  }

  private Run start() {
    refreshes.get();
    CompletableFuture<? extends T> future;
    try {
      future = Objects.requireNonNull(function.get(), "An Async's function returned no future");
    } catch (RuntimeException thrown) {
      future = CompletableFuture.failedFuture(thrown);
    }
    Run started = new Run(future);
    heir = started;
    uncancelled.add(started);
    started.follow();
    // Or an input that differs at every read would have each confirmation ask for the next.
    if (!confirming) {
      Commits.outside(this::cancelOutdated);
    }
    return started;
  }

  /**
   * Passes the latest result on to a run that has just started. This is the computed's equality
   * test, since only the computed knows the run before: another thread's may be unconfirmed, and
   * this thread's rolled back.
   */
  private boolean handOver(Run last, Run next) {
    if (next == heir) {
      heir = null;
      next.earlier = Heed.<@Nullable T>untracked(last::value);
    }
    return false;
  }

  private void cancelOutdated() {
    List<CompletableFuture<?>> outdated = new ArrayList<>();
    Heed.batch(
        () -> {
          Run current = confirm();
          uncancelled.stream()
              .filter(other -> other.future != current.future)
              .forEach(other -> outdated.add(other.future));
          uncancelled.clear();
          uncancelled.add(current);
        });
    outdated.forEach(future -> future.cancel(true));
  }

  private Run confirm() {
    confirming = true;
    try {
      return run.peek();
    } finally {
      confirming = false;
    }
  }

  /** Compared by identity: only the three observables need to compare what is in it. */
  private static final class State<T extends @Nullable Object> {
    final boolean loading;
    final @Nullable T value;
    final @Nullable Throwable error;

    State(boolean loading, @Nullable T value, @Nullable Throwable error) {
      this.loading = loading;
      this.value = value;
      this.error = error;
    }
  }

  /** One call of the function. Each has its own state, so a late outcome has nowhere to land. */
  private final class Run {
    final CompletableFuture<? extends T> future;
    final Observable<State<T>> state;
    private final CompletableFuture<State<T>> outcome;
    @Nullable T earlier;

    Run(CompletableFuture<? extends T> future) {
      this.future = future;
      outcome =
          future.handle(
              (result, thrown) ->
                  thrown == null
                      ? new State<>(false, result, null)
                      : new State<>(false, null, unwrap(thrown)));
      state = Heed.observable(outcome.getNow(new State<>(true, null, null)));
    }

    @Nullable T value() {
      State<T> now = state.get();
      return now.loading || now.error != null ? earlier : now.value;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Setting a root of its own cannot fail.
    void follow() {
      outcome.thenAccept(ended -> Commits.outside(() -> state.set(ended)));
    }
  }

  private static Throwable unwrap(Throwable thrown) {
    Throwable cause = thrown.getCause();
    return thrown instanceof CompletionException && cause != null ? cause : thrown;
  }
}
