package dev.heed.javafx;

import dev.heed.Observable;
import dev.heed.ObservableDouble;
import dev.heed.ObservableInt;
import dev.heed.Subscription;
import dev.heed.spi.Observation;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.Property;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.SpinnerValueFactory;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Toggle;
import javafx.util.StringConverter;
import javafx.util.converter.DefaultStringConverter;
import org.jspecify.annotations.Nullable;

/**
 * Binds controls to state.
 *
 * <pre>{@code
 * Bind.to(label.textProperty(), () -> app.todos().size() + " items");
 * Bind.styleClass(label, "empty", () -> app.todos().size() == 0);
 * Bind.twoWay(nameField, app.owner());
 * }</pre>
 *
 * <p>A binding sets its property at once. It then follows the state while its node is in a showing
 * window, and catches up when the node returns to one. So it needs no closing, and the state never
 * keeps a closed view alive. The same goes for a property of a window, a scene, a tab or a table
 * column. The binding of any other, such as a menu item's, lasts until it is closed: make it inside
 * {@link Fx#whileShown}. Closing the scope or effect inside which a binding was made closes it.
 *
 * <p>Lambdas run on the JavaFX thread, and again when what they read has changed.
 */
public final class Bind {
  private Bind() {}

  /** Sets {@code property} to an observable's value, or to a lambda's. */
  public static <T extends @Nullable Object> Subscription to(
      Property<T> property, Supplier<? extends T> value) {
    Objects.requireNonNull(value, "value");
    return show(property.getBean(), value, property::setValue);
  }

  /** Gives {@code node} a style class while {@code condition} is true, and this is not closed. */
  public static Subscription styleClass(
      Node node, String name, Supplier<? extends @Nullable Boolean> condition) {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(condition, "condition");
    return styleClass(node, () -> Boolean.TRUE.equals(condition.get()) ? name : null);
  }

  /** Gives {@code node} the style class that {@code name} returns, if any, in place of the last. */
  public static Subscription styleClass(Node node, Supplier<? extends @Nullable String> name) {
    Objects.requireNonNull(name, "name");
    List<String> classes = node.getStyleClass();
    AtomicReference<@Nullable String> given = new AtomicReference<>();
    Consumer<@Nullable String> give =
        next -> {
          String last = given.getAndSet(next);
          if (!Objects.equals(last, next)) {
            if (last != null) {
              classes.remove(last);
            }
            if (next != null) {
              classes.add(next);
            }
          }
        };
    return Bind.<@Nullable String>show(node, name, give).onClose(() -> give.accept(null));
  }

  /** Gives {@code node} a pseudo-class while {@code condition} is true, and this is not closed. */
  public static Subscription pseudoClass(
      Node node, String name, Supplier<? extends @Nullable Boolean> condition) {
    Objects.requireNonNull(node, "node");
    Objects.requireNonNull(condition, "condition");
    PseudoClass state = PseudoClass.getPseudoClass(name);
    Consumer<Boolean> give = on -> node.pseudoClassStateChanged(state, on);
    return show(node, () -> Boolean.TRUE.equals(condition.get()), give)
        .onClose(() -> give.accept(false));
  }

  /** Binds a text input in both directions. See {@link TwoWay} for refused and normalised text. */
  public static TwoWay twoWay(TextInputControl input, Observable<String> model) {
    return twoWay(input, model, new DefaultStringConverter());
  }

  /** Binds a text input through a converter, which throws to refuse a text. */
  public static <T extends @Nullable Object> TwoWay twoWay(
      TextInputControl input, Observable<T> model, StringConverter<T> converter) {
    return new TextLink<>(input, model, Objects.requireNonNull(converter, "converter")).start();
  }

  /** Binds a check box in both directions. */
  public static TwoWay twoWay(CheckBox box, Observable<Boolean> model) {
    return twoWay(box.selectedProperty(), model);
  }

