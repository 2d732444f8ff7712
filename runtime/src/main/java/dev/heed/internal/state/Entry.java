package dev.heed.internal.state;

import dev.heed.internal.shape.ContainerShape;
import dev.heed.internal.shape.OptionalShape;
import dev.heed.internal.shape.Shape;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A step to a row of a list, an entry of a map, an element of a set or an Optional's content. */
final class Entry extends Path {
  final ContainerShape container;
  final @Nullable Object key;

  Entry(Path parent, ContainerShape container, @Nullable Object key, Shape shape) {
    super(parent.base, parent, shape);
    this.container = container;
    this.key = key;
  }

  @Override
  @Nullable Object step(Object parentValue) {
    return container.get(parentValue, key);
  }

  @Override
  boolean accepts(Object parentValue) {
    return container.createsOnSet() || container.has(parentValue, key);
  }

  @Override
  Object put(Object parentValue, @Nullable Object value) {
    return container.put(parentValue, key, value);
  }

  @Override
  boolean sameStep(Path other) {
    return other instanceof Entry entry
        && entry.container.getClass() == container.getClass()
        && Objects.equals(entry.key, key);
  }

  @Override
  int stepHash() {
    return Objects.hashCode(key);
  }

  @Override
  void appendStep(StringBuilder text) {
    if (!(container instanceof OptionalShape)) {
      text.append('[').append(key).append(']');
    }
  }

  @Override
  Path withShape(Shape other) {
    return new Entry(Objects.requireNonNull(parent), container, key, other);
  }
}
