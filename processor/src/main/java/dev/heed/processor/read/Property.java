package dev.heed.processor.read;

import dev.heed.processor.model.Access;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;

/**
 * One piece of a model's state, as it was declared.
 *
 * @param place where to report a problem with it
 * @param declarations all the elements that may bear its annotations and its comment
 * @param inlets its setter, and the parameter that takes it there or in the constructor
 */
record Property(
    String name,
    TypeMirror type,
    Access getter,
    Element place,
    List<Element> declarations,
    List<Element> inlets) {

  Property(String name, TypeMirror type, Access getter, Element place, List<Element> declarations) {
    this(name, type, getter, place, declarations, List.of());
  }

  Property withInlets(List<Element> found) {
    return new Property(name, type, getter, place, declarations, found);
  }

  boolean isTransient() {
    return Declarations.is(place, Modifier.TRANSIENT);
  }

  boolean has(String annotation) {
    return declarations.stream().anyMatch(element -> Annotations.has(element, annotation));
  }

  boolean isDeclaredNullable() {
    if (declarations.stream().anyMatch(Property::hasNullable)) {
      return true;
    }
    // Only a class has inlets. Any one of its field, getter and parameter may say so.
    return !inlets.isEmpty()
        && Stream.concat(declarations.stream(), inlets.stream())
            .anyMatch(element -> givesNull(element) || takesNull(element));
  }

  private static boolean givesNull(Element element) {
    return element instanceof ExecutableElement method
        && Declarations.isGetter(method)
        && Nullness.isAnnotatedNullable(method.getReturnType());
  }

  private static boolean takesNull(Element element) {
    return element.getKind() == ElementKind.PARAMETER
        && (hasNullable(element) || Nullness.isAnnotatedNullable(element.asType()));
  }

  private static boolean hasNullable(Element element) {
    return Annotations.hasSimpleName(element.getAnnotationMirrors(), "Nullable");
  }

  static Property of(ExecutableElement method, TypeMirror type) {
    String name = Declarations.name(method);
    return new Property(name, type, new Access(name, true), method, List.of(method));
  }
}
