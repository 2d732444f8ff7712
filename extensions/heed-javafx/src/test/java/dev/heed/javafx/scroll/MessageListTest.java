package dev.heed.javafx.scroll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.ObservableKeyedArray;
import dev.heed.annotation.Observable;
import dev.heed.javafx.Bind;
import dev.heed.javafx.testing.Headless;
import dev.heed.javafx.testing.Input;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Headless.class)
class MessageListTest {
  @Observable
  record Copied(List<Message> messages) {
    Copied {
      messages = List.copyOf(messages);
    }
  }

  @Observable
  record Room(@Nullable List<Message> messages) {}

  @Test
  void wheel_movesByExactPixels_throughMessagesNeverMeasured() {
    Chat chat = new Chat(10_000);

    for (int i = 0; i < 20; i++) {
      long id = chat.inSight().get(0);
      double top = chat.top(id);
      chat.wheelDown(-137);
      assertThat(chat.top(id)).isEqualTo(top + 137);
    }
  }

  @Test
  void keys_scrollByLinePageAndToTheEnds() {
    Chat chat = new Chat(10_000);
    Input.click(chat.list);

    Input.press(KeyCode.UP);
    assertThat(chat.top(9998)).isEqualTo(40);
    Input.press(KeyCode.DOWN);
    Input.press(KeyCode.PAGE_UP);
    assertThat(chat.top(9998)).isEqualTo(Chat.HEIGHT - 40);
    Input.press(KeyCode.PAGE_DOWN);
    assertThat(chat.top(9998)).isZero();
    Input.press(KeyCode.HOME);
    assertThat(chat.top(0)).isZero();
    Input.press(KeyCode.END);
    assertThat(chat.top(9998)).isZero();
    assertThat(chat.made).hasValueLessThan(60);
  }

  @Test
  void draggingTheThumb_jumps_withoutMakingTheCellsOnTheWay() {
    Chat chat = new Chat(10_000);
    Node thumb = Headless.read(() -> chat.list.lookup(".thumb"));

    Input.drag(thumb, 0, -180);
    assertThat(chat.inSight().get(0)).isBetween(4000L, 6000L);
    assertThat(chat.made).hasValueLessThan(60);

    Input.drag(thumb, 0, 300);
    assertThat(chat.top(9998)).isZero();
  }

  @Test
  void randomScrollsAndEdits_keepExactlyTheCellsThatCoverTheViewport() {
    Chat chat = new Chat(10_000);
    Random random = new Random(9);

    for (int step = 0; step < 150; step++) {
      int size = chat.messages.size();
      int near = indexOf(chat, chat.inSight().get(0)) + random.nextInt(9) - 3;
      int index = Math.max(0, Math.min(size - 1, near));
      switch (random.nextInt(8)) {
        case 0 -> chat.wheelDown(random.nextInt(1200) - 600);
        case 1 -> chat.wheelDown(random.nextInt(400_000) - 200_000);
        case 2 -> chat.messages.removeAt(index);
        case 3 -> chat.messages.add(index, new Message(20_000 + step, random.nextBoolean(), "new"));
        case 4 -> chat.messages.move(index, random.nextInt(size));
        case 5 -> chat.messages.at(index).text().set("x\n".repeat(random.nextInt(40)));
        case 6 -> Headless.run(() -> chat.list.scrollTo(size - 1 - random.nextInt(20)));
        default -> chat.messages.add(new Message(20_000 + step, random.nextBoolean(), "last"));
      }
      assertCovered(chat);
    }
  }

  @Test
  void olderMessagesLoadedAbove_moveNothing() {
    Chat chat = new Chat(100);
    Headless.run(() -> chat.list.scrollTo(0));
    chat.wheelDown(5);
    chat.updates.clear();

    chat.messages.update(
        old -> Stream.concat(Chat.history(-500, 0).stream(), old.stream()).toList());

    assertThat(chat.top(0)).isEqualTo(-5);
    assertThat(chat.updates).isEmpty();
  }

