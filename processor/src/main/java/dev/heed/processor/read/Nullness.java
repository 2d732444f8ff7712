package dev.heed.processor.read;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import dev.heed.processor.model.Api;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Decides, for one model, where null is refused. */
final class Nullness {
  private final Round round;
  private final TypeElement model;
  private final boolean marked;
  private final boolean homeMarked;
  private final boolean jspecify;

  Nullness(Round round, Target target) {
    this.round = round;
    this.model = target.model();
    // A class file may have lost its type annotations, so its silence does not mean "never null".
    this.marked = round.showsAnnotationsIn(target.model()) && isMarked(target.model());
    this.homeMarked = isMarked(target.home());
    this.jspecify =
        (marked || homeMarked) && round.find(Api.NULLABLE.canonicalName(), target.home()) != null;
  }

  /** Whether {@code type} refuses null, unless its declaration says otherwise. */
  boolean isRequired(TypeMirror type) {
    return marked && round.showsAnnotationsOf(type) && !takesNull(type);
  }

  /**
   * Whether the type of {@code property} shows where it takes null. That of an inherited field does
   * not if its class is unmarked or from a class file, or once type arguments are substituted in.
   */
  boolean isKnown(Property property) {
    return !(property.place().getKind() == ElementKind.FIELD
            && property.place().getEnclosingElement() instanceof TypeElement owner)
        || owner.equals(model)
        || (round.showsAnnotationsIn(owner)
            && isMarked(owner)
            && owner.getTypeParameters().isEmpty());
  }

  /** JSpecify's {@code @Nullable}, if the wrapper should and can use it. */
  @Nullable AnnotationSpec nullable() {
    return marked && jspecify ? AnnotationSpec.builder(Api.NULLABLE).build() : null;
  }

  /** What makes the wrapper as marked as the model, where its package does not. */
  @Nullable ClassName marking() {
    if (!jspecify || marked == homeMarked) {
      return null;
    }
    return marked ? Api.NULL_MARKED : Api.NULL_UNMARKED;
  }

  static boolean isAnnotatedNullable(TypeMirror type) {
    return Annotations.hasSimpleName(type.getAnnotationMirrors(), "Nullable");
  }

  private static boolean takesNull(TypeMirror type) {
    if (isAnnotatedNullable(type)) {
      return true;
    }
    if (type.getKind() != TypeKind.TYPEVAR
        || Annotations.hasSimpleName(type.getAnnotationMirrors(), "NonNull")) {
      return false;
    }
    List<? extends TypeMirror> bounds =
        ((TypeParameterElement) ((TypeVariable) type).asElement()).getBounds();
    return !bounds.isEmpty() && bounds.stream().allMatch(Nullness::takesNull);
  }

  private static boolean isMarked(Element element) {
    for (Element scope = element; scope != null; scope = scope.getEnclosingElement()) {
      boolean marks = Annotations.has(scope, Api.NULL_MARKED.canonicalName());
      if (marks != Annotations.has(scope, Api.NULL_UNMARKED.canonicalName())) {
        return marks;
      }
    }
    return false;
  }
}
