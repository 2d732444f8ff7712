package dev.heed.javafx;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableInt;
import dev.heed.ReadonlyObservable;
import dev.heed.Scope;
import dev.heed.Subscription;
import dev.heed.spi.Commits;
import dev.heed.spi.Observation;
import java.util.Objects;
import javafx.beans.property.Property;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** Keeps a copy of a JavaFX value in a root, where any thread may read it. */
final class Mirror<T extends @Nullable Object> {
  private final ObservableValue<? extends T> source;
  private final Observable<T> copy;
  private final ObservableInt pulls = Heed.observable(0);

  /** What {@code pulls} holds, unless a pull was rolled back. */
  private int pulled;

  private boolean pushing;

  Mirror(ObservableValue<? extends T> source) {
    Updates.requireThread();
    this.source = source;
    this.copy = Heed.<T>observable(source.getValue());
    ChangeListener<T> listener = (changed, before, now) -> pull();
    source.addListener(listener);
    Scope.create()
        .own((Subscription) () -> Updates.onThread(() -> source.removeListener(listener)));
  }

  /** The copy. It holds the source, which may be a binding that nothing else does. */
  ReadonlyObservable<T> readonly() {
    return Heed.computed(() -> this.copy.get());
  }

  /** The copy, whose changes are passed on to {@code property}, the source. */
  Observable<T> writable(Property<T> property) {
    Updates.observe(
        () -> {
          // A write may undo a change of the property, and so leave the copy as this last saw it.
          pulls.get();
          T wanted = copy.get();
          Observation.detached(() -> push(property, wanted));
        });
    return copy;
  }

  private void pull() {
    if (!pushing) {
      pulled++;
      Heed.batch(
          () -> {
            copy.set(source.getValue());
            pulls.set(pulled);
          });
      // A batch that rolls back takes the copy with it, and leaves the source as it is.
      Commits.outside(
          () -> {
            if (pulls.peek() != pulled) {
              pull();
            }
          });
    }
  }

  private void push(Property<T> property, T wanted) {
    if (Objects.equals(wanted, property.getValue())) {
      return;
    }
    pushing = true;
    try {
      property.setValue(wanted);
    } finally {
      pushing = false;
      // The property may have clamped or refused the value. A newer write is left to stand.
      T taken = property.getValue();
      copy.update(latest -> Objects.equals(latest, wanted) ? taken : latest);
    }
  }
}
