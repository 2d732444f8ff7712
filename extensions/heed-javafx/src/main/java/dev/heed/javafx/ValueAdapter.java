package dev.heed.javafx;

import dev.heed.spi.Observation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakListener;
import javafx.beans.property.Property;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** A lambda as an {@link ObservableValue}. It subscribes only while it has listeners. */
final class ValueAdapter<T extends @Nullable Object> implements ObservableValue<T> {
  private final Supplier<? extends T> function;
  private final Premise premise;

  /** The property that this works for, which is what listeners must be told has changed. */
  private final @Nullable Property<T> front;

  private final List<InvalidationListener> invalidationListeners = new CopyOnWriteArrayList<>();
  private final List<ChangeListener<? super T>> changeListeners = new CopyOnWriteArrayList<>();
  private @Nullable Anchor<ValueAdapter<T>> anchor;
  private @Nullable T value;
  private boolean starting;

  ValueAdapter(Supplier<? extends T> function, Premise premise, @Nullable Property<T> front) {
    this.function = function;
    this.premise = premise;
    this.front = front;
  }

  @Override
  @SuppressWarnings("NullAway") // Null stands for a missing row, whatever T is.
  public T getValue() {
    if (anchor != null) {
      return value;
    }
    List<T> result = new ArrayList<>(1);
    if (Platform.isFxApplicationThread()) {
      premise.run(() -> result.add(Building.excused(function)));
    } else {
      result.add(function.get());
    }
    return result.isEmpty() ? null : result.get(0);
  }

  @Override
  public void addListener(InvalidationListener listener) {
    add(invalidationListeners, listener);
  }

  @Override
  public void addListener(ChangeListener<? super T> listener) {
    add(changeListeners, listener);
  }

  @Override
  public void removeListener(InvalidationListener listener) {
    invalidationListeners.remove(listener);
    listenersChanged();
  }

  @Override
  public void removeListener(ChangeListener<? super T> listener) {
    changeListeners.remove(listener);
    listenersChanged();
  }

  /** Tells the listeners of {@code next}, if that is news. */
  void announce(T next) {
    T before = value;
    if (anchor == null || Objects.equals(before, next)) {
      return;
    }
    value = next;
    if (!starting) {
      invalidate();
      for (ChangeListener<? super T> listener : changeListeners) {
        tell(() -> listener.changed(source(), before, next));
      }
    }
  }

  void invalidate() {
    for (InvalidationListener listener : invalidationListeners) {
      tell(() -> listener.invalidated(source()));
    }
  }

  @Override
  public String toString() {
    return "ObservableValue [" + function + "]";
  }

  private ObservableValue<T> source() {
    return front == null ? this : front;
  }

  private <L> void add(List<L> listeners, L listener) {
    Updates.requireThread();
    listeners.add(Objects.requireNonNull(listener, "listener"));
    listenersChanged();
  }

  private void listenersChanged() {
    if (invalidationListeners.isEmpty() && changeListeners.isEmpty()) {
      if (anchor != null) {
        anchor.close();
        anchor = null;
        value = null;
      }
      return;
    }
    Anchor<ValueAdapter<T>> held = anchor;
    if (held == null) {
      held = new Anchor<>(this);
      anchor = held;
      starting = true;
      held.observe(ValueAdapter::refresh);
      starting = false;
    }
    // Whoever listens weakly holds this itself, but for a bidirectional binding. And a lambda may
    // well lead to the view, which the state must not then keep.
    held.pin(front != null || anyStrong(invalidationListeners) || anyStrong(changeListeners));
  }

  private void refresh() {
    premise.run(() -> announce(function.get()));
  }

  private static boolean anyStrong(List<?> listeners) {
    return !listeners.stream().allMatch(ValueAdapter::isWeak);
  }

  /** An expression in FXML never removes its listener, and holds this through the controller. */
  private static boolean isWeak(Object listener) {
    return listener instanceof WeakListener
        || listener.getClass().getName().startsWith("com.sun.javafx.fxml.");
  }

  private static void tell(Runnable listener) {
    try {
      Observation.detached(listener);
    } catch (RuntimeException error) {
      Observation.report(error);
    }
  }
}
