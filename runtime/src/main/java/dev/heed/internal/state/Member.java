package dev.heed.internal.state;

import dev.heed.codegen.Model;
import dev.heed.internal.shape.ModelShape;
import dev.heed.internal.shape.SealedShape;
import dev.heed.internal.shape.Shape;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A step to a component of a model, or to one variant of a sealed model. */
final class Member extends Path {
  final ModelShape owner;
  final int index;

  /** Spares the read of a component one call. Null for a variant. */
  private final @Nullable Model<Object> components;

  Member(Path parent, ModelShape owner, int index, Shape shape) {
    super(
        parent.base,
        parent,
        owner instanceof SealedShape ? shape.with(shape.face(), Shape.Nulls.REFUSED) : shape);
    this.owner = owner;
    this.index = index;
    components = owner instanceof SealedShape ? null : owner.model();
  }

  boolean isVariant() {
    return components == null;
  }

  @Override
  @Nullable Object step(Object parentValue) {
    return components != null ? components.get(parentValue, index) : owner.get(parentValue, index);
  }

  @Override
  boolean accepts(Object parentValue) {
    return !isVariant() || step(parentValue) != null;
  }

  @Override
  @Nullable Object put(Object parentValue, @Nullable Object value) {
    return owner.put(parentValue, index, value);
  }

  @Override
  boolean sameStep(Path other) {
    return other instanceof Member member
        && member.index == index
        && member.owner.model().type() == owner.model().type();
  }

  @Override
  int stepHash() {
    return index;
  }

  @Override
  void appendStep(StringBuilder text) {
    text.append(text.isEmpty() ? "" : ".");
    text.append(isVariant() ? "as" + owner.nameOf(index) + "()" : owner.nameOf(index));
  }

  @Override
  Path withShape(Shape other) {
    return new Member(Objects.requireNonNull(parent), owner, index, other);
  }
}
