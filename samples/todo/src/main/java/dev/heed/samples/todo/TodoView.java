package dev.heed.samples.todo;

import static dev.heed.samples.todo.Widgets.button;
import static dev.heed.samples.todo.Widgets.iconButton;
import static dev.heed.samples.todo.Widgets.spacer;
import static dev.heed.samples.todo.Widgets.styled;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.javafx.Bind;
import dev.heed.javafx.Children;
import dev.heed.javafx.Fx;
import dev.heed.samples.todo.Settings.Filter;
import dev.heed.samples.todo.Settings.Theme;
import java.util.Locale;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** The content of the window. */
final class TodoView extends VBox {
  private static final KeyCombination UNDO = KeyCombination.valueOf("Shortcut+Z");
  private static final KeyCombination REDO = KeyCombination.valueOf("Shortcut+Shift+Z");
  private static final KeyCombination FIND = KeyCombination.valueOf("Shortcut+F");

  private final Notebook notebook;
  private final Observable<String> query = Heed.observable("");
  private final TextField entry = styled(new TextField(), "entry");
  private final TextField search = styled(new TextField(), "search");
  private final TodoList list;

  TodoView(Notebook notebook) {
    this.notebook = notebook;
    list = new TodoList(notebook, query);
    setVgrow(list, Priority.ALWAYS);
    entry.setPromptText("What needs doing?");
    entry.setOnAction(event -> add());
    Fx.whileShown(entry, entry::requestFocus);

    getChildren().addAll(header(), entry, filters(), list);
    Children.show(this, () -> !notebook.notice.get().isEmpty(), this::notice);
    getChildren().add(new Footer(notebook));

    getStyleClass().add("todo-view");
    getStylesheets().add(Objects.requireNonNull(getClass().getResource("todo.css")).toString());
    Bind.styleClass(this, "dark", () -> notebook.settings.theme().get() == Theme.DARK);
    addEventFilter(KeyEvent.KEY_PRESSED, this::keyPressed);
  }

  private Node header() {
    Button undo = iconButton("undo", "Undo (" + UNDO.getDisplayText() + ")", notebook.undo::undo);
    Button redo = iconButton("redo", "Redo (" + REDO.getDisplayText() + ")", notebook.undo::redo);
    Bind.to(undo.disableProperty(), () -> !notebook.undo.canUndo().get());
    Bind.to(redo.disableProperty(), () -> !notebook.undo.canRedo().get());
    Label heading = styled(new Label("To do"), "heading");
    Node themes = choices(notebook.settings.theme(), Theme.values());
    return styled(new HBox(heading, spacer(), undo, redo, themes), "bar");
  }

  private Node filters() {
    search.setPromptText("Search");
    Bind.twoWay(search, query);
    Node filters = choices(notebook.settings.filter(), Filter.values());
    return styled(new HBox(filters, spacer(), search), "bar");
  }

  private Node notice() {
    Label text = new Label();
    text.setWrapText(true);
    Bind.to(text.textProperty(), notebook.notice);
    Button dismiss = button("dismiss", "OK", () -> notebook.notice.set(""));
    return styled(new HBox(text, spacer(), dismiss), "bar", "notice");
  }

  private static <E extends Enum<E>> Node choices(Observable<E> model, E[] values) {
    HBox box = styled(new HBox(), "choices");
    ToggleGroup group = new ToggleGroup();
    for (E value : values) {
      String name = value.name().toLowerCase(Locale.ROOT);
      ToggleButton button = new ToggleButton(value.name().charAt(0) + name.substring(1));
      button.setId(name);
      button.setToggleGroup(group);
      Bind.twoWay(button, model, value);
      box.getChildren().add(button);
    }
    return box;
  }

  /** Adds a row at the top, and makes sure that it can be seen. */
  private void add() {
    if (entry.getText().isBlank()) {
      return;
    }
    Heed.batch(
        () -> {
          notebook.todos.add(0, Todo.of(entry.getText()));
          notebook.settings.filter().update(f -> f == Filter.DONE ? Filter.ALL : f);
          query.set("");
        });
    entry.clear();
    Fx.flush();
    list.scrollTo(0);
  }

  private void keyPressed(KeyEvent event) {
    // A field that has text has an undo of its own.
    boolean typing = event.getTarget() instanceof TextField field && field.getLength() > 0;
    if (FIND.match(event)) {
      search.requestFocus();
    } else if (UNDO.match(event) && !typing) {
      notebook.undo.undo();
    } else if (REDO.match(event) && !typing) {
      notebook.undo.redo();
    } else if (event.getCode() == KeyCode.ESCAPE && search.isFocused()) {
      query.set("");
    } else {
      return;
    }
    event.consume();
  }
}
