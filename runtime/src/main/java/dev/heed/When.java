package dev.heed;

import dev.heed.internal.graph.Owner;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A future that waits for state. */
final class When {
  private When() {}

  /** Completes with {@code result} of the first value that {@code ready} accepts. */
  static <T extends @Nullable Object, R extends @Nullable Object> CompletableFuture<R> of(
      Supplier<? extends T> value, Predicate<? super T> ready, Function<T, R> result) {
    CompletableFuture<R> future = new CompletableFuture<>();
    // A computed, so that the condition is judged on one state across all roots.
    ReadonlyObservable<@Nullable Found<T>> found =
        ComputedView.of(
            () -> {
              T current = value.get();
              return ready.test(current) ? new Found<>(current) : null;
            },
            null);
    Scope scope = Scope.create();
    scope.own((Subscription) () -> future.cancel(false));
    scope.run(() -> RunningEffect.start(() -> check(found, future, result), null));
    CompletableFuture<?> unused = future.whenComplete((done, error) -> scope.close());
    return future;
  }

  private static <T extends @Nullable Object, R extends @Nullable Object> void check(
      ReadonlyObservable<@Nullable Found<T>> condition,
      CompletableFuture<R> future,
      Function<T, R> result) {
    Supplier<Boolean> completion;
    try {
      Found<T> found = condition.get();
      if (found == null) {
        return;
      }
      completion = () -> future.complete(result.apply(found.value()));
    } catch (Throwable error) {
      completion = () -> future.completeExceptionally(error);
    }
    // The future's callbacks are not part of this effect, which is about to be closed.
    Supplier<Boolean> complete = completion;
    Owner.within(null, () -> Heed.untracked(complete));
  }

  private record Found<T extends @Nullable Object>(T value) {}
}
