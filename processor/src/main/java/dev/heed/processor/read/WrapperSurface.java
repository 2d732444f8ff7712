package dev.heed.processor.read;

import static dev.heed.processor.model.TypeNames.apply;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.heed.processor.model.Api;
import dev.heed.processor.model.Member;
import dev.heed.processor.model.Shape;
import dev.heed.processor.model.TypeNames;
import dev.heed.processor.model.WrapperNames;
import dev.heed.processor.read.Scope.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * The methods that a wrapper is going to have. The compiler cannot answer questions about a class
 * that is not yet written, so the generated methods are compared by the names of their types.
 */
final class WrapperSurface {
  private final Round round;
  private final Target target;
  private final Scope scope;
  private final TypeName self;
  private final List<TypeName> ownTypes;
  private final DeclaredType base;

  /** For each generated method without parameters: its result, then the supertypes of that. */
  private final Map<String, List<TypeName>> results = new HashMap<>();

  WrapperSurface(
      Round round,
      Target target,
      Scope scope,
      WrapperNames names,
      List<Member> members,
      boolean live) {
    this.round = round;
    this.target = target;
    this.scope = scope;
    TypeMirror modelType = target.model().asType();
    TypeElement superclass = round.find(Api.OBSERVABLE_OBJECT.canonicalName(), target.home());
    this.base = round.types().getDeclaredType(Objects.requireNonNull(superclass), modelType);
    List<TypeVariableName> variables = scope.variables();
    TypeName model = apply(scope.className(target.model()), variables);
    this.self = apply(names.wrapper(), variables);
    this.ownTypes = writable(model, self, apply(Api.OBSERVABLE_OBJECT, model));
    results.put("asReadonly", readable(model, apply(names.view(), variables)));
    results.put("toPlain", List.of(live ? apply(names.plain(), variables) : model));
    for (Member member : members) {
      Shape shape = member.shape();
      results.put(
          member.accessor(),
          member.isReadonly()
              ? readable(TypeNames.boxed(shape.type()), member.wrapperType())
              : writable(shape.value(), shape.wrapper(), unkeyed(shape)));
    }
  }

  /** A method's name and the erasures of its parameters. */
  String signature(ExecutableElement method, ExecutableType type) {
    return type.getParameterTypes().stream()
        .map(parameter -> erasedName(round.types().erasure(parameter)))
        .collect(Collectors.joining(",", method.getSimpleName() + "(", ")"));
  }

  /** Whether the wrapper has a method that this one would override or be overridden by. */
  boolean has(ExecutableElement method, ExecutableType type) {
    return generated(method) != null || inherited(method, type) != null;
  }

  /** Whether a method of the wrapper implements this abstract one. */
  boolean implementsMethod(ExecutableElement method, ExecutableType type, Site site) {
    List<TypeName> result = generated(method);
    if (result != null) {
      return mayBe(type.getReturnType(), result.get(0)) || returnsOneOf(type, result, site);
    }
    ExecutableElement inherited = inherited(method, type);
    if (inherited == null || !Declarations.is(inherited, Modifier.PUBLIC)) {
      return false;
    }
    ExecutableType actual = (ExecutableType) round.types().asMemberOf(base, inherited);
    TypeMirror wanted = type.getReturnType();
    TypeMirror given = actual.getReturnType();
    if (!round.types().isSubsignature(actual, type)) {
      return false;
    }
    if (given.getKind() == TypeKind.DECLARED) {
      return wanted.getKind() == TypeKind.DECLARED && round.types().isSubtype(given, wanted);
    }
    return given.getKind() == wanted.getKind();
  }

  /** Whether {@code return this} would implement a method, and says more than a guess would. */
  boolean couldReturnItself(ExecutableType type, Site site) {
    if (type.getParameterTypes().isEmpty() && mayBe(type.getReturnType(), self)) {
      return true;
    }
    return type.getParameterTypes().isEmpty()
        && type.getReturnType().getKind() != TypeKind.VOID
        && !TypeNames.raw(scope.name(type.getReturnType(), site)).equals(ClassName.OBJECT)
        && returnsOneOf(type, ownTypes, site);
  }

  /**
   * Whether {@code type} may be the generic {@code wrapper}, which is unresolved until it is
   * written. javac keeps neither its arguments nor, in 17, its name, so the rest of this check is
   * the compiler's.
   */
  private static boolean mayBe(TypeMirror type, TypeName wrapper) {
    if (Declarations.kind(type) != TypeKind.ERROR
        || !(wrapper instanceof ParameterizedTypeName generic)) {
      return false;
    }
    String name = type instanceof DeclaredType ? Declarations.qualifiedName(type) : "";
    return !SourceVersion.isName(name)
        || ("." + name).endsWith("." + generic.rawType().simpleName());
  }

  /** The end of a sentence that says how the wrapper declares {@code method}. */
  String hint(ExecutableElement method) {
    List<TypeName> result = generated(method);
    return result == null
        ? "; a method that returns " + self + " gives the wrapper itself"
        : ": it returns " + result.get(0);
  }

  private @Nullable List<TypeName> generated(ExecutableElement method) {
    return method.getParameters().isEmpty() ? results.get(Declarations.name(method)) : null;
  }

  private @Nullable ExecutableElement inherited(ExecutableElement method, ExecutableType type) {
    Set<String> wanted =
        new HashSet<>(
            List.of(signature(method, type), signature(method, (ExecutableType) method.asType())));
    for (ExecutableElement candidate :
        ElementFilter.methodsIn(round.elements().getAllMembers(Declarations.element(base)))) {
      if (candidate.getSimpleName().contentEquals(method.getSimpleName())
          && (Declarations.is(candidate, Modifier.PUBLIC)
              || Declarations.is(candidate, Modifier.PROTECTED))
          && (wanted.contains(signature(candidate, (ExecutableType) candidate.asType()))
              || wanted.contains(
                  signature(candidate, (ExecutableType) round.memberType(candidate, base))))) {
        return candidate;
      }
    }
    return null;
  }

