package dev.heed.internal.shape;

import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A list, or an array that is presented as one. Rows passed in are adopted already. */
public abstract class ListShape extends ContainerShape {
  /** If the model declares an array, an empty one of its class. */
  private final Object @Nullable [] emptyArray;

  ListShape(Face face, Shape row, Object @Nullable [] emptyArray) {
    super(face, row);
    this.emptyArray = emptyArray;
  }

  /** The key of the row at {@code index}, which is in range. */
  public abstract Object keyAt(Object stored, int index);

  /** Adopts a caller's row that is to be inserted at {@code index}. */
  public @Nullable Object adoptRow(@Nullable Object row, int index) {
    return adoptElement(index, row, null);
  }

  /** {@code stored} with a row inserted. */
  public abstract Object insert(Object stored, int index, @Nullable Object row);

  /** {@code stored} with a row moved. */
  public abstract Object move(Object stored, int from, int to);

  /** {@code stored} with two rows exchanged. */
  public abstract Object swap(Object stored, int first, int second);

  /** A stored list of these rows. */
  public final Object of(@Nullable Object[] rows) {
    return store(build(rows));
  }

  /** The rows of a list or array, for reading in order. */
  @SuppressWarnings("unchecked")
  public static List<@Nullable Object> rows(Object stored) {
    return stored instanceof Object[] array
        ? Arrays.asList(array)
        : (List<@Nullable Object>) stored;
  }

  @Override
  public final int size(Object stored) {
    return stored instanceof Object[] array ? array.length : ((List<?>) stored).size();
  }

  @Override
  public final @Nullable Object expose(@Nullable Object stored) {
    Object safe = copyOut(stored);
    return safe instanceof Object[] && face() != Face.LEAF ? twinOf(safe) : safe;
  }

  /** A persistent list of these rows. */
  abstract List<@Nullable Object> build(@Nullable Object[] rows);

  /** A persistent list in the form that the model declares. */
  final Object store(List<@Nullable Object> rows) {
    if (emptyArray == null) {
      return rows;
    }
    Object[] array = rows.toArray(Arrays.copyOf(emptyArray, rows.size()));
    Twins.put(array, element, rows);
    return array;
  }

  final boolean isArray() {
    return emptyArray != null;
  }

  /** The persistent list that stands in for another list or an array. */
  final List<@Nullable Object> twinOf(Object stored) {
    List<@Nullable Object> twin = Twins.get(stored, element);
    if (twin == null) {
      twin = build(toArray(stored));
      Twins.put(stored, element, twin);
    }
    return twin;
  }

  /** A constructor may sort or fill in the array that it was passed, which outdates its twin. */
  final void recheckTwin(Object[] array) {
    List<@Nullable Object> twin = Twins.get(array, element);
    if (twin != null && !holdIdenticalRows(array, twin)) {
      Twins.forget(array);
    }
  }

  final boolean holdIdenticalRows(Object a, Object b) {
    if (size(a) != size(b)) {
      return false;
    }
    Iterator<@Nullable Object> others = rows(b).iterator();
    for (Object value : rows(a)) {
      if (value != others.next()) {
        return false;
      }
    }
    return true;
  }

  final boolean sameRows(Object a, Object b, Comparison parts) {
    if (size(a) != size(b)) {
      return false;
    }
    Iterator<@Nullable Object> others = rows(b).iterator();
    for (Object row : rows(a)) {
      if (!parts.same(element, row, others.next())) {
        return false;
      }
    }
    return true;
  }

  @Override
  final Object copyParts(Object stored) {
    @Nullable Object[] rows = toArray(stored);
    for (int i = 0; i < rows.length; i++) {
      rows[i] = element.copyOut(rows[i]);
    }
    return of(rows);
  }

  /** The rows in a new array. */
  public static @Nullable Object[] toArray(Object listOrArray) {
    return copyOf(listOrArray instanceof Object[] array ? array : rows(listOrArray).toArray());
  }

  /** A caller's collection is not trusted to return a new {@code Object[]} from toArray(). */
  static @Nullable Object[] copyOf(@Nullable Object[] elements) {
    return Arrays.copyOf(elements, elements.length, Object[].class);
  }
}
