package dev.heed.processor.read;

import dev.heed.processor.model.Api;
import dev.heed.processor.model.Member;
import dev.heed.processor.model.Mixins;
import dev.heed.processor.read.Scope.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Reads the interfaces that a wrapper is to implement, and finds beforehand what the compiler would
 * otherwise report inside the wrapper.
 */
final class MixinReader {
  /** The generated methods that take arguments, by erasure; {@code %s} is the model. */
  private static final List<String> GENERATED =
      List.of(
          "of(%s)",
          "of(%s,java.util.function.BiPredicate)",
          "wrap(dev.heed.Observable)",
          "view(dev.heed.ReadonlyObservable)",
          "assign(java.util.function.Consumer)",
          "toPlain(%s)");

  private final Round round;
  private final Catalog catalog;
  private final Target target;
  private final List<DeclaredType> interfaces = new ArrayList<>();

  MixinReader(Round round, Catalog catalog, Target target) {
    this.round = round;
    this.catalog = catalog;
    this.target = target;
    AnnotationMirror annotation = Annotations.find(target.model(), Annotations.OBSERVABLE);
    if (annotation != null && target.inclusion() == null) {
      for (AnnotationValue value : Annotations.list(annotation, "mixins")) {
        if (!(value.getValue() instanceof TypeMirror type) || type.getKind() == TypeKind.ERROR) {
          throw target.reject(target.model(), Problem.UNRESOLVED, "mixins", "a type");
        }
        DeclaredType mixin = instantiate(type);
        if (interfaces.stream().noneMatch(known -> round.types().isSameType(known, mixin))) {
          interfaces.add(mixin);
        }
      }
    }
  }

  /** The simple names of the types and constants that the wrapper inherits from its mix-ins. */
  Set<String> inheritedNames() {
    return interfaces.stream()
        .flatMap(mixin -> Declarations.lineage(Declarations.element(mixin)).stream())
        .flatMap(owner -> owner.getEnclosedElements().stream())
        .filter(member -> member.getKind() != ElementKind.METHOD)
        .map(Declarations::name)
        .collect(Collectors.toSet());
  }

  Mixins read(Scope scope, List<Member> members, boolean live) {
    if (interfaces.isEmpty()) {
      return new Mixins(List.of(), List.of());
    }
    WrapperSurface surface =
        new WrapperSurface(round, target, scope, catalog.names(target), members, live);
    Map<ExecutableElement, DeclaredType> methods = inheritedMethods();
    Map<String, ExecutableElement> seen = new HashMap<>();
    Set<String> selfMethods = new LinkedHashSet<>();
    methods.forEach(
        (method, mixin) -> {
          ExecutableType type = (ExecutableType) round.memberType(method, mixin);
          String signature = surface.signature(method, type);
          ExecutableElement other = seen.putIfAbsent(signature, method);
          if (other != null && (method.isDefault() || other.isDefault())) {
            throw clash(method, "the mix-in " + owner(other));
          }
          if (method.isDefault()) {
            if (surface.has(method, type) || isGenerated(signature)) {
              throw clash(method, "the wrapper");
            }
          } else if (!surface.implementsMethod(method, type, site(method))) {
            if (surface.has(method, type) || !surface.couldReturnItself(type, site(method))) {
              throw target.reject(
                  method,
                  Problem.MIXIN_UNIMPLEMENTED,
                  method.getSimpleName() + "()",
                  owner(method),
                  surface.hint(method));
            }
            selfMethods.add(Declarations.name(method));
          }
        });
    Site site = new Site(target.model(), "mixins");
    return new Mixins(
        interfaces.stream().map(mixin -> scope.name(mixin, site)).toList(),
        List.copyOf(selfMethods));
  }

