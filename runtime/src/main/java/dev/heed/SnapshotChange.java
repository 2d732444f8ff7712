package dev.heed;

import dev.heed.internal.shape.Shape;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two stored values. The edits between them are worked out when first asked for. */
final class SnapshotChange<T extends @Nullable Object> implements Change<T> {
  private final Shape shape;
  private final @Nullable Object previous;
  private final @Nullable Object value;
  private volatile @Nullable List<Edit> edits;

  SnapshotChange(Shape shape, @Nullable Object previous, @Nullable Object value) {
    this.shape = shape;
    this.previous = previous;
    this.value = value;
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"})
  public T value() {
    return (T) shape.expose(value);
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"})
  public T previous() {
    return (T) shape.expose(previous);
  }

  @Override
  public List<Edit> edits() {
    List<Edit> known = edits;
    if (known == null) {
      known = EditCollector.between(shape, previous, value);
      edits = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return previous() + " -> " + value();
  }
}
