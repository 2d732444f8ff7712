package dev.heed.rules;

import static dev.heed.rules.Fixtures.ids;
import static dev.heed.rules.Fixtures.newApp;
import static dev.heed.rules.Fixtures.rollBack;
import static dev.heed.rules.Fixtures.todo;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.ObservableInt;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Rule 12: a write that is under way is not interleaved with another thread's. */
class AtomicWritesTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();
  private final ObservableApp app = newApp();
  private final Gate gate = new Gate();

  /** Starts {@code second} in the middle of {@code first}, and waits for both. */
  private void race(Runnable first, Runnable second) {
    List<CompletableFuture<Void>> rival = new ArrayList<>();
    gate.during(first, () -> rival.add(Gate.startUntilBlocked(second)));
    rival.get(0).join();
  }

  @Test
  void update_losesNoIncrement() {
    ObservableInt size = app.settings().fontSize();
    race(
        () ->
            size.update(
                old -> {
                  gate.pause();
                  return old * 2;
                }),
        size::increment);
    assertThat(size.get()).isEqualTo(25);
  }

  @Test
  void assign_losesNoWriteToASibling() {
    race(
        () ->
            app.settings()
                .assign(
                    p -> {
                      gate.pause();
                      p.theme("dark");
                    }),
        app.settings().fontSize()::increment);
    assertThat(app.settings().get()).isEqualTo(new Settings("dark", 13));
  }

  @Test
  void removeIf_losesNoAddedRow() {
    race(
        () ->
            app.todos()
                .removeIf(
                    row -> {
                      gate.pause();
                      return true;
                    }),
        () -> app.todos().add(todo(4)));
    assertThat(ids(app.todos())).containsExactly(4L);
  }

  @Test
  void rollback_doesNotUndoAnotherThreadsToggle() {
    race(
        () ->
            rollBack(
                () -> {
                  app.todos().at(0).done().toggle();
                  gate.pause();
                }),
        app.todos().at(1).done()::toggle);
    assertThat(app.todos().get()).extracting(Todo::done).containsExactly(false, true, false);
  }
}