  private boolean returnsOneOf(ExecutableType method, List<TypeName> offered, Site site) {
    if (method.getReturnType().getKind() == TypeKind.VOID || !method.getTypeVariables().isEmpty()) {
      return false;
    }
    TypeName wanted = scope.name(method.getReturnType(), site);
    return isObject(wanted)
        || offered.stream()
            .anyMatch(type -> matches(type, wanted) || isSubtype(type, method.getReturnType()));
  }

  private boolean isSubtype(TypeName type, TypeMirror wanted) {
    TypeMirror known = existing(type);
    return known != null && isResolved(wanted) && round.types().isSubtype(known, wanted);
  }

  /** The compiler lets an unresolved type pass for any other. */
  private static boolean isResolved(TypeMirror type) {
    if (type.getKind() == TypeKind.WILDCARD) {
      WildcardType wildcard = (WildcardType) type;
      return Stream.of(wildcard.getExtendsBound(), wildcard.getSuperBound())
          .allMatch(bound -> bound == null || isResolved(bound));
    }
    return type.getKind() == TypeKind.DECLARED
        ? ((DeclaredType) type).getTypeArguments().stream().allMatch(WrapperSurface::isResolved)
        : type.getKind() != TypeKind.ERROR;
  }

  /** The compiler's view of {@code type}, if that is made of existing classes and variables. */
  private @Nullable TypeMirror existing(TypeName type) {
    if (type instanceof TypeVariableName variable) {
      int index =
          TypeNames.arguments(self).stream()
              .map(WrapperSurface::bare)
              .toList()
              .indexOf(bare(variable));
      return index < 0 ? null : target.model().getTypeParameters().get(index).asType();
    }
    TypeElement element =
        TypeNames.raw(type) instanceof ClassName name
            ? round.find(name.canonicalName(), target.home())
            : null;
    List<TypeMirror> arguments = new ArrayList<>();
    for (TypeName argument : TypeNames.arguments(type)) {
      TypeMirror known = existing(argument);
      if (known == null) {
        return null;
      }
      arguments.add(known);
    }
    return element == null || isInner(element)
        ? null
        : round.types().getDeclaredType(element, arguments.toArray(TypeMirror[]::new));
  }

  private static boolean isInner(TypeElement type) {
    return ((DeclaredType) type.asType()).getEnclosingType().getKind() == TypeKind.DECLARED
        && !Declarations.is(type, Modifier.STATIC);
  }

  /** Whether two types are one but for annotations, or the second has wildcards that cover it. */
  private static boolean matches(TypeName actual, TypeName wanted) {
    List<TypeName> given = TypeNames.arguments(actual);
    List<TypeName> asked = TypeNames.arguments(wanted);
    if (asked.isEmpty() || !TypeNames.raw(actual).equals(TypeNames.raw(wanted))) {
      return bare(actual).equals(bare(wanted)) || TypeNames.raw(actual).equals(bare(wanted));
    }
    return given.size() == asked.size()
        && IntStream.range(0, given.size()).allMatch(i -> covers(asked.get(i), given.get(i)));
  }

  private static boolean covers(TypeName argument, TypeName actual) {
    if (argument instanceof WildcardTypeName wildcard && !(actual instanceof WildcardTypeName)) {
      TypeName upper = wildcard.upperBounds().get(0);
      return wildcard.lowerBounds().isEmpty()
          ? isObject(upper) || matches(actual, upper)
          : bare(actual).equals(bare(wildcard.lowerBounds().get(0)));
    }
    return bare(actual).equals(bare(argument));
  }

  private static boolean isObject(TypeName type) {
    return bare(type).equals(ClassName.OBJECT);
  }

  private static TypeName bare(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(bare(array.componentType()));
    }
    if (type instanceof WildcardTypeName wildcard) {
      return wildcard.lowerBounds().isEmpty()
          ? WildcardTypeName.subtypeOf(bare(wildcard.upperBounds().get(0)))
          : WildcardTypeName.supertypeOf(bare(wildcard.lowerBounds().get(0)));
    }
    return type instanceof ParameterizedTypeName generic
        ? apply(
            generic.rawType().withoutAnnotations(),
            generic.typeArguments().stream().map(WrapperSurface::bare).toList())
        : type.withoutAnnotations();
  }

  private static String erasedName(TypeMirror type) {
    return switch (type.getKind()) {
      case DECLARED -> Declarations.qualifiedName(type);
      case ARRAY -> erasedName(((ArrayType) type).getComponentType()) + "[]";
      default -> type.toString();
    };
  }

  /** What a keyed list also is. For any other shape, its own wrapper. */
  private static TypeName unkeyed(Shape shape) {
    if (shape.kind() != Shape.Kind.LIST && shape.kind() != Shape.Kind.ROW_ARRAY) {
      return shape.wrapper();
    }
    Shape row = shape.parts().get(0);
    return apply(ClassName.get("dev.heed", "ObservableArray"), row.type(), row.wrapper());
  }

  private static List<TypeName> readable(TypeName value, TypeName exact) {
    return List.of(
        exact, apply(Api.READONLY_OBSERVABLE, value), apply(ClassName.get(Supplier.class), value));
  }

  private static List<TypeName> writable(TypeName value, TypeName exact, TypeName parent) {
    List<TypeName> result = new ArrayList<>(readable(value, exact));
    result.add(parent);
    result.add(apply(Api.OBSERVABLE, value));
    return result;
  }
}