  @Test
  void removingOrMovingTheTopMessage_leavesTheNextWhereItWas() {
    Chat chat = new Chat(100);
    Headless.run(() -> chat.list.scrollTo(50));
    double top = chat.top(51);

    chat.messages.removeKey(50L);
    assertThat(chat.top(51)).isEqualTo(top);

    chat.messages.move(indexOf(chat, chat.inSight().get(0)), 0);
    assertThat(chat.top(51)).isEqualTo(top);
  }

  @Test
  void reloadOfEqualData_touchesNothing_andAnotherConversationOpensAtItsQuestion() {
    Chat chat = new Chat(100);
    Headless.run(() -> chat.list.scrollTo(50));
    chat.updates.clear();

    chat.messages.set(Chat.history(0, 100));
    assertThat(chat.top(50)).isZero();
    assertThat(chat.updates).isEmpty();

    chat.messages.set(Chat.history(200, 300));
    assertThat(chat.top(298)).isZero();
    assertThat(chat.updates).containsOnly(298L, 299L);

    chat.messages.clear();
    assertThat(chat.inSight()).isEmpty();
    assertThat(chat.live).hasValue(0);
  }

  @Test
  void listThatAConstructorCopies_works() {
    var state = ObservableMessageListTest_Copied.of(new Copied(Chat.history(0, 100)));
    MessageList list = show(state.messages());
    Headless.run(() -> list.scrollTo(50));

    state.messages().removeAt(0);
    state.messages().byKey(99L).question().set(true);
    assertThat(firstText(list)).isEqualTo("Question 50");

    Headless.run(list::scrollToQuestion);
    assertThat(firstText(list)).startsWith("Answer");
  }

  @Test
  void absentList_isEmpty_untilItIsThere() {
    var room = ObservableMessageListTest_Room.of(new Room(null));
    MessageList list = show(room.messages());

    room.messages().set(Chat.history(0, 4));
    assertThat(firstText(list)).isEqualTo("Question 2");

    room.messages().delete();
    assertThat(Headless.read(() -> list.lookupAll(".message-cell"))).isEmpty();
  }

  @Test
  void viewThatThrows_isReportedOnce_andTheRestIsShown() {
    var messages = Heed.list(Chat.history(0, 2), ObservableMessage.TYPE);
    Function<ObservableMessage, Node> view =
        message -> {
          if (message.question().peek()) {
            throw new IllegalStateException("No view");
          }
          return new Label();
        };

    MessageList list = Headless.show(300, 400, () -> MessageList.of(messages, m -> false, view));
    messages.add(new Message(3, false, "Later"));

    assertThat(Headless.read(() -> list.lookupAll(".label"))).hasSize(2);
    assertThat(Headless.takeErrors()).extracting(Throwable::getMessage).containsExactly("No view");
  }

  @Test
  void questionTestThatThrows_isReported_andMeansNo() {
    var messages = Heed.list(Chat.history(0, 2), ObservableMessage.TYPE);

    MessageList list =
        Headless.show(
            300,
            400,
            () -> MessageList.of(messages, m -> m.text().charAt(99) == '?', m -> new Label()));

    assertThat(Headless.read(() -> list.lookupAll(".label"))).hasSize(2);
    assertThat(Headless.takeErrors()).hasSize(2);
  }

  @Test
  void writerOnAnotherThread_thatAddsEditsAndRemoves_causesNoError() {
    var messages = Heed.list(Chat.history(0, 2), ObservableMessage.TYPE);
    MessageList list = show(messages);

    for (long id = 2; id < 3000; id++) {
      messages.add(new Message(id, true, ""));
      messages.byKey(id).text().set("Question " + id);
      messages.removeAt(0);
      if (id % 20 == 0) {
        Platform.runLater(list::layout);
      }
    }

    assertThat(firstText(list)).isEqualTo("Question 2999");
    assertThat(Headless.takeErrors()).isEmpty();
  }

