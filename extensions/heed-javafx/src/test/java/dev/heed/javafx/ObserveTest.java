package dev.heed.javafx;

import static dev.heed.javafx.testing.Headless.read;
import static dev.heed.javafx.testing.Headless.run;
import static dev.heed.javafx.testing.Headless.show;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.ObservableInt;
import dev.heed.javafx.testing.Headless;
import dev.heed.javafx.testing.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.scene.control.Button;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Headless.class)
class ObserveTest {
  private final ObservableInt count = Heed.observable(0);
  private final List<String> seen = new ArrayList<>();

  @Test
  void onTheJavaFxThread_runsAtOnce() {
    run(
        () -> {
          Fx.observe(this::note);
          assertThat(seen).containsExactly("0 true");
        });
  }

  @Test
  void onAnotherThread_runsOnTheJavaFxThread() {
    Fx.observe(this::note);
    assertThat(read(() -> seen)).containsExactly("0 true");
  }

  @Test
  void burstFromAnyThread_isOneRun() {
    run(() -> Fx.observe(this::note));
    run(this::burst);
    run(() -> CompletableFuture.runAsync(this::burst).join());
    assertThat(seen).containsExactly("0 true", "1000 true", "2000 true");
  }

  @Test
  void clicks_reachTheModelAndComeBack() {
    Button button = show(200, 100, Button::new);
    run(
        () -> {
          button.setOnAction(event -> count.increment());
          Fx.observe(() -> button.setText("Clicked " + count.get()));
        });
    Input.click(button);
    Input.doubleClick(button);
    assertThat(read(button::getText)).isEqualTo("Clicked 3");
  }

  private void note() {
    seen.add(count.get() + " " + Platform.isFxApplicationThread());
  }

  private void burst() {
    for (int i = 0; i < 1000; i++) {
      count.increment();
    }
  }
}
