package dev.heed.spi;

import dev.heed.Heed;
import dev.heed.ReadonlyArray;
import dev.heed.ReadonlyObservable;
import dev.heed.internal.graph.Computed;
import dev.heed.internal.graph.Errors;
import dev.heed.internal.graph.Outside;
import dev.heed.internal.graph.Owner;
import dev.heed.internal.graph.Tracking;
import dev.heed.internal.state.Handle;
import dev.heed.internal.state.Listable;
import dev.heed.internal.state.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What it takes to build a new kind of observable out of computeds and effects.
 *
 * <pre>{@code
 * ObservableBoolean wanted = Heed.observable(false);
 * ReadonlyObservable<List<Todo>> rows = Observation.computed(cache::get, wanted::set);
 * Observation.detached(() -> wanted.onChange(change -> poller.setEnabled(change.value())));
 * }</pre>
 */
public final class Observation {
  private Observation() {}

  /**
   * A computed that tells {@code observed} when it has gained its first listener or effect, direct
   * or not, and when it has lost its last.
   *
   * <p>{@code observed} runs in a batch of its own, just after the fact, and may be told the same
   * thing twice. Have it write an observable, and let an effect do the rest.
   */
  public static <T extends @Nullable Object> ReadonlyObservable<T> computed(
      Supplier<? extends T> function, Consumer<Boolean> observed) {
    Objects.requireNonNull(observed, "observed");
    ReadonlyObservable<T> result = Heed.computed(function);
    Computed computed = Objects.requireNonNull(Path.of((Handle) result).upstream());
    computed.onObservedChanged(
        () -> Heed.batch(() -> observed.accept(computed.node().isObserved())));
    return result;
  }

  /**
   * A computed list whose wrappers are those that {@code source} has for the same keys. {@code
   * rows} must give one of the {@link KeyedLists}, with no null key.
   *
   * @param source one of Heed's own keyed lists or maps, whose rows have the wrapper {@code O}; or
   *     null, for rows that are plain read-only observables
   */
  @SuppressWarnings("unchecked")
  public static <E extends @Nullable Object, O> ReadonlyArray<E, O> computedList(
      @Nullable ReadonlyObservable<?> source, Supplier<List<E>> rows) {
    // The list's shape does the comparing, since it knows the keys.
    Listable computed = (Listable) Heed.computed(rows, (a, b) -> false);
    return (ReadonlyArray<E, O>) computed.asList((Handle) source);
  }

  /**
   * Says that the running computed reads something that is not observable. While it is unobserved,
   * it then runs again for every read, though only once for all the reads of one other computed.
   */
  public static void readsOutside() {
    Outside.track();
  }

  /**
   * Lets the running computed bring its last result up to date, in place of starting afresh.
   *
   * <pre>{@code
   * Heed.computed(() -> {
   *   List<Todo> rows = todos.get();
   *   Tally updated = Observation.resume((Tally last) -> last.following(rows));
   *   return updated != null ? updated : Tally.of(rows);
   * });
   * }</pre>
   *
   * <p>The computed first reads, in the same order each time, the inputs whose changes it can
   * follow. If none of its other inputs has changed, {@code update} is given its last result.
   * Unless that returns null, the computed goes on depending on all those inputs. An input that is
   * read both before and after this call counts as one that it follows. Results must be immutable,
   * as a rollback brings back an earlier one.
   *
   * @return what {@code update} returns; null if another input has changed, in a first run, after a
   *     failure, and outside any computed
   */
  @SuppressWarnings("unchecked")
  public static <T> @Nullable T resume(Function<T, @Nullable T> update) {
    return (T) Computed.resume((Function<Object, @Nullable Object>) update);
  }

  /** Runs {@code work} untracked, and so that no scope or effect owns what it makes. */
  public static void detached(Runnable work) {
    apart(work, false);
  }

  /**
   * Runs {@code check}, which may refuse a read by throwing, as {@link #detached} does. If it does
   * throw, the running computed or effect depends on what it has read, and so tries again when the
   * reason for the refusal changes.
   */
  public static void guard(Runnable check) {
    apart(check, true);
  }

  /**
   * Runs {@code work} untracked, and tells {@code observer} of each read in it that a computed or
   * an effect would have tracked: at once, on this thread, and by its path, such as {@code
   * todos[7].title} or {@code todos.size()}.
   *
   * <pre>{@code
   * Node view = Observation.untrackedReads(path -> warn(path + " is read only once"), this::build);
   * }</pre>
   *
   * <p>Left out are {@code peek()}, and the reads inside {@link Heed#untracked}, {@link #detached}
   * and any computed, effect or listener that runs meanwhile. The observer's own reads count.
   */
  public static <T extends @Nullable Object> T untrackedReads(
      Consumer<String> observer, Supplier<T> work) {
    return Tracking.reporting(Objects.requireNonNull(observer, "observer"), work);
  }

  /** Hands {@code error} to the {@linkplain Heed#setErrorHandler error handler}. */
  public static void report(Throwable error) {
    Objects.requireNonNull(error, "error");
    Commits.outside(() -> Errors.report(error));
  }

  private static void apart(Runnable work, boolean guarding) {
    Supplier<Object> run =
        () -> {
          work.run();
          return work;
        };
    Owner.within(null, () -> guarding ? Tracking.ifThrows(run) : Tracking.untracked(run));
  }
}
