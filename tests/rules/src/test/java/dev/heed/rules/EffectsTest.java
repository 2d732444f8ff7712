package dev.heed.rules;

import static dev.heed.rules.Fixtures.heard;
import static dev.heed.rules.Fixtures.newApp;
import static dev.heed.rules.Fixtures.seen;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.ObservableInt;
import dev.heed.Subscription;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Rule 10: when effects run, and what happens when they or listeners write. */
class EffectsTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();
  private final ObservableInt count = Heed.observable(0);
  private final List<String> log = new ArrayList<>();

  @Test
  void effect_runsAtOnceAndThenForWhatItLastRead() {
    var wanted = Heed.observable(true);
    var seen = seen(() -> wanted.get() ? count.get() : -1);
    count.set(1);
    wanted.toggle();
    count.set(2);
    wanted.toggle();
    assertThat(seen).containsExactly(0, 1, -1, 2);
  }

  @Test
  void effectMadeInABatch_firstRunsAtTheCommit() {
    Heed.batch(
        () -> {
          Heed.observe(() -> log.add("saw " + count.get()));
          count.set(1);
          log.add("end");
        });
    assertThat(log).containsExactly("end", "saw 1");
  }

  @Test
  void writeFromAListenerOrEffect_isAnnouncedAfterItReturns() {
    var echo = Heed.observable(-1);
    echo.onChange(change -> log.add("echo " + change.value()));
    Heed.observe(
        () -> {
          echo.set(0);
          log.add("effect returns");
        });
    count.onChange(
        change -> {
          echo.set(1);
          log.add("listener reads " + echo.get());
        });
    count.set(1);
    assertThat(log).containsExactly("effect returns", "echo 0", "listener reads 1", "echo 1");
  }

  @Test
  void effectThatWritesWhatItRead_runsUntilThatRests() {
    Heed.observe(
        () -> {
          if (count.get() < 500) {
            count.increment();
          }
        });
    assertThat(count.get()).isEqualTo(500);
  }

  @Test
  void previous_isTheValueLastHeard() {
    count.onChange(
        change -> {
          log.add(change.previous() + ">" + change.value());
          if (change.value() % 2 == 1) {
            count.increment();
          }
        });
    count.set(1);
    count.set(5);
    assertThat(log).containsExactly("0>1", "1>2", "2>5", "5>6");
  }

  @Test
  void endlessLoop_isStoppedAndReportedWithItsPaths() {
    var app = newApp();
    var bystander = heard(app.cart().at("tea"));
    Subscription half =
        app.cart().at("tea").onChange(change -> app.settings().fontSize().increment());
    app.settings().fontSize().onChange(change -> app.cart().at("tea").increment());
    app.cart().at("tea").increment();
    assertThat(errors.take())
        .singleElement()
        .satisfies(
            e ->
                assertThat(e)
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContainingAll("loop", "cart[tea]", "settings.fontSize"));
    assertThat(bystander).last().isEqualTo(app.cart().at("tea").get());
    half.close();
    app.cart().put("tea", 0);
    assertThat(bystander).last().isEqualTo(0);
  }

  @Test
  void effectThatFeedsItself_isStopped() {
    Heed.observe(() -> count.set(count.get() + 1));
    assertThat(errors.take()).singleElement().asString().contains("loop");
  }

  @Test
  void manyWritesFromOneListener_areNoLoop() {
    var total = Heed.observable(0);
    var totals = heard(total);
    count.onChange(change -> IntStream.range(0, 20_000).forEach(i -> total.increment()));
    count.set(1);
    assertThat(totals).containsExactly(20_000);
  }

  @Test
  void when_completesOnceItsConditionHolds() {
    CompletableFuture<Void> reached = Heed.when(() -> count.get() > 1);
    count.set(1);
    assertThat(reached).isNotDone();
    count.set(2);
    assertThat(reached).isCompleted();
    assertThat(Heed.when(() -> count.get() > 1)).isCompleted();
  }
}
