package dev.heed.tools;

import static dev.heed.testing.Probes.heard;
import static dev.heed.testing.Probes.rolledBack;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.ObservableInt;
import dev.heed.testing.ManualTime;
import dev.heed.testing.ReportedErrors;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class HistoryTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();

  private final ManualTime time = new ManualTime();
  private final ObservableInt count = Heed.observable(0);
  private final HistoryOptions options = HistoryOptions.defaults().clock(time);

  @Test
  void listsEachCommitWithItsTime_upToTheLimit() {
    History<Integer> history = History.of(count, options.limit(2));
    for (int i = 0; i < 3; i++) {
      time.advance(10);
      count.increment();
      rolledBack(count::increment);
    }

    assertThat(lines(history)).containsExactly("20: 1>2", "30: 2>3");
  }

  @Test
  void keepsApart_whatAListenerHearsMerged() {
    History<Integer> history = History.of(count, options);

    Heed.observe(() -> List.of(1, 2, 0).forEach(count::set));

    assertThat(lines(history)).containsExactly("0: 0>1", "0: 1>2", "0: 2>0");
  }

  @Test
  void followsAComputed_andIsObservable() {
    History<Integer> history = History.of(count.select(n -> n / 2), options);
    List<Integer> sizes = heard(history.entries().select(List::size));

    IntStream.rangeClosed(1, 4).forEach(count::set);
    history.clear();

    assertThat(sizes).containsExactly(1, 2, 0);
  }

  @Test
  void clockThatWentBack_mergesNothing() {
    History<Integer> history = History.of(count, options.mergeWithin(Duration.ofSeconds(1)));
    count.set(1);
    time.advance(5);
    count.set(2);
    time.jump(-1);
    count.set(3);

    assertThat(lines(history)).containsExactly("5: 0>2", "4: 2>3");
  }

  @Test
  void closed_keepsItsEntries() {
    History<Integer> history = History.of(count, options);
    count.set(1);

    history.close();
    count.set(2);

    assertThat(lines(history)).containsExactly("0: 0>1");
  }

  private static List<String> lines(History<Integer> history) {
    return history.entries().get().stream()
        .map(e -> e.time().toEpochMilli() + ": " + e.change().previous() + ">" + e.change().value())
        .toList();
  }
}
