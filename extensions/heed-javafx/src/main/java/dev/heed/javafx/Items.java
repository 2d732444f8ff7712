package dev.heed.javafx;

import dev.heed.Observable;
import dev.heed.ObservableBoolean;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.control.ListView;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;

/**
 * Puts rows in a list or a table.
 *
 * <pre>{@code
 * table.getColumns().add(Items.column("Title", ObservableTodo::title));
 * Items.bind(table, Fx.rows(app.todos()));
 * }</pre>
 *
 * <p>Plain {@code setItems} works too. These methods add that the rows in view stay where they are
 * while others come and go above them, that no row is selected in place of one that goes, and that
 * a table can be sorted.
 */
public final class Items {
  private Items() {}

  /** Shows {@code rows} in {@code list}, until its items are set again. */
  public static <T extends @Nullable Object> void bind(ListView<T> list, ObservableList<T> rows) {
    Objects.requireNonNull(rows, "rows");
    Updates.requireThread();
    list.setItems(rows);
    ScrollKeeper.install(list, list.itemsProperty());
    SelectionKeeper.install(list, list.itemsProperty(), list::getSelectionModel);
  }

  /**
   * Shows {@code rows} in {@code table}, in the table's sort order, until its items are set again.
   * Sorting does not touch the state. It is live: a row moves when a value that it is sorted by
   * changes.
   */
  public static <T extends @Nullable Object> void bind(TableView<T> table, ObservableList<T> rows) {
    Objects.requireNonNull(rows, "rows");
    Updates.requireThread();
    SortedRows.install(table, rows);
    ScrollKeeper.install(table, table.itemsProperty());
    SelectionKeeper.install(table, table.itemsProperty(), table::getSelectionModel);
  }

  /** Makes a column that exists, as one from FXML, show what {@link #column} would. */
  public static <O, T extends @Nullable Object> void bind(
      TableColumn<O, T> column, Function<? super O, ? extends Supplier<T>> value) {
    Objects.requireNonNull(value, "value");
    column.setCellValueFactory(cell -> cellValue(cell.getValue(), value));
  }

  /**
   * A column that shows one observable of each row. If that can be written, editing cells write it,
   * such as {@link Cells#editable()} and {@code CheckBoxTableCell}. {@code value} may also return a
   * lambda.
   *
   * <pre>{@code
   * Items.column("Done", ObservableTodo::done);
   * Items.column("Length", (ObservableTodo todo) -> () -> todo.title().get().length());
   * }</pre>
   */
  public static <O, T extends @Nullable Object> TableColumn<O, T> column(
      String title, Function<? super O, ? extends Supplier<T>> value) {
    TableColumn<O, T> column = new TableColumn<>(title);
    bind(column, value);
    return column;
  }

  @SuppressWarnings("unchecked") // An ObservableBoolean is a Supplier<T> only if T is Boolean.
  private static <O, T extends @Nullable Object> ObservableValue<T> cellValue(
      O row, Function<? super O, ? extends Supplier<T>> column) {
    Supplier<T> value = column.apply(row);
    if (value instanceof ObservableBoolean flag) {
      return (ObservableValue<T>) Fx.property(flag);
    }
    return value instanceof Observable<T> writable
        ? Fx.property(writable)
        : new ValueAdapter<>(value, Premise.none().andExists(row), null);
  }
}
