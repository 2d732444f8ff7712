package dev.heed.javafx.scroll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.javafx.testing.Headless;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Headless.class)
class EntranceTest {
  private final ManualTime time = new ManualTime();
  private final MessageListOptions options = MessageListOptions.defaults().clock(time);

  @Test
  void newMessage_fadesIn_overTheEntranceTime() {
    Chat chat = new Chat(10, options.entrance(Entrance.FADE).entranceTime(Duration.ofSeconds(1)));
    chat.add(10, false, "More");
    Node cell = Headless.read(() -> chat.cell(10));
    assertThat(opacity(chat, 9)).isOne();
    assertThat(opacity(chat, 10)).isZero();

    pass(500, cell);
    assertThat(opacity(chat, 10)).isStrictlyBetween(0.0, 1.0);
    assertThat(Headless.read(cell::getTranslateY)).isZero();

    pass(500, cell);
    assertThat(opacity(chat, 10)).isOne();
  }

  @Test
  void slidingMessage_risesIntoPlace_andMovesNoOther() {
    Chat chat = new Chat(10, options.entrance(Entrance.SLIDE));
    chat.add(10, false, "More");
    double from = chat.top(10);
    assertThat(chat.top(8)).isZero();

    pass(200, Headless.read(() -> chat.cell(10)));

    assertThat(chat.top(10)).isEqualTo(from - 16);
    assertThat(chat.top(8)).isZero();
  }

  @Test
  void messageLoadedAboveOrScrolledIntoSight_appearsAtOnce() {
    Chat chat = new Chat(100, options.entrance(Entrance.FADE));
    chat.messages.add(99, new Message(-1, false, "Between"));
    assertThat(opacity(chat, -1)).isOne();

    Headless.run(() -> chat.list.scrollTo(0));
    chat.add(100, false, "Unseen");
    Headless.run(chat.list::scrollToEnd);
    assertThat(opacity(chat, 100)).isOne();
  }

  @Test
  void entrance_mayBeAnObservable() {
    var entrance = Heed.observable(Entrance.NONE);
    Chat chat = new Chat(2, options.entrance(entrance));

    chat.add(2, false, "At once");
    entrance.set(Entrance.FADE);
    chat.add(3, false, "Fading");

    assertThat(opacity(chat, 2)).isOne();
    assertThat(opacity(chat, 3)).isZero();
  }

  @Test
  void clockSetBack_endsTheEntrance() {
    Chat chat = new Chat(2, options.entrance(Entrance.FADE));
    chat.add(2, false, "More");

    pass(-60_000, Headless.read(() -> chat.cell(2)));

    assertThat(opacity(chat, 2)).isOne();
  }

  @Test
  void negativeTime_isRefused() {
    assertThatThrownBy(() -> options.entranceTime(Duration.ofSeconds(-1)))
        .hasMessage("Cannot appear in PT-1S. Pass zero or more.");
  }

  /** Steps the clock, and waits for the frame of animation that shows it. */
  private void pass(long millis, Node cell) {
    CountDownLatch drawn = new CountDownLatch(1);
    Headless.run(() -> cell.opacityProperty().addListener((value, was, now) -> drawn.countDown()));
    time.pass(millis);
    try {
      assertThat(drawn.await(1, TimeUnit.MINUTES)).isTrue();
    } catch (InterruptedException interrupted) {
      throw new AssertionError(interrupted);
    }
  }

  private static double opacity(Chat chat, long id) {
    return Headless.read(() -> chat.cell(id).getOpacity());
  }
}
