package dev.heed.tools;

import static dev.heed.testing.Probes.heard;
import static dev.heed.testing.Probes.onAnotherThread;
import static dev.heed.testing.Probes.rolledBack;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.ObservableInt;
import dev.heed.ReadonlyObservable;
import dev.heed.testing.ReportedErrors;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AsyncTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();

  private final ObservableInt id = Heed.observable(1);
  private final List<CompletableFuture<String>> runs = new ArrayList<>();
  private final Async<String> user =
      Async.of(
          () -> {
            id.get();
            runs.add(new CompletableFuture<>());
            return runs.get(runs.size() - 1);
          });

  @Test
  void startsOnFirstUse_once() {
    id.set(2);
    assertThat(runs).isEmpty();

    assertThat(state()).isEqualTo("true null null");
    onAnotherThread(() -> runs.get(0).complete("Ada"));

    assertThat(state()).isEqualTo("false Ada null");
    assertThat(runs).hasSize(1);
  }

  @Test
  void loadingValueAndError_changeTogether() {
    List<String> states = new ArrayList<>();
    Heed.observe(() -> states.add(state()));

    runs.get(0).complete("Ada");
    id.set(2);
    runs.get(1).completeExceptionally(new IOException("down"));
    user.refresh();
    runs.get(2).complete("Bo");

    assertThat(states)
        .containsExactly(
            "true null null",
            "false Ada null",
            "true Ada null",
            "false Ada java.io.IOException: down",
            "true Ada null",
            "false Bo null");
  }

  @Test
  void nextRun_keepsTheResultThatWasJustSeen_unlessThatWasRolledBack() {
    Async<Integer> odd =
        Async.of(
            () ->
                id.get() % 2 == 1
                    ? CompletableFuture.completedFuture(id.get())
                    : new CompletableFuture<>());
    List<Integer> seen = new ArrayList<>();
    Runnable next =
        () -> {
          id.increment();
          seen.add(odd.value().get());
        };
    odd.value().get();

    Heed.batch(() -> List.of(next, next, next).forEach(Runnable::run));
    assertThatThrownBy(
            () ->
                Heed.batch(
                    () -> {
                      next.run();
                      throw new ArithmeticException();
                    }))
        .isInstanceOf(ArithmeticException.class);
    id.set(6);

    assertThat(seen).containsExactly(1, 3, 3, 5);
    assertThat(odd.value().get()).isEqualTo(3);
  }

  @Test
  void staleRun_isCancelled_andThatIsNoError() {
    List<Throwable> failures = heard(user.error());

    id.set(2);

    assertThat(runs.get(0)).isCancelled();
    assertThat(runs.get(1)).isNotDone();
    assertThat(failures).isEmpty();
  }

  @Test
  void staleRunThatCannotBeCancelled_isIgnored() {
    List<CompletableFuture<String>> stubborn = List.of(new Stubborn(), new Stubborn());
    List<String> values = heard(Async.of(() -> stubborn.get(id.get() - 1)).value());

    id.set(2);
    stubborn.get(1).complete("new");
    stubborn.get(0).complete("old");

    assertThat(values).containsExactly("new");
  }

  @Test
  void unobserved_startsAgainOnlyWhenItIsRead() {
    user.value().get();
    id.set(2);
    id.set(3);
    assertThat(runs).hasSize(1);

    user.value().get();

    assertThat(runs).hasSize(2);
    assertThat(runs.get(0)).isCancelled();
  }

  @Test
  void rollback_cancelsItsOwnRun_andKeepsTheOneBefore() {
    List<String> values = heard(user.value());

    rolledBack(
        () -> {
          id.set(2);
          user.value().get();
        });
    runs.get(0).complete("Ada");

    assertThat(runs).hasSize(2);
    assertThat(runs.get(1)).isCancelled();
    assertThat(values).containsExactly("Ada");
  }

  @Test
  void outcomeThatArrivesInsideARollbackOrAComputed_isNotLost() {
    List<String> values = heard(user.value());

    rolledBack(() -> runs.get(0).complete("Ada"));
    id.set(2);
    Heed.computed(() -> runs.get(1).complete("Bo")).get();

    assertThat(values).containsExactly("Ada", "Bo");
  }

  @Test
  void listener_canStartOneAndWaitForIt() {
    ObservableInt trigger = Heed.observable(0);
    List<String> states = new ArrayList<>();
    trigger.onChange(
        change -> {
          states.add(state());
          onAnotherThread(() -> runs.get(0).complete("Ada"));
          states.add(state());
        });

    trigger.set(1);

    assertThat(states).containsExactly("true null null", "false Ada null");
  }

  @Test
  void functionThatReadsAnEverChangingOutside_doesNotRestartWithoutEnd() {
    AtomicInteger asked = new AtomicInteger();
    ReadonlyObservable<Integer> outside =
        External.polled(() -> Math.min(asked.incrementAndGet(), 50), changed -> () -> {});
    List<Integer> started = new ArrayList<>();
    Async<Boolean> async =
        Async.of(() -> CompletableFuture.completedFuture(started.add(outside.get())));

    async.value().get();

    assertThat(started).hasSizeBetween(1, 2);
  }

  @Test
  void completedFuture_isNeverSeenLoading() {
    Async<Integer> cached = Async.of(() -> CompletableFuture.completedFuture(id.get()));
    List<Boolean> loading = heard(cached.loading());

    id.set(2);

    assertThat(loading).isEmpty();
    assertThat(cached.value().get()).isEqualTo(2);
  }

  @Test
  void functionThatThrows_isAnError_untilItsInputChanges() {
    Async<Integer> ratio = Async.of(() -> CompletableFuture.completedFuture(6 / (id.get() - 1)));
    assertThat(ratio.error().get()).isInstanceOf(ArithmeticException.class);

    id.set(3);

    assertThat(ratio.error().get()).isNull();
    assertThat(ratio.value().get()).isEqualTo(3);
    assertThat(Async.<String>of(() -> null).error().get()).hasMessageContaining("no future");
  }

  @Test
  void givenFuture_isNeverCancelled_andItsErrorIsUnwrapped() {
    CompletableFuture<String> request = new CompletableFuture<>();
    Async<Integer> length = Async.of(request.thenApply(String::length));
    List<Throwable> failures = heard(length.error());
    IOException down = new IOException();

    length.refresh();
    request.completeExceptionally(down);

    assertThat(failures).containsExactly(down);
  }

  @Test
  void oneAsync_canReadAnother() {
    Async<String> greeting =
        Async.of(() -> CompletableFuture.completedFuture("Hi " + user.value().get()));
    List<String> values = heard(greeting.value());

    runs.get(0).complete("Ada");

    assertThat(values).containsExactly("Hi Ada");
  }

  private String state() {
    return user.loading().get() + " " + user.value().get() + " " + user.error().get();
  }

  private static final class Stubborn extends CompletableFuture<String> {
    @Override
    public boolean cancel(boolean interrupt) {
      return false;
    }
  }
}
