package dev.heed.internal.shape;

import dev.heed.codegen.Declared;
import dev.heed.codegen.Model;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A sealed interface: each value is handled by the shape of its variant. */
public final class SealedShape extends ModelShape {
  private static final Shape UNKNOWN_VARIANT = new LeafShape(Face.LEAF);

  SealedShape(Model<Object> model, boolean keyed, Function<Declared, Shape> resolver) {
    super(model, keyed, resolver);
  }

  @Override
  public @Nullable Object get(Object stored, int member) {
    return model.variant(stored) == member ? stored : null;
  }

  @Override
  public @Nullable Object put(Object stored, int member, @Nullable Object value) {
    return value;
  }

  @Override
  boolean sameParts(Object a, Object b, Comparison parts) {
    return sameVariant(a, b) && variantOf(a).sameParts(a, b, parts);
  }

  @Override
  boolean sameOutline(Object a, Object b) {
    return sameVariant(a, b);
  }

  @Override
  Object adoptParts(Object incoming, @Nullable Object current) {
    boolean comparable = current != null && sameVariant(incoming, current);
    return variantOf(incoming).adoptParts(incoming, comparable ? current : null);
  }

  @Override
  boolean descends(Object a, Object b) {
    return face() == Face.MODEL && sameVariant(a, b) && variantOf(a).descends(a, b);
  }

  @Override
  void diffParts(Object a, Object b, EditSink sink) {
    variantOf(a).diffParts(a, b, sink);
  }

  @Override
  boolean isCopiedOut() {
    return holdsBean();
  }

  @Override
  Object copyParts(Object stored) {
    Shape variant = variantOf(stored);
    return variant.isCopiedOut() ? variant.copyParts(stored) : stored;
  }

  private boolean sameVariant(Object a, Object b) {
    return model.variant(a) == model.variant(b);
  }

  private Shape variantOf(Object value) {
    int variant = model.variant(value);
    return variant < 0 ? UNKNOWN_VARIANT : shapeOf(variant);
  }
}
