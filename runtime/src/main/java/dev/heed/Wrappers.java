package dev.heed;

import dev.heed.internal.graph.Computed;
import dev.heed.internal.shape.ModelShape;
import dev.heed.internal.state.ComputedBase;
import dev.heed.internal.state.Handle;
import dev.heed.internal.state.Path;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** From a path to the wrapper that its shape calls for, and back. */
final class Wrappers {
  private Wrappers() {}

  static Object writable(Path path) {
    return switch (path.shape().face()) {
      case LEAF -> new LeafWrapper<>(path);
      case BOOLEAN -> new LeafWrapper.OfBoolean(path);
      case INT -> new LeafWrapper.OfInt(path);
      case LONG -> new LeafWrapper.OfLong(path);
      case DOUBLE -> new LeafWrapper.OfDouble(path);
      case MODEL -> ((ModelShape) path.shape()).model().wrapper(path);
      case LIST -> new ArrayWrapper<>(path);
      case KEYED_LIST -> new ArrayWrapper.Keyed<>(path);
      case MAP -> new MapWrapper<>(path);
      case SET -> new SetWrapper<>(path);
      case OPTIONAL -> new OptionalWrapper<>(path);
    };
  }

  static Object readonly(Path path) {
    return switch (path.shape().face()) {
      case LEAF, BOOLEAN, INT, LONG, DOUBLE -> new LeafView<>(path);
      case MODEL -> ((ModelShape) path.shape()).model().view(path);
      case LIST -> new ArrayView<>(path);
      case KEYED_LIST -> new ArrayView.Keyed<>(path);
      case MAP -> new MapView<>(path);
      case SET -> new SetView<>(path);
      case OPTIONAL -> new OptionalView<>(path);
    };
  }

  /** The wrapper of a part of {@code parent}, which is writable if that is. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
  static <O> O below(Wrapper<?> parent, Path path) {
    return (O) (parent instanceof Observable ? writable(path) : readonly(path));
  }

  static Path pathOf(Wrapper<?> wrapper) {
    return Path.of(wrapper);
  }

  /** The path of any observable. One that a user implemented is read and written as if linked. */
  @SuppressWarnings("unchecked")
  static Path pathOf(ReadonlyObservable<?> observable, String role) {
    if (Objects.requireNonNull(observable, role) instanceof Handle handle) {
      return Path.of(handle);
    }
    return observable instanceof Observable<?> writable
        ? ComputedBase.create(
            passThrough(observable),
            Shapes.LEAF,
            ((Observable<@Nullable Object>) writable)::set,
            writable::delete)
        : ComputedBase.create(passThrough(observable), Shapes.LEAF, null, null);
  }

  /** A computed that leaves comparing to the shapes of the paths into it. */
  static Computed passThrough(Supplier<?> getter) {
    return new Computed(getter, (a, b) -> false);
  }
}
