package dev.heed.processor.read;

import dev.heed.processor.model.Api;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Finds live observables in types, through containers and other models. */
final class Liveness {
  private final Round round;
  private final Catalog catalog;
  private final Map<String, Boolean> known = new HashMap<>();

  Liveness(Round round, Catalog catalog) {
    this.round = round;
    this.catalog = catalog;
  }

  /** Whether a value of {@code type}, declared in {@code from}, may hold an observable. */
  boolean isLive(TypeMirror type, Target from) {
    List<Target> models = new ArrayList<>();
    return scan(type, from, models::add) || models.stream().anyMatch(this::isLive);
  }

  /** Whether a model may hold an observable whatever its type arguments are. */
  boolean isLive(Target model) {
    Set<String> seen = new HashSet<>();
    Deque<Target> waiting = new ArrayDeque<>(List.of(model));
    while (!waiting.isEmpty()) {
      Target next = waiting.remove();
      Boolean answer = known.get(next.qualifiedName());
      if (answer == null && seen.add(next.qualifiedName())) {
        answer = contents(next).stream().anyMatch(type -> scan(type, next, waiting::add));
      }
      if (answer != null && answer) {
        known.put(model.qualifiedName(), true);
        return true;
      }
    }
    seen.forEach(name -> known.put(name, false));
    return false;
  }

  /** {@code type} as a {@code ReadonlyObservable}, if it or one of its bounds is one. */
  @Nullable DeclaredType asObservable(TypeMirror type) {
    if (Declarations.kind(type) != TypeKind.TYPEVAR) {
      return round.asSupertype(type, Api.READONLY_OBSERVABLE.canonicalName());
    }
    return ((TypeParameterElement) ((TypeVariable) type).asElement())
        .getBounds().stream()
            .map(this::asObservable)
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
  }

  private List<? extends TypeMirror> contents(Target target) {
    TypeElement model = target.model();
    return Declarations.isSealed(model)
        ? model.getPermittedSubclasses()
        : State.of(round, (DeclaredType) model.asType()).stream()
            .filter(property -> !isUnreadTransient(property))
            .map(Property::type)
            .toList();
  }

  private static boolean isUnreadTransient(Property property) {
    return property.isTransient()
        && Declarations.is(property.place(), Modifier.PRIVATE)
        && property.declarations().size() == 1;
  }

  /** Whether {@code type} shows an observable itself. The models in it go to {@code models}. */
  private boolean scan(TypeMirror type, Target from, Consumer<Target> models) {
    return switch (Declarations.kind(type)) {
      case ERROR -> catalog.upcoming(type, from) != null;
      case ARRAY -> scan(((ArrayType) type).getComponentType(), from, models);
      case WILDCARD -> {
        TypeMirror bound = ((WildcardType) type).getExtendsBound();
        yield bound != null && scan(bound, from, models);
      }
      case TYPEVAR -> asObservable(type) != null;
      case DECLARED -> asObservable(type) != null || scanParts((DeclaredType) type, from, models);
      default -> false;
    };
  }

  private boolean scanParts(DeclaredType type, Target from, Consumer<Target> models) {
    TypeElement element = Declarations.element(type);
    Target model = catalog.find(element, from);
    if (model != null) {
      models.accept(model);
    }
    // Other generic types, such as Consumer<ObservableTodo>, need not hold what they mention.
    return !type.getTypeArguments().isEmpty()
        && (model != null || isContainer(element))
        && type.getTypeArguments().stream().anyMatch(argument -> scan(argument, from, models));
  }

  private static boolean isContainer(TypeElement type) {
    return Stream.of(Iterable.class, Map.class, Map.Entry.class, Optional.class)
        .anyMatch(container -> Declarations.isSubtype(type, container.getCanonicalName()));
  }
}