  /** The instance methods of the mix-ins that no other one of them overrides. */
  private Map<ExecutableElement, DeclaredType> inheritedMethods() {
    Map<ExecutableElement, DeclaredType> all = new LinkedHashMap<>();
    for (DeclaredType mixin : interfaces) {
      for (TypeElement owner : Declarations.lineage(Declarations.element(mixin))) {
        if (!Declarations.isSubtype(base(), owner.getQualifiedName().toString())) {
          ElementFilter.methodsIn(owner.getEnclosedElements()).stream()
              .filter(m -> Declarations.is(m, Modifier.PUBLIC))
              .filter(m -> !Declarations.is(m, Modifier.STATIC))
              .forEach(method -> all.putIfAbsent(method, mixin));
        }
      }
    }
    List<ExecutableElement> candidates = List.copyOf(all.keySet());
    all.keySet().removeIf(method -> candidates.stream().anyMatch(m -> overrides(m, method)));
    return all;
  }

  private boolean overrides(ExecutableElement method, ExecutableElement other) {
    return !method.equals(other)
        && method.getSimpleName().contentEquals(other.getSimpleName())
        && round.elements().overrides(method, other, owner(method));
  }

  /**
   * A class literal has no type arguments. An interface of one variable that is an observable of it
   * gets the model; any other gets the model's own variables.
   */
  private DeclaredType instantiate(TypeMirror literal) {
    if (literal.getKind() != TypeKind.DECLARED
        || Declarations.element(literal).getKind() != ElementKind.INTERFACE) {
      throw bad(literal, "is not an interface");
    }
    TypeElement mixin = Declarations.element(literal);
    if (Declarations.is(mixin, Modifier.SEALED)) {
      throw bad(mixin, "is sealed");
    }
    for (TypeElement owner : Declarations.lineage(mixin)) {
      for (TypeMirror parent : owner.getInterfaces()) {
        if (parent.getKind() == TypeKind.ERROR) {
          throw target.reject(
              owner,
              Problem.UNRESOLVED,
              "the mix-in " + owner,
              Declarations.describeUnresolved(parent));
        }
      }
    }
    DeclaredType model = (DeclaredType) target.model().asType();
    List<? extends TypeParameterElement> variables = mixin.getTypeParameters();
    TypeMirror supplied = supplied(mixin.asType());
    boolean takesModel =
        variables.size() == 1
            && supplied != null
            && round.types().isSameType(supplied, variables.get(0).asType());
    List<? extends TypeMirror> arguments =
        variables.isEmpty() ? List.of() : takesModel ? List.of(model) : model.getTypeArguments();
    if (arguments.size() != variables.size()
        || !new Substitution(round, variables, arguments).meetsBounds()) {
      throw bad(mixin, "has type parameters that the model does not fit");
    }
    DeclaredType result =
        round.types().getDeclaredType(mixin, arguments.toArray(TypeMirror[]::new));
    TypeMirror value = supplied(result);
    if (Declarations.isSubtype(mixin, Supplier.class.getName())
        && (value == null || !round.types().isSameType(value, model))) {
      throw bad(mixin, "is an observable of something other than the model");
    }
    return result;
  }

  private @Nullable TypeMirror supplied(TypeMirror mixin) {
    DeclaredType supplier = round.asSupertype(mixin, Supplier.class.getName());
    return supplier == null || supplier.getTypeArguments().isEmpty()
        ? null
        : supplier.getTypeArguments().get(0);
  }

  private boolean isGenerated(String signature) {
    return GENERATED.stream()
        .anyMatch(form -> form.replace("%s", target.model().getQualifiedName()).equals(signature));
  }

  private TypeElement base() {
    return Objects.requireNonNull(round.find(Api.OBSERVABLE_OBJECT.canonicalName(), target.home()));
  }

  private static TypeElement owner(ExecutableElement method) {
    return (TypeElement) Objects.requireNonNull(method.getEnclosingElement());
  }

  private static Site site(ExecutableElement method) {
    return new Site(method, method.getSimpleName() + "() of the mix-in " + owner(method));
  }

  private Rejection bad(Object mixin, String fault) {
    return target.reject(target.model(), Problem.BAD_MIXIN, mixin, fault);
  }

  private Rejection clash(ExecutableElement method, String other) {
    return target.reject(
        method, Problem.MIXIN_CLASH, method.getSimpleName() + "()", owner(method), other);
  }
}
