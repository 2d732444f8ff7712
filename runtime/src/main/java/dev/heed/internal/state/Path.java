package dev.heed.internal.state;

import dev.heed.codegen.Location;
import dev.heed.internal.graph.Computed;
import dev.heed.internal.graph.Failure;
import dev.heed.internal.graph.Node;
import dev.heed.internal.graph.Source;
import dev.heed.internal.shape.ContainerShape;
import dev.heed.internal.shape.ModelShape;
import dev.heed.internal.shape.Shape;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable way from a base down to one value. Nothing holds a path but its wrappers and its
 * observers.
 */
public abstract class Path extends Source implements Location {
  /** Beyond this depth, a read walks an array in place of the thread's stack. */
  private static final int RECURSION_LIMIT = 1024;

  final Base base;
  final @Nullable Path parent;
  final Shape shape;

  /** The number of steps from the base. */
  public final int depth;

  Path(Base base, @Nullable Path parent, Shape shape) {
    this.base = base;
    this.parent = parent;
    this.shape = shape;
    depth = parent == null ? 0 : parent.depth + 1;
  }

  /** The path that a wrapper stands for. */
  public static Path of(Handle handle) {
    return handle.path;
  }

  /** The value here, given the parent's. */
  abstract @Nullable Object step(Object parentValue);

  /** Whether the parent's value has this place, or a write may create it. */
  abstract boolean accepts(Object parentValue);

  /** The parent's value with {@code value} here. */
  abstract @Nullable Object put(Object parentValue, @Nullable Object value);

  /** Whether the last steps of two paths lead the same way. */
  abstract boolean sameStep(Path other);

  abstract int stepHash();

  abstract void appendStep(StringBuilder text);

  abstract Path withShape(Shape other);

  /** Where this path starts. */
  public final Base base() {
    return base;
  }

  /** The shape of the value here. */
  public final Shape shape() {
    return shape;
  }

  /** The path one step up; null for a base's whole value. */
  public final @Nullable Path parent() {
    return parent;
  }

  /** The number of the component or variant that the last step leads to; else -1. */
  public final int memberIndex() {
    return this instanceof Member member ? member.index : -1;
  }

  /** The key or index that the last step leads to, if that is into a container. */
  public final @Nullable Object key() {
    return this instanceof Entry entry ? entry.key : null;
  }

  /** Whether this is the path of a base's whole value. */
  public final boolean isWhole() {
    return parent == null;
  }

  /** The same place, with a value of the given type. The rule for null stays. */
  public final Path as(Shape type) {
    boolean already =
        shape instanceof ModelShape mine
            && type instanceof ModelShape other
            && mine.face() == other.face()
            && mine.model() == other.model();
    return already ? this : withShape(type.with(type.face(), shape.nulls()));
  }

  /** The path of a component or variant of the model here. */
  public final Path member(int index) {
    ModelShape model = (ModelShape) shape;
    return new Member(this, model, index, model.shapeOf(index));
  }

  /** The path of a row, entry or content of the container here. */
  public final Path entry(@Nullable Object key) {
    ContainerShape container = (ContainerShape) shape;
    return new Entry(this, container, container.freezeKey(key), container.element());
  }

  /** The one computed, for as long as anyone holds it, of this place and {@code name}. */
  public final Computed derived(String name, Function<Object, @Nullable Object> function) {
    return (Computed)
        base.shared()
            .get(
                List.of(this, name),
                key -> {
                  Computed computed =
                      new Computed(
                          () -> {
                            Object model = shape.expose(Tap.read(this, this, false));
                            return model == null ? null : function.apply(model);
                          },
                          null);
                  computed.name(parent == null && base.name() == null ? name : this + "." + name);
                  return computed;
                });
  }

  @Override
  public final @Nullable Object current() {
    Object whole = base.current();
    return parent == null || whole instanceof Failure ? whole : in(whole);
  }

  @Override
  protected final boolean same(Object a, Object b) {
    return shape.same(a, b);
  }

  @Override
  public final Node node() {
    return base.node(this);
  }

  @Override
  public final @Nullable Computed upstream() {
    return base.upstream();
  }

  /** This path, cut off after {@code steps} steps if it has more. */
  final Path upTo(int steps) {
    Path path = this;
    while (path.depth > steps && path.parent != null) {
      path = path.parent;
    }
    return path;
  }

  /** The value here, given the whole. */
  final @Nullable Object in(@Nullable Object whole) {
    if (parent == null) {
      return whole;
    }
    if (depth > RECURSION_LIMIT) {
      Object value = whole;
      for (Path path : lineage()) {
        value = value == null ? null : path.step(value);
      }
      return value;
    }
    Object parentValue = parent.in(whole);
    return parentValue == null ? null : step(parentValue);
  }

  /** Gives the value here for that at {@code above}; null if this is not at or below that. */
  public final @Nullable UnaryOperator<@Nullable Object> readerFrom(Path above) {
    if (!upTo(above.depth).isSamePlace(above)) {
      return null;
    }
    Path[] steps = Arrays.copyOfRange(lineage(), above.depth, depth);
    return value -> {
      for (Path step : steps) {
        value = value == null ? null : step.step(value);
      }
      return value instanceof Object[] ? shape.expose(value) : value;
    };
  }

  /** The paths from below the whole down to this one. */
  final Path[] lineage() {
    Path[] paths = new Path[depth];
    for (Path path = this; path.parent != null; path = path.parent) {
      paths[path.depth - 1] = path;
    }
    return paths;
  }

  /** A leaf and a model that wraps it compare values differently, so they are two sources. */
  @Override
  public final boolean equals(@Nullable Object object) {
    return object instanceof Path other
        && shape.getClass() == other.shape.getClass()
        && isSamePlace(other);
  }

  /** Whether two paths lead to one place, whatever type each takes the value there for. */
  @SuppressWarnings("ReferenceEquality")
  public final boolean isSamePlace(Path other) {
    if (depth != other.depth || !base.equals(other.base)) {
      return false;
    }
    for (Path a = this, b = other; a != b && a != null && b != null; a = a.parent, b = b.parent) {
      if (!a.sameStep(b)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public final int hashCode() {
    int hash = base.hashCode();
    for (Path path = this; path != null; path = path.parent) {
      hash = 31 * hash + path.stepHash();
    }
    return hash;
  }

  /** Such as {@code todos[7].done}, after the base's name if it has one. */
  @Override
  public final String toString() {
    String name = base.name();
    StringBuilder text = new StringBuilder(name == null ? "" : name);
    for (Path path : lineage()) {
      path.appendStep(text);
    }
    if (!text.isEmpty() && text.charAt(0) != '[') {
      return text.toString();
    }
    Path whole = this;
    while (whole.parent != null) {
      whole = whole.parent;
    }
    Computed computed = base.upstream();
    return (computed != null ? computed.toString() : Whole.label(whole.shape)) + text;
  }
}
