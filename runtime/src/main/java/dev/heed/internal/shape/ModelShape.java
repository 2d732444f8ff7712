package dev.heed.internal.shape;

import dev.heed.codegen.Component;
import dev.heed.codegen.Declared;
import dev.heed.codegen.Model;
import dev.heed.codegen.Sort;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A type with a generated wrapper. Its <em>members</em> are its components or its variants. */
public abstract class ModelShape extends Shape {
  final Model<Object> model;
  private final boolean keyed;
  private final Function<Declared, Shape> resolver;

  /** The shape that was made first. Its clones share its members, or recursion would never end. */
  private final ModelShape original = this;

  private @Nullable Members members;

  ModelShape(Model<Object> model, boolean keyed, Function<Declared, Shape> resolver) {
    super(Face.MODEL);
    this.model = model;
    this.keyed = keyed;
    this.resolver = resolver;
  }

  /** The shape of {@code model}. {@code resolver} is called at first use, for each member. */
  public static ModelShape of(
      Model<Object> model, boolean keyed, Function<Declared, Shape> resolver) {
    return model.sort() == Sort.SEALED
        ? new SealedShape(model, keyed, resolver)
        : new RecordShape(model, keyed, resolver);
  }

  /** The generated description. */
  public final Model<Object> model() {
    return model;
  }

  /** Whether lists of this model are keyed. */
  public final boolean isKeyed() {
    return keyed;
  }

  /** The shape of a member. */
  public final Shape shapeOf(int member) {
    return members().shapes[member];
  }

  /** The name of a member. */
  public final String nameOf(int member) {
    return members().names[member];
  }

  /** The value of a member; null for a variant other than the one held. */
  public abstract @Nullable Object get(Object stored, int member);

  /** {@code stored} with one member replaced by a value that is adopted already. */
  public abstract @Nullable Object put(Object stored, int member, @Nullable Object value);

  @Override
  final List<Shape> parts() {
    return members().parts;
  }

  final Members members() {
    Members known = members;
    if (known == null) {
      known = original == this ? new Members(model.components(), resolver) : original.members();
      members = known;
    }
    return known;
  }

  /** Has only final fields, so that a race to make it does no harm. */
  static final class Members {
    final String[] names;
    final Shape[] shapes;
    final List<Shape> parts;
    final int[] keyedLists;

    Members(Component[] components, Function<Declared, Shape> resolver) {
      Shape[] resolved = new Shape[components.length];
      names = new String[components.length];
      for (int i = 0; i < components.length; i++) {
        names[i] = components[i].name();
        resolved[i] = resolver.apply(components[i].type());
      }
      shapes = resolved;
      parts = List.of(resolved);
      keyedLists =
          IntStream.range(0, resolved.length)
              .filter(i -> resolved[i] instanceof KeyedListShape)
              .toArray();
    }
  }
}
