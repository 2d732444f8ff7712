package dev.heed.processor.read;

import dev.heed.processor.model.Access;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;

/**
 * One piece of a model's state, as it was declared.
 *
 * @param place where to report a problem with it
 * @param declarations all the elements that may bear its annotations and its comment
 */
record Property(
    String name, TypeMirror type, Access getter, Element place, List<Element> declarations) {

  boolean has(String annotation) {
    return declarations.stream().anyMatch(element -> Annotations.has(element, annotation));
  }

  boolean isDeclaredNullable() {
    return declarations.stream()
        .anyMatch(element -> Annotations.hasSimpleName(element.getAnnotationMirrors(), "Nullable"));
  }

  static Property of(ExecutableElement method, TypeMirror type) {
    String name = Declarations.name(method);
    return new Property(name, type, new Access(name, true), method, List.of(method));
  }
}
