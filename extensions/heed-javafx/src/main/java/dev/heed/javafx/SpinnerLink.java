package dev.heed.javafx;

import dev.heed.Observable;
import java.util.Objects;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;

/**
 * The two-way binding of a spinner.
 *
 * <p>An editable spinner parses its text whenever it loses the focus, edited or not, and lets what
 * its converter throws escape. The first must not round the model, and the second is a refusal.
 */
final class SpinnerLink<T extends @Nullable Object> extends Link<T, T> {
  private final Spinner<T> spinner;
  private final SpinnerValueFactory<T> factory;
  private final Observable<T> model;
  private final @Nullable Guard guard;

  SpinnerLink(Spinner<T> spinner, SpinnerValueFactory<T> factory, Observable<T> model) {
    super(spinner, factory.valueProperty(), model, model);
    this.spinner = spinner;
    this.factory = factory;
    this.model = model;
    boolean replaceable = factory.getConverter() != null && !factory.converterProperty().isBound();
    this.guard = replaceable ? new Guard(factory.getConverter()) : null;
  }

  @Override
  void write(T value) {
    model.set(value);
  }

  @Override
  void show(T stored, boolean news) {
    if (!Objects.equals(factory.getValue(), stored)) {
      factory.setValue(stored);
    }
  }

  @Override
  boolean isEcho(T before, T now) {
    return spinner.isEditable() && guard != null && guard.readsBackAs(before, now);
  }

  @Override
  void connect() {
    super.connect();
    if (guard != null) {
      factory.setConverter(guard);
    }
  }

  @Override
  void disconnect() {
    super.disconnect();
    if (guard != null && guard.equals(factory.getConverter())) {
      factory.setConverter(guard.converter);
    }
  }

  private final class Guard extends StringConverter<T> {
    final StringConverter<T> converter;

    Guard(StringConverter<T> converter) {
      this.converter = converter;
    }

    @Override
    public String toString(T value) {
      return converter.toString(value);
    }

    @Override
    public T fromString(String text) {
      try {
        return converter.fromString(text);
      } catch (RuntimeException error) {
        refuse(error, text);
        spinner.cancelEdit();
        return factory.getValue();
      }
    }

    boolean readsBackAs(T value, T read) {
      try {
        return Objects.equals(converter.fromString(converter.toString(value)), read);
      } catch (RuntimeException unreadable) {
        return false;
      }
    }
  }
}
