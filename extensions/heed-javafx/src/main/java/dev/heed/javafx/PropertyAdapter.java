package dev.heed.javafx;

import dev.heed.Observable;
import java.util.Objects;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.property.Property;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** An observable as a {@link Property}. */
final class PropertyAdapter<T extends @Nullable Object> implements Property<T> {
  private final Observable<T> model;
  private final Property<T> front;
  private final ValueAdapter<T> listeners;
  private final InvalidationListener pull = source -> pull();
  private @Nullable ObservableValue<? extends T> boundTo;

  /** With {@code front}, this does the work of that other property. */
  PropertyAdapter(Observable<T> model, @Nullable Property<T> front) {
    this.model = Objects.requireNonNull(model, "model");
    this.front = front == null ? this : front;
    this.listeners = new ValueAdapter<>(model, Premise.none(), this.front);
  }

  @Override
  public T getValue() {
    return Building.excused(model);
  }

  @Override
  public void setValue(T value) {
    if (isBound()) {
      throw new IllegalStateException("Cannot set " + model + ": it is bound. Unbind it first.");
    }
    write(value);
  }

  @Override
  public void bind(ObservableValue<? extends T> source) {
    Objects.requireNonNull(source, "source");
    unbind();
    boundTo = source;
    source.addListener(pull);
    pull();
  }

  @Override
  public void unbind() {
    if (boundTo != null) {
      boundTo.removeListener(pull);
      boundTo = null;
    }
  }

  @Override
  public boolean isBound() {
    return boundTo != null;
  }

  @Override
  public void bindBidirectional(Property<T> other) {
    Bindings.bindBidirectional(front, other);
  }

  @Override
  public void unbindBidirectional(Property<T> other) {
    Bindings.unbindBidirectional(front, other);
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
    listeners.addListener(listener);
  }

  @Override
  public void addListener(ChangeListener<? super T> listener) {
    listeners.addListener(listener);
  }

  @Override
  public void removeListener(InvalidationListener listener) {
    listeners.removeListener(listener);
  }

  @Override
  public void removeListener(ChangeListener<? super T> listener) {
    listeners.removeListener(listener);
  }

  @Override
  public String toString() {
    return "Property [" + model + "]";
  }

  private void pull() {
    if (boundTo != null) {
      write(boundTo.getValue());
    }
  }

  private void write(T value) {
    model.set(value);
    // A bidirectional binding is deaf while it writes, and would go on showing what it wrote if
    // the model stores something else, or goes back to what it had.
    Updates.later(
        () -> {
          if (!Objects.equals(value, model.peek())) {
            listeners.invalidate();
          }
        });
  }
}
