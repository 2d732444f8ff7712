package dev.heed;

import static dev.heed.testing.Probes.heard;
import static dev.heed.testing.Probes.onAnotherThread;
import static dev.heed.testing.Probes.rolledBack;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.testing.ReportedErrors;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WhenTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();

  private final ObservableInt count = Heed.observable(0);
  private final List<Integer> judged = new ArrayList<>();

  @Test
  void completesWithTheFirstAcceptedValue_andStopsWatching() {
    CompletableFuture<Integer> future = above(1);

    IntStream.rangeClosed(1, 3).forEach(count::set);

    assertThat(future).isCompletedWithValue(2);
    assertThat(judged).containsExactly(0, 1, 2);
  }

  @Test
  void conditionThatHolds_completesAtOnce_withNullToo() {
    assertThat(Heed.when(() -> count.get() == 0)).isCompleted();
    assertThat(Heed.when(Heed.<String>constant(null), Objects::isNull)).isCompletedWithValue(null);
  }

  @Test
  void cancelling_stopsTheWatching() {
    above(1).cancel(false);

    count.set(5);

    assertThat(judged).containsExactly(0);
  }

  @Test
  void closingItsScope_cancelsIt() {
    Scope scope = Scope.create();
    CompletableFuture<Integer> future = scope.call(() -> above(1));

    scope.close();

    assertThat(future).isCancelled();
    assertThat(scope.call(() -> above(-1))).isCancelled();
  }

  @Test
  void conditionThatThrows_failsTheFuture() {
    CompletableFuture<Void> future = Heed.when(() -> 5 / (1 - count.get()) == 0);

    count.set(1);

    assertThatThrownBy(() -> future.getNow(null)).hasCauseInstanceOf(ArithmeticException.class);
  }

  @Test
  void stateThatIsRolledBack_doesNotCount() {
    List<CompletableFuture<Integer>> futures = new ArrayList<>(List.of(above(1)));

    rolledBack(
        () -> {
          count.set(5);
          futures.add(above(1));
        });

    assertThat(futures).noneMatch(CompletableFuture::isDone);
  }

  @Test
  void whatACallbackSubscribesTo_outlivesTheWaiting() {
    CompletableFuture<List<Integer>> later = above(0).thenApply(value -> heard(count));

    count.set(1);
    count.set(2);

    assertThat(later).isCompletedWithValue(List.of(2));
  }

  @Test
  void listener_canWaitForWhatAnotherThreadWrites() {
    ObservableInt trigger = Heed.observable(0);
    List<Boolean> done = new ArrayList<>();
    trigger.onChange(
        change -> {
          CompletableFuture<Integer> future = above(0);
          onAnotherThread(() -> count.set(1));
          done.add(future.isDone());
        });

    trigger.set(1);

    assertThat(done).containsExactly(true);
  }

  @Test
  void effectThatAListenerMakes_isNotHeldUpByIt_afterACommitDuringItsFirstRun() {
    ObservableInt trigger = Heed.observable(0);
    ObservableInt unrelated = Heed.observable(0);
    List<String> log = new ArrayList<>();
    trigger.onChange(
        change -> {
          Heed.observe(
              () -> {
                log.add("effect sees " + count.get());
                onAnotherThread(() -> unrelated.set(1));
              });
          onAnotherThread(() -> count.set(1));
          log.add("listener ends");
        });

    trigger.set(1);

    assertThat(log).containsExactly("effect sees 0", "effect sees 1", "listener ends");
  }

  private CompletableFuture<Integer> above(int limit) {
    return Heed.when(count, value -> judged.add(value) && value > limit);
  }
}
