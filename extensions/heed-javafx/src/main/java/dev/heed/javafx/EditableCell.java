package dev.heed.javafx;

import java.util.Objects;
import javafx.beans.value.WritableValue;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A table cell that is edited as text, and stays open while the text is refused. */
final class EditableCell<O, T extends @Nullable Object> extends TableCell<O, T> {
  private final StringConverter<T> converter;

  EditableCell(StringConverter<T> converter) {
    this.converter = converter;
    getStyleClass().add("text-field-table-cell");
  }

  @Override
  public void startEdit() {
    if (isEditing()) {
      return;
    }
    super.startEdit();
    if (isEditing()) {
      TextField field = field();
      setText(null);
      setGraphic(field);
      field.requestFocus();
      field.selectAll();
    }
  }

  @Override
  public void cancelEdit() {
    super.cancelEdit();
    showItem();
  }

  @Override
  protected void updateItem(T item, boolean empty) {
    super.updateItem(item, empty);
    // What is being typed outlasts a change of the value from elsewhere.
    if (!isEditing()) {
      showItem();
    }
  }

  private void showItem() {
    setGraphic(null);
    setText(isEmpty() ? null : itemText());
  }

  private String itemText() {
    T item = getItem();
    return item == null ? "" : Objects.requireNonNullElse(converter.toString(item), "");
  }

  private TextField field() {
    String opened = itemText();
    TextField field = new TextField(opened);
    InvalidMark mark = new InvalidMark(field);
    field.textProperty().addListener((source, before, now) -> mark.show(null));
    field.setOnAction(
        event -> {
          event.consume();
          // Storing an untouched text would round the value, or undo a change from elsewhere.
          if (opened.equals(field.getText())) {
            cancelEdit();
          } else {
            store(field.getText(), mark);
          }
        });
    field.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            event.consume();
            cancelEdit();
          }
        });
    return field;
  }

  /** Writes before it commits, since JavaFX ends the edit before its own handler writes. */
  @SuppressWarnings("unchecked") // The column's values are of T.
  private void store(String text, InvalidMark mark) {
    T value;
    try {
      value = converter.fromString(text);
      if (getTableColumn().getCellObservableValue(getIndex()) instanceof WritableValue<?> target) {
        ((WritableValue<T>) target).setValue(value);
        value = ((WritableValue<T>) target).getValue();
      }
    } catch (RuntimeException error) {
      mark.show(Refusal.of(error, text, getItem()));
      return;
    }
    commitEdit(value);
  }
}
