package dev.heed.internal.shape;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An array that is a leaf: compared by content, and copied on the way in and out. */
public final class ArrayShape extends Shape {
  private final Shape element;

  /** {@code element} is ignored for an array of primitives. */
  public ArrayShape(Shape element) {
    super(Face.LEAF);
    this.element = element;
  }

  @Override
  boolean sameParts(Object a, Object b, Comparison parts) {
    if (!(a instanceof Object[] left && b instanceof Object[] right)) {
      return Objects.deepEquals(a, b);
    }
    if (left.length != right.length) {
      return false;
    }
    for (int i = 0; i < left.length; i++) {
      if (!parts.same(element, left[i], right[i])) {
        return false;
      }
    }
    return true;
  }

  @Override
  Object adoptParts(Object incoming, @Nullable Object current) {
    if (current != null && same(incoming, current)) {
      return current;
    }
    if (!(incoming instanceof Object[] elements)) {
      return clonePrimitives(incoming);
    }
    @Nullable Object[] copy = elements.clone();
    for (int i = 0; i < copy.length; i++) {
      try {
        copy[i] = element.adopt(copy[i], null);
      } catch (Refusal refusal) {
        throw refusal.at(i);
      }
    }
    return copy;
  }

  @Override
  List<Shape> parts() {
    return List.of(element);
  }

  @Override
  boolean isMutable() {
    return true;
  }

  @Override
  boolean isCopiedOut() {
    return true;
  }

  @Override
  Object copyParts(Object stored) {
    if (!(stored instanceof Object[] elements)) {
      return clonePrimitives(stored);
    }
    @Nullable Object[] copy = elements.clone();
    for (int i = 0; i < copy.length; i++) {
      copy[i] = element.copyOut(copy[i]);
    }
    return copy;
  }

  private static Object clonePrimitives(Object array) {
    if (array instanceof byte[] bytes) {
      return bytes.clone();
    } else if (array instanceof int[] ints) {
      return ints.clone();
    } else if (array instanceof long[] longs) {
      return longs.clone();
    } else if (array instanceof double[] doubles) {
      return doubles.clone();
    } else if (array instanceof float[] floats) {
      return floats.clone();
    } else if (array instanceof char[] chars) {
      return chars.clone();
    } else if (array instanceof short[] shorts) {
      return shorts.clone();
    }
    return ((boolean[]) array).clone();
  }
}
