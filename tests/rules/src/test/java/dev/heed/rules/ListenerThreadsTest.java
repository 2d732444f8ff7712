package dev.heed.rules;

import static dev.heed.rules.Fixtures.heard;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.ObservableInt;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Rule 14: listeners and effects run after the commit, on the writing thread, under no lock. */
class ListenerThreadsTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();
  private final ObservableInt count = Heed.observable(0);

  @Test
  void listenersAndEffects_runOnTheWritingThreadBeforeTheWriteReturns() {
    List<Thread> threads = new ArrayList<>();
    count.onChange(change -> threads.add(Thread.currentThread()));
    Heed.observe(
        () -> {
          if (count.get() > 0) {
            threads.add(Thread.currentThread());
          }
        });
    Gate.start(
            () -> {
              count.set(1);
              assertThat(threads).containsExactly(Thread.currentThread(), Thread.currentThread());
            })
        .join();
  }

  @Test
  void listenerOrEffect_mayWaitForAnotherThreadThatWrites() {
    var copy = Heed.observable(0);
    Runnable addCount = () -> Gate.start(() -> copy.increment(count.get())).join();
    count.onChange(change -> addCount.run());
    Heed.observe(
        () -> {
          if (count.get() > 0) {
            addCount.run();
          }
        });
    Heed.batch(() -> count.set(5));
    assertThat(copy.get()).isEqualTo(10);
  }

  @Test
  void blockedListener_holdsUpNoOtherWriter() {
    Gate gate = new Gate();
    var other = Heed.observable(0);
    var heard = heard(other.select(n -> n + count.get()));
    count.onChange(change -> gate.pause());
    gate.during(
        count::increment,
        () -> {
          other.set(10);
          assertThat(heard).containsExactly(1, 11);
        });
  }

  @Test
  void effectWithAnExecutor_runsOnlyThere() {
    Queue<Runnable> tasks = new ArrayDeque<>();
    List<Integer> seen = new ArrayList<>();
    Heed.observe(tasks::add, () -> seen.add(count.get()));
    assertThat(seen).isEmpty();
    tasks.remove().run();
    count.set(1);
    assertThat(seen).containsExactly(0);
    tasks.remove().run();
    assertThat(seen).containsExactly(0, 1);
  }
}
