package dev.heed.processor.read;

import dev.heed.processor.model.Access;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** Gives the variants of a sealed model their type arguments and their names. */
final class Variants {
  private Variants() {}

  /** The variants of {@code target}, each as the type that it has in there. */
  static List<Property> of(Round round, Target target) {
    TypeElement sealed = target.model();
    List<TypeElement> variants = new ArrayList<>();
    for (TypeMirror permitted : sealed.getPermittedSubclasses()) {
      if (permitted.getKind() != TypeKind.DECLARED) {
        throw target.reject(
            sealed,
            Problem.UNRESOLVED,
            "its permits clause",
            Declarations.describeUnresolved(permitted));
      }
      variants.add(Declarations.element(permitted));
    }
    // Without a permits clause, their order depends on the compiler and on the order of files.
    variants.sort(Comparator.comparing(variant -> variant.getQualifiedName().toString()));
    List<Property> result = new ArrayList<>();
    for (TypeElement variant : variants) {
      boolean unique =
          variants.stream()
                  .filter(v -> Declarations.name(v).equals(Declarations.name(variant)))
                  .count()
              == 1;
      String name = unique ? Declarations.name(variant) : Declarations.nestedName(variant, "_");
      TypeMirror type = instantiate(round, variant, sealed);
      result.add(new Property(name, type, new Access(name, false), variant, List.of(variant)));
    }
    return result;
  }

  /**
   * {@code Ok<V> implements Result<V>} is an {@code Ok<T>} in {@code Result<T>}. A variable that
   * the sealed type does not fix, or whose bounds it does not promise, becomes a wildcard.
   */
  private static TypeMirror instantiate(Round round, TypeElement variant, TypeElement sealed) {
    if (variant.getTypeParameters().isEmpty()) {
      return round.types().erasure(variant.asType());
    }
    DeclaredType parent = round.asSupertype(variant.asType(), sealed.getQualifiedName().toString());
    List<? extends TypeMirror> passed = parent == null ? List.of() : parent.getTypeArguments();
    List<? extends TypeParameterElement> variables = variant.getTypeParameters();
    TypeMirror any = round.types().getWildcardType(null, null);
    List<TypeMirror> arguments = new ArrayList<>(Collections.nCopies(variables.size(), any));
    for (int i = 0; i < passed.size(); i++) {
      if (passed.get(i).getKind() == TypeKind.TYPEVAR) {
        int index = variables.indexOf(((TypeVariable) passed.get(i)).asElement());
        if (index >= 0) {
          arguments.set(index, sealed.getTypeParameters().get(i).asType());
        }
      }
    }
    // Giving up one variable may unsettle the bound of another.
    Substitution substitution = new Substitution(round, variables, arguments);
    for (int turn = 0; turn < variables.size() * variables.size(); turn++) {
      if (!substitution.meetsBounds(turn % variables.size())) {
        arguments.set(turn % variables.size(), any);
      }
    }
    return round.types().getDeclaredType(variant, arguments.toArray(TypeMirror[]::new));
  }
}
