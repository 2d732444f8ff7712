package dev.heed.samples.chat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Scheduler;
import dev.heed.javafx.testing.Headless;
import dev.heed.javafx.testing.Input;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Headless.class)
class ChatTest {
  private final Queue<Runnable> timers = new ConcurrentLinkedQueue<>();
  private Stage stage;

  @BeforeEach
  void open() {
    Scheduler manual =
        (delay, task) -> {
          timers.add(task);
          return () -> timers.remove(task);
        };
    stage = Headless.call(Stage::new);
    Headless.run(() -> Main.open(stage, manual));
  }

  @Test
  void firstAnswer_streamsAWordAtATime() {
    assertThat(texts()).containsExactly("What does this sample show?", "…");

    stream(3);
    assertThat(texts()).endsWith("This answer is");
    assertThat(text("#send")).isEqualTo("Stop");

    stream(1000);
    assertThat(texts()).endsWith(String.join("", Script.tokens(0)));
    assertThat(text("#send")).isEqualTo("Send");
  }

  @Test
  void stop_endsTheAnswerWhereItIs() {
    stream(2);

    Input.click(node("#send"));
    stream(1000);

    assertThat(texts()).endsWith("This answer");
  }

  @Test
  void typedQuestion_takesTheTop_evenAfterScrollingUpAmongTenThousand() {
    stream(1000);
    Input.click(node("#older"));
    Input.wheel(node(".message-list"), 0, 3000);
    assertThat(node(".thumb").getLayoutBounds().getHeight()).isGreaterThan(15);
    assertThat(text("#count")).isEqualTo("10,002 messages");
    assertThat(texts()).hasSizeLessThan(20).doesNotContain("What does this sample show?");

    ask("Why?");
    stream(3);

    assertThat(texts()).containsExactly("Why?", "This one is");
    assertThat(text("#draft")).isEmpty();
  }

  @Test
  void roundButton_showsUnderALongAnswer_andGoesToItsEnd() {
    Node button = node("#to-end");
    ask("More");
    assertThat(Headless.read(button::isVisible)).isFalse();
    Headless.run(() -> stage.setHeight(400));

    stream(1000);
    assertThat(Headless.read(button::isVisible)).isTrue();

    Input.click(button);
    assertThat(Headless.read(button::isVisible)).isFalse();
    assertThat(texts()).containsExactly(String.join("", Script.tokens(1)));
  }

  private void ask(String question) {
    Input.click(node("#draft"));
    Input.type(question);
    Input.press(KeyCode.ENTER);
  }

  /** Runs up to this many timers, on the test's thread as a server's callback would. */
  private void stream(int steps) {
    for (int i = 0; i < steps && !timers.isEmpty(); i++) {
      timers.remove().run();
    }
  }

  private Node node(String selector) {
    return Headless.read(() -> stage.getScene().lookup(selector));
  }

  private String text(String selector) {
    Node node = node(selector);
    return Headless.read(
        () -> node instanceof TextField field ? field.getText() : ((Labeled) node).getText());
  }

  private List<String> texts() {
    Parent viewport = (Parent) node(".message-list .viewport");
    return Headless.read(
        () ->
            viewport.getChildrenUnmodifiable().stream()
                .map(cell -> ((Label) cell.lookup(".label")).getText())
                .toList());
  }
}
