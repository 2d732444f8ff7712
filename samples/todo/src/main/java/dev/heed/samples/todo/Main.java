package dev.heed.samples.todo;

import dev.heed.javafx.Fx;
import java.nio.file.Path;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.control.Alert;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Opens the window. {@code --server=URL} names a REST collection to sync with, and {@code
 * --data=DIRECTORY} where to keep the list in place of {@code ~/.heed-todo}.
 */
public final class Main extends Application {
  private @Nullable Notebook notebook;

  /** For JavaFX. */
  public Main() {}

  @Override
  public void start(Stage stage) {
    Notebook opened;
    try {
      String data = option("data");
      Path home = Path.of(System.getProperty("user.home"), ".heed-todo");
      opened = new Notebook(data == null ? home : Path.of(data), option("server"));
    } catch (RuntimeException failure) {
      Alert alert = new Alert(Alert.AlertType.ERROR, failure.getMessage());
      alert.setHeaderText("Cannot open your to-dos");
      alert.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
      alert.show();
      return;
    }
    notebook = opened;
    stage.setScene(new Scene(Fx.build(() -> new TodoView(opened)), 680, 620));
    stage.setTitle("To do");
    stage.setMinWidth(600);
    stage.setMinHeight(480);
    stage.show();
  }

  @Override
  public void stop() {
    if (notebook != null) {
      notebook.close();
    }
  }

  private @Nullable String option(String name) {
    String value = getParameters().getNamed().getOrDefault(name, "");
    return value.isBlank() ? null : value.strip();
  }
}
