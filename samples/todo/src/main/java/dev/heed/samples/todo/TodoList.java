package dev.heed.samples.todo;

import dev.heed.ReadonlyObservable;
import dev.heed.javafx.Bind;
import dev.heed.javafx.Cells;
import dev.heed.javafx.Fx;
import dev.heed.javafx.Items;
import dev.heed.samples.todo.Settings.Filter;
import java.util.List;
import java.util.Locale;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** The rows that pass the filter and the search, and the keys that act on the selected one. */
final class TodoList extends ListView<ObservableTodo> {
  private final Notebook notebook;
  private final ReadonlyObservable<String> query;
  private final TitleEditor editor;

  TodoList(Notebook notebook, ReadonlyObservable<String> query) {
    this.notebook = notebook;
    this.query = query;
    editor = new TitleEditor(this);
    setCellFactory(Cells.forList(cell -> new TodoRow(cell, notebook, editor)));
    Items.bind(this, Fx.list(this::rows));

    Label empty = new Label();
    Bind.to(
        empty.textProperty(),
        () -> notebook.todos.size() == 0 ? "Nothing to do. Add something above." : "Nothing here.");
    setPlaceholder(empty);
    addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
  }

  /** With nothing to filter by, this tracks only which rows there are, and no edit reruns it. */
  private List<ObservableTodo> rows() {
    Filter filter = notebook.settings.filter().get();
    String wanted = query.get().strip().toLowerCase(Locale.ROOT);
    if (filter == Filter.ALL && wanted.isEmpty()) {
      return notebook.todos.stream().toList();
    }
    return notebook.todos.filter(
        todo -> filter.accepts(todo) && todo.title().toLowerCase(Locale.ROOT).contains(wanted));
  }

  private void keyPressed(KeyEvent event) {
    Fx.flush();
    ObservableTodo todo = getSelectionModel().getSelectedItem();
    int index = getSelectionModel().getSelectedIndex();
    if (todo == null || event.getTarget() instanceof TextField) {
      return;
    }
    KeyCode key = event.getCode();
    if (key == KeyCode.ENTER || key == KeyCode.F2) {
      editor.open(todo);
    } else if (key == KeyCode.SPACE) {
      todo.done().toggle();
      selectNear(index);
    } else if (key == KeyCode.DELETE || key == KeyCode.BACK_SPACE) {
      todo.delete();
      selectNear(index);
    } else if (event.isAltDown() && (key == KeyCode.UP || key == KeyCode.DOWN)) {
      move(todo, key == KeyCode.UP ? index - 1 : index + 1);
    } else {
      return;
    }
    event.consume();
  }

  /** Keeps a row selected, if the selected one has just left the list. */
  private void selectNear(int index) {
    Fx.flush();
    getSelectionModel().select(Math.min(index, getItems().size() - 1));
  }

  private void move(ObservableTodo todo, int to) {
    if (to >= 0 && to < getItems().size()) {
      notebook.move(todo.id().peek(), getItems().get(to).id().peek());
      Fx.flush();
      ((VirtualFlow<?>) lookup(".virtual-flow")).scrollTo(to);
    }
  }
}
