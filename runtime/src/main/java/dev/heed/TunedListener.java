package dev.heed;

import dev.heed.internal.shape.Shape;
import dev.heed.internal.state.Path;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A user's listener with options. Plain ones are a class apart, to keep them small. */
final class TunedListener<T extends @Nullable Object> extends ChangeListener<T> {
  private final Shape shape;
  private final ListenerOptions<? super T> options;
  private final @Nullable Pacer pacer;

  private TunedListener(
      Path path, ListenerOptions<? super T> options, Consumer<? super Change<T>> listener) {
    super(path, options.executor, listener);
    this.shape = path.shape();
    this.options = options;
    pacer = options.pace == null ? null : new Pacer(options.pace, options.scheduler, this::wake);
  }

  static <T extends @Nullable Object> Subscription subscribe(
      Path path, ListenerOptions<? super T> options, Consumer<? super Change<T>> listener) {
    Objects.requireNonNull(options, "options");
    TunedListener<T> subscription = new TunedListener<>(path, options, listener);
    subscription.start(options.immediately);
    return subscription;
  }

  @Override
  @SuppressWarnings("unchecked")
  protected boolean ignores(@Nullable Object previous, @Nullable Object value) {
    if (options.shapeOnly && shape.sameStructure(previous, value)) {
      return true;
    }
    BiPredicate<@Nullable Object, @Nullable Object> same =
        (BiPredicate<@Nullable Object, @Nullable Object>) options.same;
    return same != null
        && previous != null
        && value != null
        && same.test(shape.expose(previous), shape.expose(value));
  }

  @Override
  protected void committed(@Nullable Object value) {
    if (pacer != null) {
      pacer.committed(value);
    }
  }

  @Override
  protected boolean isReady() {
    return pacer == null || pacer.isReady();
  }

  @Override
  protected void hear(@Nullable Object previous, @Nullable Object value) {
    if (options.once) {
      close();
    }
    try {
      if (pacer != null && !options.once) {
        pacer.delivering();
      }
    } finally {
      // The change counts as heard already, so a scheduler that rejects must not cost it.
      super.hear(previous, value);
    }
  }

  @Override
  protected void closed() {
    if (pacer != null) {
      pacer.stop();
    }
  }
}
