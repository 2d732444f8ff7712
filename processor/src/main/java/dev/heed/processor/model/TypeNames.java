package dev.heed.processor.model;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import java.util.List;
import java.util.stream.Stream;

/** Operations on type names that JavaPoet lacks. */
public final class TypeNames {
  private TypeNames() {}

  /** {@code raw<arguments>}, or {@code raw} alone if there are none. */
  public static TypeName apply(ClassName raw, List<? extends TypeName> arguments) {
    return arguments.isEmpty()
        ? raw
        : ParameterizedTypeName.get(raw, arguments.toArray(TypeName[]::new));
  }

  /** {@code raw<arguments>}. */
  public static TypeName apply(ClassName raw, TypeName... arguments) {
    return apply(raw, List.of(arguments));
  }

  /** The type arguments of {@code type}, if it has any. */
  public static List<TypeName> arguments(TypeName type) {
    return type instanceof ParameterizedTypeName generic ? generic.typeArguments() : List.of();
  }

  /** Whether {@code type} is primitive, annotated or not. */
  public static boolean isPrimitive(TypeName type) {
    return type.getClass() == TypeName.class;
  }

  /** {@code type} in a form that can be a type argument. */
  public static TypeName boxed(TypeName type) {
    return isPrimitive(type) ? type.withoutAnnotations().box() : type;
  }

  /** {@code type} without arguments and annotations. A type variable gives {@code Object}. */
  public static TypeName raw(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return ArrayTypeName.of(raw(array.componentType()));
    }
    if (type instanceof ParameterizedTypeName generic) {
      return generic.rawType().withoutAnnotations();
    }
    return type instanceof TypeVariableName ? ClassName.OBJECT : type.withoutAnnotations();
  }

  /** Whether {@code type} is, or has at any depth, a type variable. */
  public static boolean hasVariable(TypeName type) {
    if (type instanceof ArrayTypeName array) {
      return hasVariable(array.componentType());
    }
    if (type instanceof WildcardTypeName wildcard) {
      return Stream.concat(wildcard.upperBounds().stream(), wildcard.lowerBounds().stream())
          .anyMatch(TypeNames::hasVariable);
    }
    return type instanceof TypeVariableName
        || arguments(type).stream().anyMatch(TypeNames::hasVariable);
  }
}
