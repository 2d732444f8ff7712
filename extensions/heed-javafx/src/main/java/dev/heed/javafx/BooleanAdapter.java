package dev.heed.javafx;

import dev.heed.ObservableBoolean;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** An observable as a {@link BooleanProperty}, which a check box cell insists on. */
final class BooleanAdapter extends BooleanProperty {
  private final PropertyAdapter<Boolean> property;

  BooleanAdapter(ObservableBoolean model) {
    property = new PropertyAdapter<>(model, this);
  }

  @Override
  public boolean get() {
    return Boolean.TRUE.equals(property.getValue());
  }

  @Override
  public void set(boolean value) {
    property.setValue(value);
  }

  @Override
  public void bind(ObservableValue<? extends Boolean> source) {
    property.bind(source);
  }

  @Override
  public void unbind() {
    property.unbind();
  }

  @Override
  public boolean isBound() {
    return property.isBound();
  }

  @Override
  public @Nullable Object getBean() {
    return null;
  }

  @Override
  public String getName() {
    return "";
  }

  @Override
  public void addListener(InvalidationListener listener) {
    property.addListener(listener);
  }

  @Override
  public void addListener(ChangeListener<? super Boolean> listener) {
    property.addListener(listener);
  }

  @Override
  public void removeListener(InvalidationListener listener) {
    property.removeListener(listener);
  }

  @Override
  public void removeListener(ChangeListener<? super Boolean> listener) {
    property.removeListener(listener);
  }
}
