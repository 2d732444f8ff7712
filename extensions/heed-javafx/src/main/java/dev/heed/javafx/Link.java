package dev.heed.javafx;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableInt;
import dev.heed.ReadonlyObservable;
import dev.heed.spi.Observation;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.beans.property.Property;
import org.jspecify.annotations.Nullable;

/**
 * What the two-way bindings share: a control of {@code P} that edits a model of {@code T}.
 *
 * <p>After each attempt to write, the control is compared with the model again, since the model
 * says nothing if it refuses the value or normalises it to what it had.
 */
@SuppressWarnings("NullAway") // It does not see that the error's type argument is nullable.
abstract sealed class Link<P extends @Nullable Object, T extends @Nullable Object> implements TwoWay
    permits TextLink, ValueLink {
  private final @Nullable Object owner;
  private final Property<P> control;
  private final Supplier<? extends T> model;
  private final Observable<@Nullable RuntimeException> error =
      Heed.<@Nullable RuntimeException>observable(null);
  private final ObservableInt reviews = Heed.observable(0);
  private final InvalidationListener edited = source -> edited();
  private @Nullable Attachment attachment;
  private boolean showing;

  /** What the model held when the control last showed or wrote it; null before that. */
  private @Nullable Held<T> known;

  private record Held<T extends @Nullable Object>(T value) {}

  Link(@Nullable Object owner, Property<P> control, Supplier<? extends T> model) {
    this.owner = owner;
    this.control = control;
    this.model = Objects.requireNonNull(model, "model");
  }

  /** Stores what the control holds, or throws. */
  abstract void write(P value);

  /**
   * Puts {@code stored} in the control. It is news unless the control led to it or has shown it.
   */
  abstract void show(T stored, boolean news);

  void errorChanged(@Nullable RuntimeException now) {}

  void connect() {
    control.addListener(edited);
  }

  void disconnect() {
    control.removeListener(edited);
  }

  final TwoWay start() {
    Attachment started = Attachment.effect(owner, this::refresh);
    attachment = started;
    connect();
    started.onClose(this::disconnect);
    return this;
  }

  /** Has the control compared with the model again. */
  final void review() {
    reviews.increment();
  }

  final void setError(@Nullable RuntimeException next) {
    error.set(next);
    errorChanged(next);
  }

  @Override
  public final ReadonlyObservable<@Nullable RuntimeException> error() {
    return error.asReadonly();
  }

  @Override
  public final void close() {
    Objects.requireNonNull(attachment).close();
  }

  private void refresh() {
    reviews.get();
    T stored = model.get();
    Held<T> now = new Held<>(stored);
    boolean news = !now.equals(known);
    known = now;
    Observation.detached(
        () -> {
          showing = true;
          try {
            if (news) {
              setError(null);
            }
            show(stored, news);
          } finally {
            showing = false;
          }
        });
  }

  private void edited() {
    P value = control.getValue();
    if (showing || Objects.requireNonNull(attachment).isClosed()) {
      return;
    }
    Observation.detached(
        () -> {
          try {
            // In one batch, so that what a listener or another thread writes next counts as news.
            Heed.batch(
                () -> {
                  write(value);
                  known = new Held<>(model.get());
                });
            setError(null);
          } catch (RuntimeException refusal) {
            setError(refusal);
          }
          review();
        });
  }
}
