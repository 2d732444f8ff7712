package dev.heed.javafx;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.util.Callback;
import javafx.util.StringConverter;
import javafx.util.converter.DefaultStringConverter;
import org.jspecify.annotations.Nullable;

/**
 * Cell factories whose cells are bound to their row.
 *
 * <pre>{@code
 * list.setCellFactory(Cells.forList(cell -> {
 *   CheckBox box = new CheckBox();                 // once for each cell
 *   return todo -> {                               // each time it gets another row
 *     cell.setGraphic(box);
 *     Bind.to(cell.textProperty(), todo.title());
 *     Bind.twoWay(box, todo.done());
 *   };
 * }));
 * }</pre>
 *
 * <p>The inner function runs in a {@link dev.heed.Scope}. When the cell is given another row or
 * none, or leaves the window, that scope is closed and the cell's text and graphic are cleared. The
 * bindings of a keyed row do not run once the row has been removed.
 */
public final class Cells {
  private Cells() {}

  /** Cells for a list or a combo box that show a text for each row. */
  public static <O> Callback<ListView<O>, ListCell<O>> text(
      Function<? super O, ? extends Supplier<? extends @Nullable String>> text) {
    Objects.requireNonNull(text, "text");
    return forList(cell -> row -> Bind.to(cell.textProperty(), text.apply(row)));
  }

  /** Cells for a list or a combo box. {@code build} returns what binds the new cell to a row. */
  public static <O> Callback<ListView<O>, ListCell<O>> forList(
      Function<ListCell<O>, Consumer<O>> build) {
    Objects.requireNonNull(build, "build");
    return list ->
        new ListCell<>() {
          private final CellRow<O> row = new CellRow<>(this, () -> build.apply(this));

          @Override
          protected void updateItem(O item, boolean empty) {
            super.updateItem(item, empty);
            row.set(empty ? null : item);
          }
        };
  }

  /** The same as {@link #editable(StringConverter)}, for a column of strings. */
  public static <O> Callback<TableColumn<O, String>, TableCell<O, String>> editable() {
    return editable(new DefaultStringConverter());
  }

  /**
   * Cells for a column of {@link Items} that are edited as text. Enter writes the state, and then
   * fires the column's commit event; Escape cancels. If the converter or the model refuses the
   * text, the editor stays open, and is marked as that of a {@link TwoWay} is. A change of the
   * value from elsewhere does not disturb the typing.
   */
  public static <O, T extends @Nullable Object>
      Callback<TableColumn<O, T>, TableCell<O, T>> editable(StringConverter<T> converter) {
    Objects.requireNonNull(converter, "converter");
    return column -> new EditableCell<>(converter);
  }

  /** The same as {@link #forList}, for a column. Its cells are bound to the table's whole row. */
  public static <O, T extends @Nullable Object>
      Callback<TableColumn<O, T>, TableCell<O, T>> forColumn(
          Function<TableCell<O, T>, Consumer<O>> build) {
    Objects.requireNonNull(build, "build");
    return column ->
        new TableCell<>() {
          private final CellRow<O> row = new CellRow<>(this, () -> build.apply(this));

          @Override
          protected void updateItem(T item, boolean empty) {
            super.updateItem(item, empty);
            row.set(empty ? null : getTableView().getItems().get(getIndex()));
          }
        };
  }
}
