package dev.heed.processor.read;

import dev.heed.processor.model.Shape.Kind;
import dev.heed.processor.read.Scope.Site;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/** Finds, for one model, the classes that the runtime copies, and so robs of their identity. */
final class Copies {
  private final Round round;
  private final Catalog catalog;
  private final Target target;

  Copies(Round round, Catalog catalog, Target target) {
    this.round = round;
    this.catalog = catalog;
    this.target = target;
  }

  /** Whether a value of {@code type} may hold a bean, at any depth. */
  boolean holdsBean(TypeMirror type, Site site) {
    return models(type, target, site, model -> true).stream().anyMatch(this::isBean);
  }

  /** Rejects a type whose values are looked up by {@code equals} and would never be found. */
  void requireEquality(TypeMirror type, Site site) {
    for (Target model : models(type, target, site, held -> !hasOwnEquals(held.model()))) {
      if (isClass(model.model()) && !hasOwnEquals(model.model()) && isCopied(model, site)) {
        String name = Declarations.nestedName(model.model(), ".");
        throw target.reject(site.element(), Problem.NO_EQUALS, site.description(), name);
      }
    }
  }

  private boolean isCopied(Target model, Site site) {
    return models(model.model().asType(), model, site, held -> true).stream()
        .anyMatch(held -> isBean(held) || contents(held).anyMatch(Copies::isCollection));
  }

  /** The models in {@code type}, and in each of them that is {@code entered}. */
  private List<Target> models(TypeMirror type, Target from, Site site, Predicate<Target> entered) {
    List<Target> found = new ArrayList<>(modelsIn(type, from).toList());
    Set<TypeElement> seen = new HashSet<>();
    for (int i = 0; i < found.size(); i++) {
      Target model = found.get(i);
      if (isClass(model.model()) && round.awaitsLombok(model.model())) {
        throw target.reject(
            site.element(), Problem.UNRESOLVED, site.description(), "Lombok's output");
      }
      if (seen.add(model.model()) && entered.test(model)) {
        contents(model).flatMap(part -> modelsIn(part, model)).forEach(found::add);
      }
    }
    return found;
  }

  /** Leaves out the type arguments of a model, which the runtime stores as they are. */
  private Stream<Target> modelsIn(TypeMirror type, Target from) {
    return switch (Declarations.kind(type)) {
      case ARRAY -> modelsIn(((ArrayType) type).getComponentType(), from);
      case WILDCARD ->
          Stream.ofNullable(((WildcardType) type).getExtendsBound())
              .filter(bound -> !ShapeReader.isExtensible(bound))
              .flatMap(bound -> modelsIn(bound, from));
      case DECLARED ->
          ShapeReader.builtIn(type) == Kind.LEAF
              ? Stream.ofNullable(catalog.find(Declarations.element(type), from))
              : ((DeclaredType) type).getTypeArguments().stream().flatMap(t -> modelsIn(t, from));
      default -> Stream.empty();
    };
  }

  private Stream<? extends TypeMirror> contents(Target model) {
    return Declarations.isSealed(model.model())
        ? model.model().getPermittedSubclasses().stream()
        : fields(model).map(Property::type);
  }

  private Stream<Property> fields(Target model) {
    return State.of(round, (DeclaredType) model.model().asType()).stream()
        .filter(field -> !field.isTransient());
  }

  private boolean isBean(Target model) {
    return isClass(model.model())
        && fields(model).anyMatch(field -> !Declarations.is(field.place(), Modifier.FINAL));
  }

  private static boolean isClass(TypeElement type) {
    return type.getKind() == ElementKind.CLASS && !Declarations.isSealed(type);
  }

  private static boolean isCollection(TypeMirror type) {
    return Declarations.kind(type) == TypeKind.ARRAY
        || (Declarations.kind(type) == TypeKind.DECLARED
            && Set.of(Kind.LIST, Kind.SET, Kind.MAP).contains(ShapeReader.builtIn(type)));
  }

  /** The one that a record has implicitly, which compares its components, is final. */
  private static boolean hasOwnEquals(TypeElement type) {
    boolean isRecord = type.getKind() == ElementKind.RECORD;
    return Declarations.methods(type).stream()
        .filter(method -> method.getSimpleName().contentEquals("equals"))
        .filter(method -> !Declarations.is(method, Modifier.ABSTRACT))
        .filter(method -> !(isRecord && Declarations.is(method, Modifier.FINAL)))
        .filter(method -> method.getParameters().size() == 1)
        .map(method -> method.getParameters().get(0).asType())
        .anyMatch(
            other ->
                other.getKind() == TypeKind.DECLARED
                    && Declarations.qualifiedName(other).equals(Object.class.getName()));
  }
}
