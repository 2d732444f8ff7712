package dev.heed;

import dev.heed.internal.graph.Computed;
import dev.heed.internal.shape.LeafShape;
import dev.heed.internal.shape.Shape;
import dev.heed.internal.state.ComputedBase;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Observables whose reads are computed and whose writes go elsewhere. */
final class Links {
  private Links() {}

  @SuppressWarnings("unchecked")
  static <T extends @Nullable Object> Observable<T> of(
      Supplier<? extends T> getter, Consumer<? super T> setter) {
    Computed computed = Wrappers.passThrough(Objects.requireNonNull(getter, "getter"));
    Objects.requireNonNull(setter, "setter");
    return new LeafWrapper<>(
        ComputedBase.create(computed, Shapes.LEAF, (Consumer<@Nullable Object>) setter, null));
  }

  static <T extends @Nullable Object> Observable<T> to(
      Supplier<? extends @Nullable Observable<T>> chooser) {
    return new Link<T>(Objects.requireNonNull(chooser, "chooser")).observable;
  }

  private static final class Link<T extends @Nullable Object> {
    final Observable<T> observable;
    private final Computed target;

    /** Values are compared as the target compares them, whatever their own equals says. */
    private volatile Shape targetShape = Shapes.LEAF;

    Link(Supplier<? extends @Nullable Observable<T>> chooser) {
      target = new Computed(chooser, null);
      Shape shape = new LeafShape((a, b) -> targetShape.same(a, b));
      Computed value = Wrappers.passThrough(this::read);
      value.name("link");
      observable = new LeafWrapper<>(ComputedBase.create(value, shape, this::write, this::delete));
    }

    private @Nullable Object read() {
      Object chosen = target.get();
      if (chosen instanceof Wrapper<?> wrapper) {
        targetShape = Wrappers.pathOf(wrapper).shape();
      }
      return chosen == null ? null : ((Observable<?>) chosen).get();
    }

    @SuppressWarnings("NullAway") // The target decides whether it takes null.
    private void write(@Nullable Object value) {
      chosen("set").set(value);
    }

    private void delete() {
      chosen("delete").delete();
    }

    @SuppressWarnings("unchecked")
    private Observable<@Nullable Object> chosen(String verb) {
      Object chosen = target.peek();
      if (chosen == null) {
        throw new IllegalStateException(
            "Cannot "
                + verb
                + " "
                + Wrappers.pathOf(observable, "link")
                + ": the link has no target. Choose one first.");
      }
      return (Observable<@Nullable Object>) chosen;
    }
  }
}
