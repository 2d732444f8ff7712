package dev.heed.processor.read;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Finds annotations by name, so that the processor needs none of their classes. */
public final class Annotations {
  public static final String OBSERVABLE = "dev.heed.annotation.Observable";
  public static final String INCLUDE = OBSERVABLE + ".Include";
  public static final String INCLUDES = OBSERVABLE + ".Includes";
  public static final String KEY = "dev.heed.annotation.Key";
  public static final String DERIVED = "dev.heed.annotation.Derived";

  private Annotations() {}

  static TypeElement typeOf(AnnotationMirror annotation) {
    return (TypeElement) annotation.getAnnotationType().asElement();
  }

  static @Nullable AnnotationMirror find(Element element, String name) {
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      if (typeOf(annotation).getQualifiedName().contentEquals(name)) {
        return annotation;
      }
    }
    return null;
  }

  static boolean has(Element element, String name) {
    return find(element, name) != null;
  }

  static boolean hasSimpleName(List<? extends AnnotationMirror> annotations, String name) {
    return annotations.stream().anyMatch(a -> typeOf(a).getSimpleName().contentEquals(name));
  }

  static @Nullable AnnotationValue value(AnnotationMirror annotation, String member) {
    for (var entry : annotation.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(member)) {
        return entry.getValue();
      }
    }
    return null;
  }

  static String string(AnnotationMirror annotation, String member, String fallback) {
    AnnotationValue value = value(annotation, member);
    return value == null ? fallback : String.valueOf(value.getValue());
  }

  static List<AnnotationValue> list(AnnotationMirror annotation, String member) {
    AnnotationValue value = value(annotation, member);
    if (value == null) {
      return List.of();
    }
    return value.getValue() instanceof List<?> values
        ? values.stream().map(AnnotationValue.class::cast).toList()
        : List.of(value);
  }

  /** The Includes on {@code element}, repeated or not. */
  static List<AnnotationMirror> includes(Element element) {
    List<AnnotationMirror> result = new ArrayList<>();
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      TypeElement type = typeOf(annotation);
      if (type.getQualifiedName().contentEquals(INCLUDE)) {
        result.add(annotation);
      } else if (type.getQualifiedName().contentEquals(INCLUDES)) {
        for (AnnotationValue value : list(annotation, "value")) {
          if (value.getValue() instanceof AnnotationMirror include) {
            result.add(include);
          }
        }
      }
    }
    return result;
  }

  /** Whether a meta-annotation of {@code annotation}, such as its Target, has this constant. */
  static boolean isMarked(AnnotationMirror annotation, Class<?> meta, String constant) {
    AnnotationMirror found = find(typeOf(annotation), meta.getName());
    return found != null
        && list(found, "value").stream()
            .anyMatch(
                value ->
                    value.getValue() instanceof Element element
                        && element.getSimpleName().contentEquals(constant));
  }
}
