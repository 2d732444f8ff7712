package dev.heed.samples.chat;

import dev.heed.Scheduler;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.stage.Stage;

/** A chat whose answers stream in. */
public final class Main {
  private Main() {}

  /** Opens the window, and asks a first question. */
  public static void main(String[] args) {
    Platform.startup(() -> open(new Stage(), Scheduler.system()));
  }

  static void open(Stage stage, Scheduler scheduler) {
    Conversation chat = new Conversation(scheduler);
    stage.setTitle("Heed chat");
    stage.setScene(new Scene(new ChatView(chat), 560, 600));
    stage.setMinWidth(340);
    stage.setMinHeight(280);
    stage.setOnHidden(event -> chat.stop());
    stage.show();
    chat.ask("What does this sample show?");
  }
}
