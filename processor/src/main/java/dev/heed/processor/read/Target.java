package dev.heed.processor.read;

import com.palantir.javapoet.ClassName;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * A model and the wrapper that it has or is to get.
 *
 * @param home the package of the wrapper
 * @param name its simple name, not yet known to be valid
 * @param origin the annotated element that asks for the wrapper
 * @param inclusion where the model, or the sealed type above it, is named in an Include
 */
public record Target(
    TypeElement model,
    PackageElement home,
    String name,
    Element origin,
    @Nullable Inclusion inclusion) {

  /** One class in an {@code @Observable.Include}. */
  public record Inclusion(AnnotationMirror annotation, AnnotationValue value, String prefix) {}

  /** The qualified name of the wrapper. */
  public String qualifiedName() {
    return home.isUnnamed() ? name : home.getQualifiedName() + "." + name;
  }

  /** A finding at {@code place}, or at the nearest line that the user can be shown. */
  public Finding finding(Element place, Problem problem, Object... details) {
    String message = Finding.format(problem, Declarations.nestedName(model, "."), details);
    if (inclusion != null) {
      return new Finding(problem, message, origin, inclusion.annotation(), inclusion.value());
    }
    boolean inModel = Declarations.topLevel(place).equals(Declarations.topLevel(model));
    return new Finding(problem, message, inModel ? place : model, null, null);
  }

  Rejection reject(Element place, Problem problem, Object... details) {
    return new Rejection(finding(place, problem, details));
  }

  /** The wrapper's class. */
  public ClassName wrapper() {
    return ClassName.get(home.getQualifiedName().toString(), name);
  }
}
