package dev.heed.samples.todo;

import static dev.heed.samples.todo.Widgets.iconButton;
import static dev.heed.samples.todo.Widgets.styled;

import dev.heed.javafx.Bind;
import dev.heed.javafx.Children;
import java.util.UUID;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** The content of one cell. It is built once, and bound to each row that the cell is given. */
final class TodoRow extends HBox implements Consumer<ObservableTodo> {
  private static final PseudoClass DROP_ABOVE = PseudoClass.getPseudoClass("drop-above");
  private static final PseudoClass DROP_BELOW = PseudoClass.getPseudoClass("drop-below");

  private final ListCell<ObservableTodo> cell;
  private final Notebook notebook;
  private final TitleEditor editor;
  private final CheckBox done = new CheckBox();
  private final Label title = styled(new Label(), "title");
  private final StackPane titleOrEditor = styled(new StackPane(), "text-slot");
  private final Region pending = styled(new Region(), "dot", "pending");
  private final StackPane grip = styled(new StackPane(Widgets.icon()), "grip");

  /** The row that is being dragged by this grip. The cell may get another meanwhile. */
  private @Nullable UUID dragged;

  TodoRow(ListCell<ObservableTodo> cell, Notebook notebook, TitleEditor editor) {
    this.cell = cell;
    this.notebook = notebook;
    this.editor = editor;
    done.setFocusTraversable(false);
    pending.setAccessibleText("Not sent yet");
    titleOrEditor.setOnMouseClicked(
        event -> {
          if (event.getClickCount() == 2 && title.getScene() != null) {
            editor.open(cell.getItem());
          }
        });
    Button delete = iconButton("delete", "Delete", () -> cell.getItem().delete());
    setHgrow(titleOrEditor, Priority.ALWAYS);
    getStyleClass().add("row");
    getChildren().addAll(grip, done, titleOrEditor, pending, delete);
    allowDragging();
  }

  @Override
  public void accept(ObservableTodo todo) {
    cell.setGraphic(this);
    Bind.twoWay(done, todo.done());
    Bind.pseudoClass(this, "done", todo.done());
    Bind.to(title.textProperty(), todo.title());
    Bind.to(cell.accessibleTextProperty(), todo.title());
    Bind.to(
        pending.visibleProperty(),
        () -> notebook.sync != null && notebook.sync.isPending(todo.id().get()));
    Children.show(titleOrEditor, () -> editor.isOpen(todo), editor::field, () -> title);
  }

  private void allowDragging() {
    grip.setOnDragDetected(
        event -> {
          dragged = cell.getItem().id().peek();
          startFullDrag();
        });
    cell.setOnMouseDragEntered(
        event -> {
          if (event.getGestureSource() instanceof TodoRow source && !cell.isEmpty()) {
            cell.pseudoClassStateChanged(DROP_ABOVE, source.cell.getIndex() > cell.getIndex());
            cell.pseudoClassStateChanged(DROP_BELOW, source.cell.getIndex() < cell.getIndex());
          }
        });
    cell.setOnMouseDragExited(
        event -> {
          cell.pseudoClassStateChanged(DROP_ABOVE, false);
          cell.pseudoClassStateChanged(DROP_BELOW, false);
        });
    cell.setOnMouseDragReleased(
        event -> {
          if (event.getGestureSource() instanceof TodoRow source
              && source.dragged != null
              && !cell.isEmpty()) {
            notebook.move(source.dragged, cell.getItem().id().peek());
          }
        });
  }
}
