package dev.heed.samples.todo;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.javafx.Bind;
import dev.heed.javafx.Fx;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.IndexRange;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;

/**
 * The editing of one title at a time. It is state and not part of a cell, so a half-typed title
 * survives when a change from the server moves its row to another cell.
 */
final class TitleEditor {
  private final Node list;
  private final Observable<Optional<ObservableTodo>> row = Heed.observable(Optional.empty());
  private final Observable<String> draft = Heed.observable("");

  private IndexRange selection = new IndexRange(0, 0);

  TitleEditor(Node list) {
    this.list = list;
  }

  boolean isOpen(ObservableTodo todo) {
    return row.get().equals(Optional.of(todo));
  }

  void open(ObservableTodo todo) {
    close(true);
    draft.set(todo.title().orElse(""));
    selection = new IndexRange(0, draft.peek().length());
    row.set(Optional.of(todo));
  }

  /** A field for the open title, which takes the focus. */
  TextField field() {
    TextField field = Widgets.styled(new TextField(), "editor");
    Bind.twoWay(field, draft);
    field.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
            close(event.getCode() == KeyCode.ENTER);
            list.requestFocus();
            event.consume();
          }
        });
    Fx.whileShown(field, () -> Fx.executor().execute(() -> focus(field)));
    field.selectionProperty().addListener((source, before, now) -> selection = now);
    // A field that has left the scene has lost its cell, and the user has not left it.
    field
        .focusedProperty()
        .addListener(
            (source, before, focused) -> {
              if (!focused && field.getScene() != null) {
                close(true);
              }
            });
    return field;
  }

  private void focus(TextField field) {
    IndexRange wanted = selection;
    field.requestFocus();
    field.selectRange(wanted.getStart(), wanted.getEnd());
  }

  /** A blank title is not saved: deleting has its own key. */
  private void close(boolean save) {
    Heed.batch(
        () -> {
          row.peek()
              .filter(todo -> save && todo.isPresent() && !draft.peek().isBlank())
              .ifPresent(todo -> todo.title().set(draft.peek()));
          row.set(Optional.empty());
        });
  }
}
