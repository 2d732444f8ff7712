package dev.heed;

import dev.heed.codegen.Declared;
import dev.heed.codegen.Model;
import dev.heed.codegen.Slot;
import dev.heed.internal.shape.ArrayShape;
import dev.heed.internal.shape.KeyedListShape;
import dev.heed.internal.shape.LeafShape;
import dev.heed.internal.shape.MapShape;
import dev.heed.internal.shape.ModelShape;
import dev.heed.internal.shape.OptionalShape;
import dev.heed.internal.shape.PlainListShape;
import dev.heed.internal.shape.SetShape;
import dev.heed.internal.shape.Shape;
import dev.heed.internal.shape.Shape.Face;
import dev.heed.internal.shape.Shape.Nulls;

/** Turns generated code's descriptions of types into shapes. */
final class Shapes {
  static final Shape LEAF = new LeafShape(Face.LEAF);

  /** For the results of computeds. */
  static final Shape EQUALS = new LeafShape(Object::equals);

  private Shapes() {}

  /** A model as a root, which cannot be null. */
  @SuppressWarnings("unchecked")
  static Shape of(Model<?> model, boolean keyed) {
    return ModelShape.of((Model<Object>) model, keyed, Shapes::of).with(Face.MODEL, Nulls.REFUSED);
  }

  static Shape of(Declared declared) {
    return of(declared, false);
  }

  /** Nothing inside an opaque type is keyed: its rows have no wrappers, and may repeat a key. */
  private static Shape of(Declared declared, boolean opaque) {
    if (declared instanceof ObservableType<?, ?> type) {
      return type.shape.with(type.shape.face(), Nulls.ALLOWED);
    }
    if (declared instanceof Shape shape) {
      return shape.with(shape.face(), Nulls.ALLOWED);
    }
    Slot.Form form = (Slot.Form) declared;
    boolean opaqueInside = opaque || form.kind() == Slot.Kind.OPAQUE;
    Shape first = form.arguments().isEmpty() ? LEAF : of(form.arguments().get(0), opaqueInside);
    return switch (form.kind()) {
      case LEAF -> LEAF;
      case BOOLEAN -> new LeafShape(Face.BOOLEAN);
      case INT -> new LeafShape(Face.INT);
      case LONG -> new LeafShape(Face.LONG);
      case DOUBLE -> new LeafShape(Face.DOUBLE);
      case PRIMITIVE -> first.with(first.face(), Nulls.PRIMITIVE);
      case REQUIRED -> first.with(first.face(), Nulls.REFUSED);
      case OPAQUE -> first.with(Face.LEAF, first.nulls());
      case LIST ->
          first instanceof ModelShape row && row.isKeyed() && row.face() == Face.MODEL && !opaque
              ? new KeyedListShape(row, (Object[]) form.emptyArray())
              : new PlainListShape(first, (Object[]) form.emptyArray());
      case ARRAY -> new ArrayShape(first);
      case MAP -> new MapShape(first, of(form.arguments().get(1), opaque));
      case SET -> new SetShape(first);
      case OPTIONAL -> new OptionalShape(first);
    };
  }
}
