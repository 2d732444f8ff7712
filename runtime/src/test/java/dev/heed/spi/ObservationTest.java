package dev.heed.spi;

import static dev.heed.testing.Probes.rolledBack;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Debug;
import dev.heed.Heed;
import dev.heed.ObservableInt;
import dev.heed.ReadonlyObservable;
import dev.heed.Scope;
import dev.heed.Subscription;
import dev.heed.testing.ReportedErrors;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ObservationTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();

  private final ObservableInt count = Heed.observable(0);

  @Test
  void computed_tellsOfItsFirstAndLastObserver() {
    List<Boolean> told = new ArrayList<>();
    ReadonlyObservable<Integer> watched = Observation.computed(count, told::add);

    watched.get();
    Scope both =
        Scope.of(
            () -> {
              watched.select(n -> n).onChange(change -> {});
              Heed.observe(watched::get);
            });
    count.set(1);
    both.close();

    assertThat(told).containsExactly(true, false);
  }

  @Test
  void readsOutside_runsForEachRead_butOnceWithinAnotherComputed() {
    AtomicInteger outside = new AtomicInteger();
    ReadonlyObservable<Integer> next =
        Heed.computed(
            () -> {
              Observation.readsOutside();
              return outside.incrementAndGet();
            });

    assertThat(List.of(next.get(), next.get())).containsExactly(1, 2);
    assertThat(Heed.computed(() -> List.of(next.get(), next.get())).get()).containsExactly(3, 3);
  }

  @Test
  void detached_isNeitherTrackedNorOwned() {
    List<Integer> heard = new ArrayList<>();
    Subscription effect =
        Heed.observe(
            () ->
                Observation.detached(
                    () -> {
                      count.get();
                      count.onChange(change -> heard.add(change.value()));
                    }));
    assertThat(Debug.dependencies(effect)).isEmpty();

    effect.close();
    count.set(1);

    assertThat(heard).containsExactly(1);
  }

  @Test
  void report_waitsForTheEndOfABatch() {
    rolledBack(
        () -> {
          Observation.report(new IOException("down"));
          assertThat(errors.take()).isEmpty();
        });

    assertThat(errors.take()).containsExactly("down");
  }
}
