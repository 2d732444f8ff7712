package dev.heed;

import dev.heed.internal.graph.Computed;
import dev.heed.internal.shape.ContainerShape;
import dev.heed.internal.shape.KeyedListShape;
import dev.heed.internal.shape.Shape;
import dev.heed.internal.state.ComputedBase;
import dev.heed.internal.state.Path;
import dev.heed.internal.state.Rows;
import org.jspecify.annotations.Nullable;

/** A computed list whose rows are those of another collection, if it has one. */
final class DerivedArray<E extends @Nullable Object, O> extends ArrayView<E, O> {
  private final @Nullable Wrapper<?> source;

  DerivedArray(@Nullable Wrapper<?> source, Computed rows) {
    super(ComputedBase.create(rows, shapeFor(source), null, null));
    this.source = source;
  }

  @Override
  O row(Path path) {
    if (source == null) {
      return super.row(path);
    }
    // A write to a missing entry would create it, so what is out of range stays in this list.
    return Wrappers.below(
        source, Rows.isOutOfRange(path) ? path : Path.of(source).entry(path.key()));
  }

  private static Shape shapeFor(@Nullable Wrapper<?> source) {
    Shape shape = source == null ? null : Path.of(source).shape();
    return shape instanceof KeyedListShape
        ? shape
        : new KeyedListShape(shape == null ? Shapes.LEAF : ((ContainerShape) shape).element());
  }
}
