package dev.heed.spi;

import static dev.heed.testing.Probes.onAnotherThread;
import static dev.heed.testing.Probes.rolledBack;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Debug;
import dev.heed.Heed;
import dev.heed.ObservableInt;
import dev.heed.Scope;
import dev.heed.testing.ReportedErrors;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CommitsTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();

  private final ObservableInt count = Heed.observable(0);
  private final List<String> log = new ArrayList<>();

  @Test
  void observer_hearsEachCommitWithItsOrigin_beforeAnyListener() {
    count.onChange(change -> log.add("listener"));
    observe();

    Commits.batch("server", () -> List.of(1, 2).forEach(count::set));
    count.set(3);

    assertThat(log).containsExactly("0>2 server", "listener", "2>3 null", "listener");
  }

  @Test
  void tag_isDroppedInsideABatch_andDoesNotOutliveItsOwn() {
    observe();

    Heed.batch(() -> Commits.batch("inner", count::increment));
    Commits.batch("outer", () -> Commits.batch("inner", count::increment));
    assertThatThrownBy(() -> Commits.batch("failed", () -> count.set(null)))
        .isInstanceOf(NullPointerException.class);
    count.increment();

    assertThat(log).containsExactly("0>1 null", "1>2 outer", "2>3 null");
  }

  @Test
  void rollbackAndABatchThatChangesNothing_areNoCommits() {
    observe();

    rolledBack(count::increment);
    Heed.batch(() -> List.of(1, 0).forEach(count::set));

    assertThat(log).isEmpty();
  }

  @Test
  void whatAnObserverWrites_isALaterCommit_forAllObservers() {
    Commits.observe(count, commit -> count.update(n -> Math.min(n, 10)));
    observe();

    Commits.batch("user", () -> count.set(50));

    assertThat(log).containsExactly("0>50 user", "50>10 null");
  }

  @Test
  void observerThatThrows_isReported_andTheOthersStillHear() {
    Commits.observe(
        count,
        commit -> {
          throw new IllegalStateException("broken");
        });
    observe();

    count.set(1);

    assertThat(errors.take()).containsExactly("broken");
    assertThat(log).containsExactly("0>1 null");
  }

  @Test
  void observerThatWritesWithoutEnd_isStopped() {
    Commits.observe(count, commit -> count.increment());

    count.set(1);

    assertThat(errors.take()).singleElement().asString().contains("endless loop");
  }

  @Test
  void observerMadeInsideARollback_startsFromCommittedState() {
    rolledBack(
        () -> {
          count.set(9);
          observe();
        });
    count.set(1);

    assertThat(log).containsExactly("0>1 null");
  }

  @Test
  void whatAnObserverReads_isNotTrackedByTheEffectThatWrote() {
    Commits.observe(count, commit -> count.get());

    assertThat(Debug.dependencies(Heed.observe(() -> count.set(1)))).isEmpty();
  }

  @Test
  void whatAnObserverMakes_belongsToItsScope_notTheWriters() {
    Scope own =
        Scope.of(
            () ->
                Commits.observe(count, c -> Scope.of(() -> Heed.onCleanUp(() -> log.add("end")))));

    Scope.of(count::increment).close();
    assertThat(log).isEmpty();
    own.close();

    assertThat(log).containsExactly("end");
  }

  @Test
  void outside_runsAtOnce_orAfterTheLockIsReleased() {
    Commits.outside(() -> log.add("at once"));

    rolledBack(
        () -> {
          Commits.outside(() -> onAnotherThread(count::increment));
          Commits.outside(() -> log.add("count is " + count.get()));
          log.add("batch ends");
        });

    assertThat(log).containsExactly("at once", "batch ends", "count is 1");
  }

  private void observe() {
    Commits.observe(
        count, c -> log.add(c.change().previous() + ">" + c.change().value() + " " + c.origin()));
  }
}
