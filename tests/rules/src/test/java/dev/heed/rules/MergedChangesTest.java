package dev.heed.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.ObservableInt;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Rule 15: nothing runs twice at once, and what comes meanwhile is merged. */
class MergedChangesTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();
  private final ObservableInt count = Heed.observable(0);
  private final List<String> log = new CopyOnWriteArrayList<>();
  private final Gate gate = new Gate();

  private void writeWhileBusy(String... soFar) {
    gate.during(
        count::increment,
        () -> {
          IntStream.range(0, 99).forEach(i -> count.increment());
          assertThat(log).containsExactly(soFar);
        });
  }

  @Test
  void busyListener_hearsLaterCommitsAsOne() {
    count.onChange(
        change -> {
          log.add(change.previous() + ">" + change.value());
          gate.pause();
        });
    writeWhileBusy("0>1");
    assertThat(log).containsExactly("0>1", "1>100");
  }

  @Test
  void busyEffect_runsOnceMoreOnTheLatestValue() {
    Heed.observe(
        () -> {
          int value = count.get();
          log.add("saw " + value);
          if (value > 0) {
            gate.pause();
          }
        });
    writeWhileBusy("saw 0", "saw 1");
    assertThat(log).containsExactly("saw 0", "saw 1", "saw 100");
  }

  @Test
  void listenerThatWaitsItsTurn_hearsOneChange() {
    count.onChange(change -> gate.pause());
    count.onChange(change -> log.add(change.previous() + ">" + change.value()));
    writeWhileBusy();
    assertThat(log).containsExactly("0>100");
  }

  @Test
  void commitsThatCancelOut_areNoChange() {
    count.onChange(
        change -> {
          log.add("heard " + change.value());
          gate.pause();
        });
    gate.during(
        count::increment,
        () -> {
          count.set(2);
          count.set(1);
        });
    assertThat(log).containsExactly("heard 1");
  }

  @Test
  void executor_holdsAtMostOneTask() {
    Queue<Runnable> tasks = new ArrayDeque<>();
    Heed.observe(tasks::add, () -> log.add("saw " + count.get()));
    tasks.remove().run();
    IntStream.range(0, 100).forEach(i -> count.increment());
    tasks.remove().run();
    assertThat(tasks).isEmpty();
    assertThat(log).containsExactly("saw 0", "saw 100");
  }
}
