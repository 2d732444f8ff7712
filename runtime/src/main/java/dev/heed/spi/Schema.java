package dev.heed.spi;

import dev.heed.ReadonlyObservable;
import dev.heed.codegen.Declared;
import dev.heed.codegen.Model;
import dev.heed.internal.collect.Keyed;
import dev.heed.internal.collect.KeyedList;
import dev.heed.internal.shape.ContainerShape;
import dev.heed.internal.shape.KeyedListShape;
import dev.heed.internal.shape.MapShape;
import dev.heed.internal.shape.ModelShape;
import dev.heed.internal.shape.Shape;
import dev.heed.internal.state.Handle;
import dev.heed.internal.state.Path;
import dev.heed.internal.state.Tap;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The type of an observable, or of a part of its value, as far as the runtime knows it.
 *
 * <p>The runtime uses no reflection, so it knows the classes of models but not those of leaves. To
 * get a full Java type, follow {@link #parent()} up to a model and reflect on the way down.
 */
public final class Schema {
  private final Shape shape;
  private final @Nullable Path path;

  private Schema(Shape shape, @Nullable Path path) {
    this.shape = shape;
    this.path = path;
  }

  /** The type of {@code observable}; null if that is not one of Heed's own. */
  public static @Nullable Schema of(ReadonlyObservable<?> observable) {
    return observable instanceof Handle handle ? at(Path.of(handle)) : null;
  }

  /** What holds the observable; null for a root, a component or an element. */
  public @Nullable Schema parent() {
    return path == null ? null : at(path.parent());
  }

  /** Which component or variant of its parent the observable is; -1 if that is no model. */
  public int index() {
    return path == null ? -1 : path.memberIndex();
  }

  /** Whether the observable is a computed or a link, or a path into one, and not stored state. */
  public boolean isComputed() {
    return path != null && path.upstream() != null;
  }

  /**
   * The key of the nearest keyed model that is or holds the observable; null if there is none.
   * Under a link, it tells which row the observable stands for now. It tracks that whole row.
   */
  public @Nullable Object rowKey() {
    for (Path at = path; at != null; at = at.parent()) {
      if (at.shape() instanceof ModelShape model && model.isKeyed()) {
        Object row = Tap.read(at, at, false);
        return row == null ? null : model.model().key(row);
      }
    }
    return null;
  }

  /** Whether null is allowed. */
  public boolean isNullable() {
    return shape.nullable();
  }

  /** Whether the value is replaced whole, with no paths into it. */
  public boolean isLeaf() {
    return shape.face() != Shape.Face.MODEL
        && (shape.face() == Shape.Face.LEAF || element() == null);
  }

  /** Whether this is a model with a {@linkplain Model#key key}, or a keyed list of such. */
  public boolean isKeyed() {
    return shape instanceof ModelShape model
        ? model.isKeyed()
        : shape.face() == Shape.Face.KEYED_LIST;
  }

  /** How to take the value apart and build it; null if it is not a model. */
  public @Nullable Model<Object> model() {
    return shape instanceof ModelShape model ? model.model() : null;
  }

  /** The type of a component or variant of the {@link #model()}, which must exist. */
  public Schema component(int index) {
    return new Schema(((ModelShape) shape).shapeOf(index), null);
  }

  /** The type of the values of a list, map, set or {@code Optional}; else null. */
  public @Nullable Schema element() {
    return shape instanceof ContainerShape container ? new Schema(container.element(), null) : null;
  }

  /** This type, for a component of a model that an extension builds around a user's value. */
  public Declared declared() {
    return shape;
  }

  /**
   * A value of this type, which must be a keyed list or a map, as one of the {@link KeyedLists}.
   * Nothing is copied unless a model's constructor made the collection.
   */
  public List<@Nullable Object> rows(Object value) {
    return shape instanceof KeyedListShape list
        ? list.keyed(value)
        : KeyedList.ofValues(MapShape.persistent(value));
  }

  /**
   * A function that takes any value of the type of {@code whole}, and gives what is in the place of
   * {@code part} there. It is null unless {@code part} is {@code whole} or a path below that.
   */
  public static @Nullable UnaryOperator<@Nullable Object> reader(
      ReadonlyObservable<?> whole, ReadonlyObservable<?> part) {
    return whole instanceof Handle above && part instanceof Handle below
        ? Path.of(below).readerFrom(Path.of(above))
        : null;
  }

  /**
   * The position of {@code key} in a keyed list or a map out of a snapshot, in logarithmic time. It
   * is -1 if the key is missing, or if the collection is not one of Heed's own.
   */
  public static int indexOfKey(Object collection, @Nullable Object key) {
    return collection instanceof Keyed keyed ? keyed.indexOfKey(key) : -1;
  }

  /** The key at a position in a collection in which {@link #indexOfKey} has found one. */
  public static @Nullable Object keyAt(Object collection, int index) {
    return ((Keyed) collection).keyAt(index);
  }

  private static @Nullable Schema at(@Nullable Path path) {
    return path == null ? null : new Schema(path.shape(), path);
  }
}
