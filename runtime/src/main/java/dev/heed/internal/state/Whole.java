package dev.heed.internal.state;

import dev.heed.internal.shape.ContainerShape;
import dev.heed.internal.shape.ModelShape;
import dev.heed.internal.shape.Shape;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The path of no steps. */
final class Whole extends Path {
  Whole(Base base, Shape shape) {
    super(base, null, shape);
  }

  /** What messages call a root that has no name. */
  static String label(Shape shape) {
    if (shape instanceof ModelShape model) {
      return model.model().type().getSimpleName();
    }
    return shape instanceof ContainerShape
        ? shape.face().name().toLowerCase(Locale.ROOT).replace("keyed_", "")
        : "observable";
  }

  @Override
  Object step(Object parentValue) {
    return parentValue;
  }

  @Override
  boolean accepts(Object parentValue) {
    return true;
  }

  @Override
  @Nullable Object put(Object parentValue, @Nullable Object value) {
    return value;
  }

  @Override
  boolean sameStep(Path other) {
    return other instanceof Whole;
  }

  @Override
  int stepHash() {
    return 0;
  }

  @Override
  void appendStep(StringBuilder text) {}

  @Override
  Path withShape(Shape other) {
    return new Whole(base, other);
  }
}
