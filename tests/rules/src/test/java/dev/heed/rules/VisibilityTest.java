package dev.heed.rules;

import static dev.heed.rules.Fixtures.newApp;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.ObservableInt;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Rule 13: what one thread sees of another's commit. */
class VisibilityTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();
  private final ObservableInt from = Heed.observable(10);
  private final ObservableInt to = Heed.observable(0);
  private final Gate gate = new Gate();

  private void transfer(Runnable halfway) {
    Heed.batch(
        () -> {
          from.increment(-1);
          halfway.run();
          to.increment();
        });
  }

  @Test
  void storedState_isReadWithoutWaiting_andShowsNoUnfinishedBatch() {
    var app = newApp();
    gate.during(
        () ->
            transfer(
                () -> {
                  app.todos().clear();
                  gate.pause();
                }),
        () -> {
          assertThat(List.of(from.get(), from.peek(), from.getAsInt())).containsOnly(10);
          assertThat(app.todos().size()).isEqualTo(3);
          assertThat(app.todos().at(0).isPresent()).isTrue();
          assertThat(app.todos().filter(row -> true)).hasSize(3);
        });
    assertThat(List.of(from.getAsInt(), to.getAsInt())).containsExactly(9, 1);
  }

  @Test
  void computed_showsNoResultFromAnUnfinishedBatch() {
    var total = Heed.computed(() -> from.get() + to.get());
    List<CompletableFuture<Void>> reader = new ArrayList<>();
    gate.during(
        () ->
            transfer(
                () -> {
                  assertThat(total.get()).isEqualTo(9);
                  gate.pause();
                }),
        () -> reader.add(Gate.startUntilBlocked(() -> assertThat(total.get()).isEqualTo(10))));
    reader.get(0).join();
  }

  @Test
  void computed_seesOneStateThoughAWriterArrivesBetweenItsReads() {
    var total =
        Heed.computed(
            () -> {
              int first = from.get();
              gate.pause();
              return first + to.get();
            });
    List<CompletableFuture<Void>> writer = new ArrayList<>();
    gate.during(
        () -> assertThat(total.get()).isEqualTo(10),
        () -> writer.add(Gate.startUntilBlocked(() -> transfer(() -> {}))));
    writer.get(0).join();
  }

  @Test
  void effectThatStraddlesACommit_runsAgain() {
    List<Integer> totals = new CopyOnWriteArrayList<>();
    gate.during(
        () ->
            Heed.observe(
                () -> {
                  int first = from.get();
                  gate.pause();
                  totals.add(first + to.get());
                }),
        () -> transfer(() -> {}));
    assertThat(totals).containsExactly(11, 10);
  }

  @Test
  void effectThatSawAValueComeAndGo_runsAgain() {
    List<String> seen = new ArrayList<>();
    Heed.observe(
        () -> {
          int first = from.get();
          if (seen.isEmpty()) {
            Gate.start(() -> from.set(0)).join();
          }
          int second = from.get();
          if (seen.isEmpty()) {
            Gate.start(() -> from.set(10)).join();
          }
          seen.add(first + " " + second);
        });
    assertThat(seen).containsExactly("10 0", "10 10");
  }
}
