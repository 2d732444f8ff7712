package dev.heed.tools;

import static dev.heed.testing.Probes.heard;
import static dev.heed.testing.Probes.isCollected;
import static dev.heed.testing.Probes.rolledBack;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.ObservableInt;
import dev.heed.ReadonlyObservable;
import dev.heed.testing.ReportedErrors;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LookupTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();

  private final ObservableInt factor = Heed.observable(2);
  private final List<Integer> computedFor = new ArrayList<>();
  private final Lookup<Integer, Integer> times =
      Lookup.of(
          key -> {
            computedFor.add(key);
            return key == null ? 0 : key * factor.get();
          });

  @Test
  void eachKey_hasOneLazyCachedComputed() {
    ReadonlyObservable<Integer> thousand = times.at(1000);
    assertThat(computedFor).isEmpty();

    assertThat(List.of(thousand.get(), times.at(1000).get(), times.at(null).get()))
        .containsExactly(2000, 2000, 0);
    assertThat(computedFor).containsExactly(1000, null);
    assertThat(times.at(1000)).isEqualTo(thousand);
  }

  @Test
  void unobservedEntry_isCollected_andMadeAgain() {
    WeakReference<ReadonlyObservable<Integer>> entry = new WeakReference<>(times.at(3));
    times.at(3).onChange(change -> {}).close();

    assertThat(isCollected(entry)).isTrue();
    assertThat(times.at(3).get()).isEqualTo(6);
  }

  @Test
  void observedEntry_survivesACollection() {
    WeakReference<ReadonlyObservable<Integer>> entry = new WeakReference<>(times.at(3));
    List<Integer> heard = heard(times.at(3));

    assertThat(isCollected(entry)).isFalse();
    factor.set(3);

    assertThat(times.at(3).get()).isEqualTo(9);
    assertThat(heard).containsExactly(9);
    assertThat(computedFor).containsExactly(3, 3);
  }

  @Test
  void function_canAskForOtherKeys() {
    AtomicReference<Lookup<Integer, Long>> self = new AtomicReference<>();
    self.set(Lookup.of(n -> n < 2 ? n : self.get().at(n - 1).get() + self.get().at(n - 2).get()));

    assertThat(self.get().at(80).get()).isEqualTo(23_416_728_348_467_685L);
  }

  @Test
  void entryThatWasFirstReadInARollback_showsCommittedState() {
    ReadonlyObservable<Integer> entry = times.at(3);

    rolledBack(
        () -> {
          factor.set(100);
          assertThat(entry.get()).isEqualTo(300);
        });

    assertThat(entry.get()).isEqualTo(6);
  }
}
