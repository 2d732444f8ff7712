package dev.heed;

import dev.heed.internal.graph.Computed;
import dev.heed.internal.shape.LeafShape;
import dev.heed.internal.shape.Shape;
import dev.heed.internal.state.ComputedBase;
import dev.heed.internal.state.Handle;
import dev.heed.internal.state.Listable;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The result of a computed. */
final class ComputedView<T extends @Nullable Object> extends Wrapper<T> implements Listable {
  private final Computed computed;

  ComputedView(Computed computed) {
    this(computed, Shapes.EQUALS);
  }

  private ComputedView(Computed computed, Shape shape) {
    super(ComputedBase.create(computed, shape, null, null));
    this.computed = computed;
  }

  @SuppressWarnings("unchecked")
  static <T extends @Nullable Object> ComputedView<T> of(
      Supplier<? extends T> function, @Nullable BiPredicate<? super T, ? super T> same) {
    BiPredicate<Object, Object> equality = (BiPredicate<Object, Object>) same;
    Computed computed = new Computed(Objects.requireNonNull(function, "function"), equality);
    return new ComputedView<>(computed, equality == null ? Shapes.EQUALS : new LeafShape(equality));
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"})
  public T get() {
    return (T) computed.get();
  }

  @Override
  public Object asList(@Nullable Handle source) {
    return new DerivedArray<>((Wrapper<?>) source, computed);
  }
}
