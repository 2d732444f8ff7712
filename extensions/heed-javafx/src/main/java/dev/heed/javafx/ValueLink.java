package dev.heed.javafx;

import dev.heed.Observable;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.Property;
import org.jspecify.annotations.Nullable;

/** A two-way binding whose control always goes back to the stored value. */
final class ValueLink<P extends @Nullable Object> extends Link<P, P> {
  private final Property<P> control;
  private final Consumer<P> store;

  ValueLink(
      @Nullable Object owner,
      Property<P> control,
      Observable<?> target,
      Supplier<? extends P> model,
      Consumer<P> store) {
    super(owner, control, target, model);
    this.control = control;
    this.store = store;
  }

  @Override
  void write(P value) {
    store.accept(value);
  }

  @Override
  void show(P stored, boolean news) {
    if (!Objects.equals(control.getValue(), stored)) {
      control.setValue(stored);
    }
  }
}