  @Test
  void focusInACellThatLeaves_goesToTheList() {
    var messages = Heed.list(Chat.history(0, 100), ObservableMessage.TYPE);
    MessageList list =
        Headless.call(() -> MessageList.of(messages, Message::question, m -> new Button("Copy")));
    Headless.show(300, 400, () -> new VBox(new TextField(), list));
    Input.click(Headless.read(() -> list.lookup(".button")));

    Input.wheel(list, 0, 600);

    assertThat(Headless.read(() -> list.getScene().getFocusOwner())).isSameAs(list);
  }

  @Test
  void wheelAtAnEnd_goesOnToTheParent() {
    Chat chat = new Chat(100);
    AtomicInteger passed = new AtomicInteger();
    Headless.run(() -> chat.list.getParent().setOnScroll(event -> passed.incrementAndGet()));

    chat.wheelDown(10);
    chat.wheelDown(-10);

    assertThat(passed).hasValue(1);
  }

  @Test
  void scrollTo_refusesAMissingIndex() {
    Chat chat = new Chat(4);

    assertThatThrownBy(() -> Headless.run(() -> chat.list.scrollTo(4)))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void listAtRest_isNotLaidOutAgain() {
    Chat chat = new Chat(100);
    chat.wheelDown(-300);

    AtomicInteger layouts = new AtomicInteger();
    Headless.run(
        () ->
            chat.list.needsLayoutProperty().addListener((p, was, is) -> layouts.incrementAndGet()));
    assertThat(layouts).hasValue(0);

    chat.wheelDown(-10);
    assertThat(layouts).hasPositiveValue();
  }

  @Test
  void listOutOfTheScene_letsGo_andComesBackToItsPlace() {
    Chat chat = new Chat(100);
    Headless.run(() -> chat.list.scrollTo(50));
    StackPane parent = (StackPane) chat.list.getParent();

    Headless.run(() -> parent.getChildren().clear());
    assertThat(chat.live).hasValue(0);

    chat.messages.removeAt(0);
    Headless.run(() -> parent.getChildren().add(chat.list));
    assertThat(chat.top(50)).isZero();
    assertCovered(chat);
  }

  @Test
  void closedWindow_isCollected_whileItsMessagesLive() {
    var messages = Heed.list(Chat.history(0, 100), ObservableMessage.TYPE);
    var list = new WeakReference<>(show(messages));
    Headless.run(() -> list.get().getScene().getWindow().hide());
    // The toolkit remembers the last window that had the focus.
    Headless.show(100, 100, StackPane::new);

    assertThat(Headless.isCollected(list)).isTrue();
    assertThat(messages.size()).isEqualTo(100);
  }

  private static MessageList show(ObservableKeyedArray<Long, Message, ObservableMessage> messages) {
    return Headless.show(
        300,
        400,
        () ->
            MessageList.of(
                messages,
                Message::question,
                message -> {
                  Label label = new Label();
                  Bind.to(label.textProperty(), () -> message.text().get().strip());
                  return label;
                }));
  }

  private static String firstText(MessageList list) {
    return Headless.read(() -> ((Label) list.lookup(".label")).getText());
  }

  private static int indexOf(Chat chat, long id) {
    return chat.messages.peek().indexOf(chat.messages.byKey(id).peek());
  }

  private static void assertCovered(Chat chat) {
    List<Long> ids = chat.inSight();
    List<Message> all = chat.messages.peek();
    int first = indexOf(chat, ids.get(0));
    List<Message> shown = all.subList(first, first + ids.size());
    assertThat(shown.stream().map(Message::id).toList()).isEqualTo(ids);
    assertThat(chat.live).hasValue(ids.size());

    var boxes = Headless.read(() -> chat.cells().stream().map(Node::getBoundsInParent).toList());
    double bottom = boxes.get(0).getMinY();
    assertThat(bottom).isNotPositive();
    for (var box : boxes) {
      assertThat(box.getMinY()).isEqualTo(bottom).isLessThan(Chat.HEIGHT);
      bottom = box.getMaxY();
      assertThat(bottom).isPositive();
    }
    if (bottom < Chat.HEIGHT) {
      assertThat(first + ids.size()).as("space only under the last").isEqualTo(all.size());
      assertThat(shown).as("and only with the question in sight").anyMatch(Message::question);
    }
  }
}
