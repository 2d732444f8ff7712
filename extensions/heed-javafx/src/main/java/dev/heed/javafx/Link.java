package dev.heed.javafx;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableInt;
import dev.heed.ReadonlyObservable;
import dev.heed.spi.Observation;
import dev.heed.spi.Schema;
import java.util.Objects;
import java.util.function.Supplier;
import javafx.beans.property.Property;
import javafx.beans.value.ChangeListener;
import org.jspecify.annotations.Nullable;

/**
 * What the two-way bindings share: a control of {@code P} that edits a model of {@code T}.
 *
 * <p>After each attempt to write, the control is compared with the model again, since the model
 * says nothing if it refuses the value or normalises it to what it had.
 */
@SuppressWarnings("NullAway") // It does not see that the error's type argument is nullable.
abstract sealed class Link<P extends @Nullable Object, T extends @Nullable Object> implements TwoWay
    permits SpinnerLink, TextLink, ValueLink {
  private final @Nullable Object owner;
  private final Property<P> control;
  private final Supplier<? extends T> model;
  private final Supplier<? extends @Nullable Object> row;
  private final Observable<@Nullable Refusal> refusal = Heed.<@Nullable Refusal>observable(null);
  private final ObservableInt reviews = Heed.observable(0);

  /** An invalidation listener would hear a spinner's value before the spinner has clamped it. */
  private final ChangeListener<P> edited = (source, before, now) -> edited(before);

  private @Nullable Attachment attachment;
  private boolean showing;

  /** What the model held when the control last showed or wrote it; null before that. */
  private @Nullable Held<T> known;

  private record Held<T extends @Nullable Object>(T value, @Nullable Object row) {}

  /** {@code model} reads {@code target}, and may convert it. */
  Link(
      @Nullable Object owner,
      Property<P> control,
      Observable<?> target,
      Supplier<? extends T> model) {
    Schema schema = Schema.of(Objects.requireNonNull(target, "model"));
    // A link that turns to another row is news, even if that has the same value.
    this.row = schema != null && schema.isComputed() ? Heed.computed(schema::rowKey) : () -> null;
    this.owner = owner;
    this.control = control;
    this.model = model;
  }

  /** Stores what the control holds, or throws. */
  abstract void write(P value);

  /**
   * Puts {@code stored} in the control. It is news unless the control led to it or has shown it.
   */
  abstract void show(T stored, boolean news);

  /** Whether the control has made {@code now} out of {@code before} with no edit by the user. */
  boolean isEcho(P before, P now) {
    return false;
  }

  void refusalChanged(@Nullable Refusal now) {}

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

  final void accept() {
    refusal.set(null);
    refusalChanged(null);
  }

  final void refuse(RuntimeException error, @Nullable Object input) {
    Refusal next = Refusal.of(error, input, known == null ? null : known.value());
    refusal.set(next);
    refusalChanged(next);
  }

  @Override
  public final ReadonlyObservable<@Nullable RuntimeException> error() {
    return refusal.<@Nullable RuntimeException>select(now -> now == null ? null : now.error());
  }

  @Override
  public final ReadonlyObservable<String> message() {
    return refusal.select(now -> now == null ? "" : now.message());
  }

  @Override
  public final void close() {
    Objects.requireNonNull(attachment).close();
  }

  private void refresh() {
    reviews.get();
    T stored = model.get();
    Held<T> now = new Held<>(stored, row.get());
    boolean news = !now.equals(known);
    known = now;
    Observation.detached(
        () -> {
          showing = true;
          try {
            if (news) {
              accept();
            }
            show(stored, news);
          } finally {
            showing = false;
          }
        });
  }

  private void edited(P before) {
    P value = control.getValue();
    if (showing || Objects.requireNonNull(attachment).isClosed()) {
      return;
    }
    if (isEcho(before, value)) {
      review();
      return;
    }
    Observation.detached(
        () -> {
          try {
            // In one batch, so that what a listener or another thread writes next counts as news.
            Heed.batch(
                () -> {
                  write(value);
                  known = new Held<>(model.get(), row.get());
                });
            accept();
          } catch (RuntimeException error) {
            refuse(error, value);
          }
          review();
        });
  }
}
