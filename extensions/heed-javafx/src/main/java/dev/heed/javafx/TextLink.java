package dev.heed.javafx;

import dev.heed.Observable;
import java.util.Objects;
import javafx.beans.InvalidationListener;
import javafx.event.EventHandler;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/** A two-way binding that leaves a text alone while it is being typed. */
final class TextLink<T extends @Nullable Object> extends Link<String, T> {
  private final TextInputControl input;
  private final Observable<T> model;
  private final StringConverter<T> converter;
  private final InvalidationListener focusChanged = source -> focusChanged();
  private final EventHandler<KeyEvent> keyPressed = this::keyPressed;
  private final InvalidMark mark;
  private boolean refused;
  private boolean typing;

  TextLink(TextInputControl input, Observable<T> model, StringConverter<T> converter) {
    super(input, input.textProperty(), model, model);
    this.mark = new InvalidMark(input);
    this.input = input;
    this.model = model;
    this.converter = converter;
  }

  @Override
  void write(@Nullable String text) {
    typing = input.isFocused();
    model.set(converter.fromString(Objects.requireNonNullElse(text, "")));
  }

  @Override
  void show(T stored, boolean news) {
    if (news || !(refused || typing)) {
      replace(stored == null ? "" : Objects.requireNonNullElse(converter.toString(stored), ""));
    }
  }

  @Override
  void refusalChanged(@Nullable Refusal now) {
    refused = now != null;
    mark.show(now);
  }

  @Override
  void connect() {
    super.connect();
    input.focusedProperty().addListener(focusChanged);
    // A filter, since the control's own handler consumes these keys.
    input.addEventFilter(KeyEvent.KEY_PRESSED, keyPressed);
  }

  @Override
  void disconnect() {
    super.disconnect();
    input.focusedProperty().removeListener(focusChanged);
    input.removeEventFilter(KeyEvent.KEY_PRESSED, keyPressed);
    accept();
  }

  private void focusChanged() {
    if (!input.isFocused()) {
      stopTyping();
    }
  }

  private void keyPressed(KeyEvent event) {
    if (event.getCode() == KeyCode.ENTER && input instanceof TextField) {
      stopTyping();
    } else if (event.getCode() == KeyCode.ESCAPE && refused) {
      accept();
      stopTyping();
      event.consume();
    }
  }

  private void stopTyping() {
    typing = false;
    review();
  }

  /** Sets the text, and keeps the caret and the selection with the text around them. */
  private void replace(String next) {
    String old = Objects.requireNonNullElse(input.getText(), "");
    if (old.equals(next)) {
      return;
    }
    int anchor = carry(input.getAnchor(), old, next);
    int caret = carry(input.getCaretPosition(), old, next);
    input.setText(next);
    if (input.isFocused()) {
      input.selectRange(anchor, caret);
    }
  }

  private static int carry(int position, String old, String next) {
    int behind = old.length() - position;
    if (next.regionMatches(true, 0, old, 0, position)) {
      return position;
    }
    if (next.regionMatches(true, next.length() - behind, old, position, behind)) {
      return next.length() - behind;
    }
    return Math.min(position, next.length());
  }
}