  /** Binds a toggle or a radio button in both directions. */
  public static TwoWay twoWay(Toggle toggle, Observable<Boolean> model) {
    return twoWay(toggle.selectedProperty(), model);
  }

  /**
   * Makes a toggle or a radio button stand for one choice. It is selected while the model holds
   * {@code choice}, and selecting it stores that.
   *
   * <pre>{@code
   * Bind.twoWay(lightButton, settings.theme(), Theme.LIGHT);
   * Bind.twoWay(darkButton, settings.theme(), Theme.DARK);
   * }</pre>
   */
  public static <T extends @Nullable Object> TwoWay twoWay(
      Toggle toggle, Observable<T> model, T choice) {
    Objects.requireNonNull(model, "model");
    return new ValueLink<Boolean>(
            toggle.selectedProperty().getBean(),
            toggle.selectedProperty(),
            model,
            () -> Objects.equals(model.get(), choice),
            selected -> {
              if (selected) {
                model.set(choice);
              }
            })
        .start();
  }

  /** Binds a slider in both directions. */
  public static TwoWay twoWay(Slider slider, ObservableDouble model) {
    return twoWay(slider.valueProperty(), model, value -> value, Number::doubleValue);
  }

  /** Binds a slider in both directions, at the nearest whole number. */
  public static TwoWay twoWay(Slider slider, ObservableInt model) {
    return twoWay(
        slider.valueProperty(),
        model,
        value -> value,
        value -> Math.toIntExact(Math.round(value.doubleValue())));
  }

  /**
   * Binds the value factory that a spinner has now, in both directions. Give that its converter
   * first.
   *
   * @throws IllegalArgumentException if it has none
   */
  public static <T extends @Nullable Object> TwoWay twoWay(
      Spinner<T> spinner, Observable<T> model) {
    SpinnerValueFactory<T> factory = spinner.getValueFactory();
    if (factory == null) {
      throw new IllegalArgumentException(
          "Cannot bind a spinner without a value factory. Call setValueFactory first.");
    }
    return new SpinnerLink<>(spinner, factory, model).start();
  }

  /** Binds a combo box, a date picker or a colour picker in both directions. */
  public static <T extends @Nullable Object> TwoWay twoWay(
      ComboBoxBase<T> picker, Observable<T> model) {
    return twoWay(picker.valueProperty(), model);
  }

  /** Binds a choice box in both directions. */
  public static <T extends @Nullable Object> TwoWay twoWay(ChoiceBox<T> box, Observable<T> model) {
    return twoWay(box.valueProperty(), model);
  }

  /** Binds any property in both directions. */
  public static <T extends @Nullable Object> TwoWay twoWay(
      Property<T> property, Observable<T> model) {
    return new ValueLink<T>(property.getBean(), property, model, model, model::set).start();
  }

  /**
   * Binds any property through a pair of functions. {@code toModel} throws to refuse a value.
   *
   * <pre>{@code
   * Bind.twoWay(picker.valueProperty(), settings.accent(), Color::web, Color::toString);
   * }</pre>
   */
  public static <P extends @Nullable Object, T extends @Nullable Object> TwoWay twoWay(
      Property<P> property,
      Observable<T> model,
      Function<? super T, ? extends P> toProperty,
      Function<? super P, ? extends T> toModel) {
    Objects.requireNonNull(model, "model");
    Objects.requireNonNull(toProperty, "toProperty");
    Objects.requireNonNull(toModel, "toModel");
    return new ValueLink<P>(
            property.getBean(),
            property,
            model,
            () -> toProperty.apply(model.get()),
            value -> model.set(toModel.apply(value)))
        .start();
  }

  private static <T extends @Nullable Object> Attachment show(
      @Nullable Object owner, Supplier<? extends T> read, Consumer<T> apply) {
    return Attachment.effect(
        owner,
        () -> {
          T value = read.get();
          // The property's own listeners are no part of this effect.
          Observation.detached(() -> apply.accept(value));
        });
  }
}
