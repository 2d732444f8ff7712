package dev.heed.samples.chat;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.javafx.Bind;
import dev.heed.javafx.Fx;
import dev.heed.javafx.scroll.Entrance;
import dev.heed.javafx.scroll.MessageList;
import dev.heed.javafx.scroll.MessageListOptions;
import dev.heed.javafx.scroll.ScrollState;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;

/** The window's content: a header, the messages, and a field to ask in. */
final class ChatView extends BorderPane {
  private final Conversation chat;
  private final MessageList list;

  ChatView(Conversation chat) {
    this.chat = chat;
    var options = MessageListOptions.defaults().entrance(Entrance.SLIDE);
    list = MessageList.of(chat.messages, Message::question, ChatView::bubble, options);
    ScrollState scroll = ScrollState.of(list);

    getStylesheets().add(Objects.requireNonNull(getClass().getResource("chat.css")).toString());
    setTop(header(scroll));
    setCenter(new StackPane(list, toEnd(scroll)));
    setBottom(composer(scroll));
  }

  private static Node bubble(ObservableMessage message) {
    Label text = new Label();
    text.setWrapText(true);
    Bind.to(text.textProperty(), () -> message.text().get().isEmpty() ? "…" : message.text().get());
    StackPane row = new StackPane(text);
    Bind.styleClass(row, () -> message.question().get() ? "question" : "answer");
    return row;
  }

  private Node header(ScrollState scroll) {
    Label count = new Label();
    count.setId("count");
    count.setMaxWidth(Double.MAX_VALUE);
    HBox.setHgrow(count, Priority.ALWAYS);
    Bind.to(
        count.textProperty(),
        () -> String.format(Locale.ROOT, "%,d messages", chat.messages.size()));

    Button older = new Button("Load 10,000 older");
    older.setId("older");
    older.setFocusTraversable(false);
    older.setOnAction(event -> chat.loadOlder(5_000));

    HBox header = new HBox(count, older);
    header.setId("header");
    Bind.styleClass(header, "over-content", () -> !scroll.arrived(Side.TOP).get());
    return header;
  }

  private Node toEnd(ScrollState scroll) {
    Button button = new Button("↓");
    button.setId("to-end");
    button.setAccessibleText("Scroll to the end");
    button.setFocusTraversable(false);
    button.setOnAction(event -> list.scrollToEnd());
    Bind.to(button.visibleProperty(), () -> !scroll.arrived(Side.BOTTOM).get());
    StackPane.setAlignment(button, Pos.BOTTOM_CENTER);
    StackPane.setMargin(button, new Insets(12));
    return button;
  }

  private Node composer(ScrollState scroll) {
    Observable<String> draft = Heed.observable("");
    TextField field = new TextField();
    field.setId("draft");
    field.setPromptText("Ask anything");
    field.setOnAction(event -> send(draft));
    HBox.setHgrow(field, Priority.ALWAYS);
    Bind.twoWay(field, draft);

    Button button = new Button();
    button.setId("send");
    button.setFocusTraversable(false);
    Supplier<Boolean> stops = () -> chat.isAnswering() && draft.get().isBlank();
    Bind.to(button.textProperty(), () -> stops.get() ? "Stop" : "Send");
    Bind.to(button.disableProperty(), () -> !chat.isAnswering() && draft.get().isBlank());
    button.setOnAction(
        event -> {
          if (stops.get()) {
            chat.stop();
          } else {
            send(draft);
          }
        });

    HBox composer = new HBox(field, button);
    composer.setId("composer");
    Bind.styleClass(composer, "over-content", () -> !scroll.arrived(Side.BOTTOM).get());
    Fx.whileShown(field, field::requestFocus);
    return composer;
  }

  private void send(Observable<String> draft) {
    if (!draft.peek().isBlank()) {
      chat.ask(draft.peek().strip());
      draft.set("");
      // The list leaves a reader alone who has scrolled up, but this reader has just asked.
      list.scrollToQuestion();
    }
  }
}
