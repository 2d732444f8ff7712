package dev.heed.processor.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Puts types in place of type variables, which the compiler's API does for members only. */
final class Substitution {
  private final Round round;
  private final List<? extends TypeParameterElement> variables;
  private final List<? extends TypeMirror> arguments;

  /** A wildcard among the {@code arguments} stands for a variable that has no value. */
  Substitution(
      Round round,
      List<? extends TypeParameterElement> variables,
      List<? extends TypeMirror> arguments) {
    this.round = round;
    this.variables = variables;
    this.arguments = arguments;
  }

  /** Whether each argument is within the bounds of its variable. */
  boolean meetsBounds() {
    return IntStream.range(0, variables.size()).allMatch(this::meetsBounds);
  }

  boolean meetsBounds(int index) {
    TypeMirror argument = arguments.get(index);
    return argument.getKind() != TypeKind.WILDCARD
        && variables.get(index).getBounds().stream()
            .map(this::apply)
            .allMatch(bound -> bound != null && round.types().isSubtype(argument, bound));
  }

  /** Null if {@code type} needs a variable that has no value. */
  private @Nullable TypeMirror apply(TypeMirror type) {
    return switch (type.getKind()) {
      case TYPEVAR -> {
        int index = variables.indexOf(((TypeVariable) type).asElement());
        yield index < 0 || arguments.get(index).getKind() == TypeKind.WILDCARD
            ? null
            : arguments.get(index);
      }
      case WILDCARD -> wildcard((WildcardType) type);
      case DECLARED -> declared((DeclaredType) type);
      case ARRAY -> {
        TypeMirror element = apply(((ArrayType) type).getComponentType());
        yield element == null ? null : round.types().getArrayType(element);
      }
      default -> type.getKind().isPrimitive() ? type : null;
    };
  }

  private @Nullable TypeMirror wildcard(WildcardType type) {
    boolean upper = type.getExtendsBound() != null;
    TypeMirror bound = upper ? type.getExtendsBound() : type.getSuperBound();
    if (bound == null) {
      return type;
    }
    TypeMirror applied = apply(bound);
    return applied == null
        ? null
        : round.types().getWildcardType(upper ? applied : null, upper ? null : applied);
  }

  private @Nullable TypeMirror declared(DeclaredType type) {
    List<TypeMirror> applied = new ArrayList<>();
    for (TypeMirror argument : type.getTypeArguments()) {
      TypeMirror result = apply(argument);
      if (result == null) {
        return null;
      }
      applied.add(result);
    }
    return applied.isEmpty()
        ? type
        : round
            .types()
            .getDeclaredType(Declarations.element(type), applied.toArray(TypeMirror[]::new));
  }
}
