package dev.heed.javafx.scroll;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.ObservableKeyedArray;
import dev.heed.javafx.Fx;
import dev.heed.javafx.testing.Headless;
import dev.heed.javafx.testing.Input;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.layout.StackPane;

/** A message list in a window, with counts of all that its cells do. */
final class Chat {
  static final int HEIGHT = 400;

  final ObservableKeyedArray<Long, Message, ObservableMessage> messages;
  final AtomicInteger made = new AtomicInteger();
  final AtomicInteger live = new AtomicInteger();
  final List<Long> updates = new CopyOnWriteArrayList<>();
  final MessageList list;

  Chat(int count) {
    this(count, MessageListOptions.defaults());
  }

  Chat(int count, MessageListOptions options) {
    messages = Heed.list(history(0, count), ObservableMessage.TYPE);
    list = Headless.call(() -> MessageList.of(messages, Message::question, this::view, options));
    Headless.show(300, HEIGHT, () -> new StackPane(list));
  }

  /** Questions at the even ids, and answers of one to eight lines at the odd ones. */
  static List<Message> history(long from, long to) {
    return LongStream.range(from, to)
        .mapToObj(
            id ->
                id % 2 == 0
                    ? new Message(id, true, "Question " + id)
                    : new Message(
                        id, false, "Answer" + "\nline".repeat(Math.floorMod(id / 2 * 5, 8))))
        .toList();
  }

  void add(long id, boolean question, String text) {
    messages.add(new Message(id, question, text));
    Headless.settle();
  }

  void append(long id, String token) {
    messages.byKey(id).text().update(text -> text + token);
    Headless.settle();
  }

  /** The top of a message, from the top of the list. */
  double top(long id) {
    return Headless.read(() -> cell(id).localToScene(0, 0).getY());
  }

  /** The space between a message and the bottom of the list. */
  double spaceUnder(long id) {
    return Headless.read(() -> list.getHeight() - cell(id).getBoundsInParent().getMaxY());
  }

  /** The messages that have a cell, in the order of the scene graph. */
  List<Long> inSight() {
    return Headless.read(
        () ->
            cells().stream()
                .map(cell -> (Long) ((Parent) cell).getChildrenUnmodifiable().get(0).getUserData())
                .toList());
  }

  List<Node> cells() {
    return ((Parent) list.lookup(".viewport")).getChildrenUnmodifiable();
  }

  Node cell(long id) {
    Node label = list.lookup("#message" + id);
    assertThat(label).as("the view of message %d", id).isNotNull();
    return label.getParent();
  }

  void wheelDown(double pixels) {
    Input.wheel(list, 0, -pixels);
  }

  private Node view(ObservableMessage message) {
    long id = message.id().peek();
    Label label = new Label();
    label.setId("message" + id);
    label.setUserData(id);
    label.setWrapText(true);
    made.incrementAndGet();
    live.incrementAndGet();
    Heed.onCleanUp(live::decrementAndGet);
    Fx.observe(
        () -> {
          label.setText(message.text().get());
          updates.add(id);
        });
    return label;
  }
}
