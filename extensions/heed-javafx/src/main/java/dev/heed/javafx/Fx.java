package dev.heed.javafx;

import dev.heed.Observable;
import dev.heed.ObservableBoolean;
import dev.heed.ReadonlyArray;
import dev.heed.ReadonlyKeyedArray;
import dev.heed.ReadonlyObservable;
import dev.heed.Subscription;
import dev.heed.spi.Observation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.Property;
import javafx.beans.value.ObservableValue;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/**
 * Converts between observables and the types of JavaFX, and runs effects on the JavaFX thread.
 *
 * <pre>{@code
 * label.textProperty().bind(Fx.value(() -> app.todos().size() + " items"));
 * listView.setItems(Fx.rows(app.todos()));
 * ReadonlyObservable<Number> width = Fx.observable(stage.widthProperty());
 * }</pre>
 *
 * <p>Any thread may write the state. JavaFX hears of it on its own thread, after the event that it
 * is handling, and once for a burst of writes. {@link Bind}, {@link Items}, {@link Cells} and
 * {@link Children} connect controls.
 *
 * <p>Unless it says otherwise, each method in this package must be called on the JavaFX thread, and
 * throws {@link IllegalStateException} elsewhere. What a lambda throws goes to Heed's error
 * handler.
 */
public final class Fx {
  private Fx() {}

  /**
   * Runs tasks on the JavaFX thread, always later. A listener or an effect that is given this hears
   * a burst of writes as one change. Any thread may call this.
   */
  public static Executor executor() {
    return Updates::later;
  }

  /**
   * Brings the controls up to date now, for code that goes on to use them.
   *
   * <pre>{@code
   * todos.add(todo);
   * Fx.flush();
   * listView.getSelectionModel().selectLast();
   * }</pre>
   */
  public static void flush() {
    Updates.requireThread();
    Observation.detached(Updates::flush);
  }

  /**
   * An {@linkplain dev.heed.Heed#observe(Runnable) effect} on the JavaFX thread. Any thread may
   * make one; on the JavaFX thread, its first run is at once. Like any effect it lives until it is
   * closed, so a view should make it inside {@link #whileShown}.
   */
  public static Subscription observe(Runnable effect) {
    Objects.requireNonNull(effect, "effect");
    Premise premise = Premise.current();
    return Updates.observe(() -> premise.run(effect));
  }

  /**
   * Runs {@code setUp} in a new {@link dev.heed.Scope} each time that {@code node} comes to be in a
   * showing window, and closes that scope when the node leaves or the window closes.
   *
   * <pre>{@code
   * ObservableInt unread = Heed.observable(0);   // keeps its value while the node is away
   * Fx.whileShown(badge, () -> inbox.onChange(change -> unread.increment()));
   * }</pre>
   */
  public static Subscription whileShown(Node node, Runnable setUp) {
    Objects.requireNonNull(node, "node");
    Objects.requireNonNull(setUp, "setUp");
    return Attachment.whileShown(node, () -> Building.run(setUp));
  }

  /**
   * Turns on or off, for the whole program, a warning for each {@code get()} that would not be
   * tracked because it is made while building a view: in a function given to {@link Children},
   * {@link Cells}, {@link #whileShown} or {@link #build}, but outside any binding. It goes to the
   * {@code System.Logger} "dev.heed", with the path and a stack trace. Any thread may call this.
   */
  public static void warnOnUntrackedReads(boolean enabled) {
    Building.warnOnUntrackedReads(enabled);
  }

  /**
   * Calls {@code view} untracked, and {@linkplain #warnOnUntrackedReads warns} of what it reads, if
   * that is turned on. Use it around the root of a view, or the loading of FXML.
   *
   * <pre>{@code
   * Parent root = Fx.build(loader::load);
   * }</pre>
   *
   * @throws UncheckedIOException if {@code view} throws an {@link IOException}
   * @throws IllegalStateException if it throws any other checked exception
   */
  public static <T> T build(Callable<T> view) {
    Objects.requireNonNull(view, "view");
    Updates.requireThread();
    return Building.call(
        () -> {
          try {
            return view.call();
          } catch (RuntimeException unchecked) {
            throw unchecked;
          } catch (IOException failure) {
            throw new UncheckedIOException("Cannot build the view: " + failure, failure);
          } catch (Exception failure) {
            throw new IllegalStateException("Cannot build the view: " + failure, failure);
          }
        });
  }

  /**
   * An observable, or a lambda that reads any, as an {@code ObservableValue}. It needs no closing:
   * it follows the state only while it has listeners, and then gives the value that they last
   * heard. If all its listeners are weak, as those of {@code bind} are, or belong to expressions in
   * FXML, the state holds it weakly.
   */
  public static <T extends @Nullable Object> ObservableValue<T> value(Supplier<? extends T> value) {
    return new ValueAdapter<>(Objects.requireNonNull(value, "value"), Premise.current(), null);
  }

  /**
   * An observable as a {@code Property}, which reads and writes the state directly, and so throws
   * what the model's constructor does. Its listeners hear later. For a control that a user edits,
   * prefer {@link Bind}.
   */
  public static <T extends @Nullable Object> Property<T> property(Observable<T> model) {
    return new PropertyAdapter<>(model, null);
  }

  /** The same as {@link #property(Observable)}. An absent value reads as false. */
  public static BooleanProperty property(ObservableBoolean model) {
    return new BooleanAdapter(model);
  }

  /**
   * A JavaFX value as an observable, which any thread may read. It adds a listener to {@code
   * value}, and removes it when the scope or effect inside which it was made, if any, is closed.
   */
  public static <T extends @Nullable Object> ReadonlyObservable<T> observable(
      ObservableValue<? extends T> value) {
    return new Mirror<T>(Objects.requireNonNull(value, "value")).readonly();
  }

  /**
   * The same as {@link #observable}, and any thread may write it. The property is set later, and if
   * it clamps or refuses the value, the observable goes back to what the property holds.
   */
  public static <T extends @Nullable Object> Observable<T> writable(Property<T> property) {
    return new Mirror<T>(Objects.requireNonNull(property, "property")).writable(property);
  }

  /**
   * The wrappers of a list's rows, as an unmodifiable {@code ObservableList}.
   *
   * <p>It fires exact removals, permutations and additions, and nothing for an edit inside a row.
   * The wrapper of an unkeyed row stands for a position, so such a list changes only at its end. It
   * needs no closing: as with a {@code FilteredList}, its source holds it weakly.
   */
  public static <E extends @Nullable Object, O> ObservableList<O> rows(ReadonlyArray<E, O> rows) {
    Objects.requireNonNull(rows, "rows");
    Updates.requireThread();
    return rows instanceof ReadonlyKeyedArray<?, E, O> keyed && KeyedRows.canFollow(keyed)
        ? new KeyedRows<>(keyed)
        : new ComputedList<>(() -> rows.stream().toList());
  }

  /**
   * The same as {@link #rows}, for whatever items a lambda gives. They are matched by {@code
   * equals}, in linear time. Null counts as none.
   *
   * <pre>{@code
   * ObservableList<ObservableTodo> open = Fx.list(() -> todos.filter(todo -> !todo.done()));
   * }</pre>
   */
  public static <T extends @Nullable Object> ObservableList<T> list(
      Supplier<? extends @Nullable Collection<? extends T>> items) {
    Objects.requireNonNull(items, "items");
    Updates.requireThread();
    return new ComputedList<>(items);
  }
}
