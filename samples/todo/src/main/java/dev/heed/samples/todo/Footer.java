package dev.heed.samples.todo;

import static dev.heed.samples.todo.Widgets.button;
import static dev.heed.samples.todo.Widgets.spacer;
import static dev.heed.samples.todo.Widgets.styled;

import dev.heed.javafx.Bind;
import dev.heed.persist.PersistenceException;
import dev.heed.sync.SyncStatus;
import dev.heed.sync.remote.RemoteException;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;

/** How much is left, whether it is all saved and sent, and the actions on the whole list. */
final class Footer extends HBox {
  private final Notebook notebook;

  /** A text, and the style class of the dot before it. */
  private record Status(String text, String tone) {}

  Footer(Notebook notebook) {
    this.notebook = notebook;
    Label left = styled(new Label(), "left");
    left.setMinWidth(USE_PREF_SIZE);
    Bind.to(left.textProperty(), () -> String.format("%,d left", notebook.counts.get().open()));

    Label status = styled(new Label("", styled(new Region(), "dot")), "status");
    Bind.to(status.textProperty(), () -> status().text());
    Bind.styleClass(status, () -> status().tone());
    Tooltip detail = new Tooltip();
    Bind.to(detail.textProperty(), this::detail);
    status.setTooltip(detail);

    Button clear = button("clear", "Clear done", () -> notebook.todos.removeIf(Todo::done));
    Bind.to(clear.disableProperty(), () -> notebook.counts.get().done() == 0);
    Button examples = button("examples", "", this::toggleExamples);
    Bind.to(examples.textProperty(), () -> hasExamples() ? "Remove examples" : "Load 100,000 rows");

    getStyleClass().addAll("bar", "footer");
    getChildren().addAll(left, status, spacer(), clear, examples);
  }

  private Status status() {
    Throwable error = notebook.error.get();
    if (error instanceof PersistenceException || (error != null && notebook.sync == null)) {
      return new Status("Cannot save", "bad");
    } else if (notebook.sync == null) {
      return new Status("On this computer", "local");
    }
    SyncStatus sync = notebook.sync.status().get();
    String pending = sync.pending() == 0 ? "" : String.format(", %,d to send", sync.pending());
    if (error instanceof RemoteException remote && remote.kind() == RemoteException.Kind.REFUSED) {
      return new Status("Refused" + pending, "bad");
    } else if (error != null) {
      return new Status("Offline" + pending, "bad");
    } else if (!sync.loadedRemotely()) {
      return new Status("Connecting" + pending, "busy");
    }
    return pending.isEmpty()
        ? new Status("Synced", "good")
        : new Status("Syncing" + pending, "busy");
  }

  private String detail() {
    Throwable error = notebook.error.get();
    return error != null
        ? String.valueOf(error.getMessage())
        : notebook.settings.server().orElse("To sync, start with the URL of a server.");
  }

  private boolean hasExamples() {
    return notebook.counts.get().examples() > 0;
  }

  private void toggleExamples() {
    if (notebook.sync == null || hasExamples()) {
      notebook.toggleExamples();
      return;
    }
    Alert ask = new Alert(Alert.AlertType.CONFIRMATION, "Each row is a request of its own.");
    ask.setHeaderText("Send 100,000 example rows to the server?");
    ask.initOwner(getScene().getWindow());
    ask.showAndWait().filter(ButtonType.OK::equals).ifPresent(ok -> notebook.toggleExamples());
  }
}
