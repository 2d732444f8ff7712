package dev.heed.processor.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Questions about elements that the compiler's API leaves to its callers. */
final class Declarations {
  private Declarations() {}

  static String name(Element element) {
    return element.getSimpleName().toString();
  }

  /** ecj calls {@code List<Later>} an error as a whole. This blames {@code Later} alone. */
  static TypeKind kind(TypeMirror type) {
    boolean isKnownClass =
        type.getKind() == TypeKind.ERROR
            && type instanceof DeclaredType declared
            && declared.asElement().asType().getKind() == TypeKind.DECLARED;
    return isKnownClass ? TypeKind.DECLARED : type.getKind();
  }

  /** What a message calls an unresolved type. javac 17 forgets the name of a generic one. */
  static String describeUnresolved(TypeMirror type) {
    String name = type instanceof DeclaredType ? qualifiedName(type) : type.toString();
    return SourceVersion.isName(name) ? "the type " + name : "a type";
  }

  static TypeElement element(TypeMirror declared) {
    return (TypeElement) ((DeclaredType) declared).asElement();
  }

  static String qualifiedName(TypeMirror declared) {
    return element(declared).getQualifiedName().toString();
  }

  /** The simple names from the top-level type down to {@code type}. */
  static String nestedName(TypeElement type, String separator) {
    return type.getEnclosingElement() instanceof TypeElement outer
        ? nestedName(outer, separator) + separator + name(type)
        : name(type);
  }

  static Element topLevel(Element element) {
    return element.getEnclosingElement() instanceof TypeElement outer ? topLevel(outer) : element;
  }

  static PackageElement packageOf(Element element) {
    return element instanceof PackageElement found
        ? found
        : packageOf(Objects.requireNonNull(element.getEnclosingElement()));
  }

  static boolean is(Element element, Modifier modifier) {
    return element.getModifiers().contains(modifier);
  }

  /** Whether {@code type} has no instances but those of its permitted subtypes. */
  static boolean isSealed(TypeElement type) {
    return is(type, Modifier.SEALED)
        && (type.getKind() == ElementKind.INTERFACE
            || (type.getKind() == ElementKind.CLASS && is(type, Modifier.ABSTRACT)));
  }

  static boolean isPlatform(TypeElement type) {
    return type.getQualifiedName().toString().startsWith("java.");
  }

  static boolean isPublic(Element type) {
    return is(type, Modifier.PUBLIC)
        && (!(type.getEnclosingElement() instanceof TypeElement outer) || isPublic(outer));
  }

  /** Whether code in {@code from} may use {@code element}, given that it may use its owner. */
  static boolean isVisible(Element element, PackageElement from) {
    return is(element, Modifier.PUBLIC)
        || (!is(element, Modifier.PRIVATE)
            && packageOf(element).getQualifiedName().contentEquals(from.getQualifiedName()));
  }

  /** The one of {@code type} and the types around it that {@code from} cannot name. */
  static @Nullable TypeElement hiddenPart(TypeElement type, PackageElement from) {
    if (!isVisible(type, from)) {
      return type;
    }
    return type.getEnclosingElement() instanceof TypeElement outer ? hiddenPart(outer, from) : null;
  }

  /** The least visibility that would let {@code from} name {@code type}. */
  static String neededVisibility(TypeElement type, PackageElement from) {
    return packageOf(type).equals(from) ? "package-private or public" : "public";
  }

  /** The direct supertypes that are resolved. */
  static List<DeclaredType> parents(TypeElement type) {
    return Stream.concat(Stream.of(type.getSuperclass()), type.getInterfaces().stream())
        .filter(parent -> kind(parent) == TypeKind.DECLARED)
        .map(DeclaredType.class::cast)
        .toList();
  }

  /** {@code type} and all its supertypes, each before its own supertypes where it can be. */
  static Set<TypeElement> lineage(TypeElement type) {
    Set<TypeElement> result = new LinkedHashSet<>();
    Deque<TypeElement> waiting = new ArrayDeque<>(List.of(type));
    while (!waiting.isEmpty()) {
      TypeElement next = waiting.remove();
      if (result.add(next)) {
        parents(next).forEach(parent -> waiting.add(element(parent)));
      }
    }
    return result;
  }

  static boolean isSubtype(TypeElement type, String supertype) {
    return lineage(type).stream().anyMatch(t -> t.getQualifiedName().contentEquals(supertype));
  }

  /** The methods of {@code type} and of its supertypes outside the JDK, nearest first. */
  static List<ExecutableElement> methods(TypeElement type) {
    List<ExecutableElement> result = new ArrayList<>();
    for (TypeElement owner : lineage(type)) {
      if (owner.equals(type) || !isPlatform(owner)) {
        result.addAll(ElementFilter.methodsIn(owner.getEnclosedElements()));
      }
    }
    return result;
  }

  /** Whether {@code method} is an instance method that takes nothing and returns something. */
  static boolean isGetter(ExecutableElement method) {
    return method.getParameters().isEmpty()
        && method.getTypeParameters().isEmpty()
        && method.getReturnType().getKind() != TypeKind.VOID
        && !is(method, Modifier.STATIC);
  }

  /** The first checked exception that {@code executable} declares. */
  static @Nullable TypeMirror checkedException(ExecutableElement executable) {
    for (TypeMirror thrown : executable.getThrownTypes()) {
      if (thrown.getKind() != TypeKind.DECLARED
          || !(isSubtype(element(thrown), "java.lang.RuntimeException")
              || isSubtype(element(thrown), "java.lang.Error"))) {
        return thrown;
      }
    }
    return null;
  }
}
