package dev.heed.processor.read;

import com.palantir.javapoet.ClassName;
import dev.heed.processor.model.WrapperNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Knows which types have wrappers, and what those are called.
 *
 * <p>What a model reaches follows from its own declaration and its package alone, never from what
 * else happens to be compiled with it. That keeps an incremental build equal to a full one.
 */
public final class Catalog {
  private static final String PREFIX = "Observable";

  private final Round round;
  private final Map<Element, List<Target>> included = new HashMap<>();
  private final Map<String, Target> planned = new LinkedHashMap<>();

  /** An empty catalog. */
  public Catalog(Round round) {
    this.round = round;
  }

  /**
   * Adds the wrappers that {@code origin} asks for to {@code all}. From here on, models may mention
   * them.
   *
   * @return what is wrong with the request, short of reading the models
   */
  public List<Finding> plan(Element origin, List<Target> all) {
    try {
      List<Target> targets = new ArrayList<>();
      if (origin instanceof TypeElement type && Annotations.has(type, Annotations.OBSERVABLE)) {
        addWithVariants(annotated(type), targets);
      }
      targets.addAll(includedBy(origin));
      targets.forEach(target -> planned.putIfAbsent(target.qualifiedName(), target));
      all.addAll(targets);
      return checkIncludes(origin);
    } catch (RuntimeException failure) {
      String message = Finding.format(Problem.INTERNAL, origin, failure);
      return List.of(new Finding(Problem.INTERNAL, message, origin, null, null));
    }
  }

  private static List<Finding> checkIncludes(Element origin) {
    List<Finding> findings = new ArrayList<>();
    for (AnnotationMirror include : Annotations.includes(origin)) {
      for (AnnotationValue value : Annotations.list(include, "value")) {
        if (!(value.getValue() instanceof TypeMirror type) || type.getKind() == TypeKind.ERROR) {
          String message =
              Finding.format(
                  Problem.UNRESOLVED, "an included model", "@Observable.Include", "a type");
          findings.add(new Finding(Problem.UNRESOLVED, message, origin, include, value));
        } else if (type.getKind() != TypeKind.DECLARED) {
          String message = Finding.format(Problem.NOT_A_MODEL, type, "not a class");
          findings.add(new Finding(Problem.NOT_A_MODEL, message, origin, include, value));
        }
      }
    }
    return findings;
  }

  /** The first model that asked for the wrapper of this qualified name. */
  public @Nullable Target planned(String wrapper) {
    return planned.get(wrapper);
  }

  /** The wrapper that stands for {@code type} inside {@code from}. */
  @Nullable Target find(TypeElement type, Target from) {
    if (type.equals(from.model())) {
      return from;
    }
    for (Element host : List.of(from.origin(), from.model(), from.home())) {
      Target best = null;
      for (Target target : includedBy(host)) {
        if (target.model().equals(type) && (best == null || hasSamePrefix(target, from))) {
          best = target;
        }
      }
      if (best != null) {
        return best;
      }
    }
    return own(type);
  }

  /**
   * The wrapper or view, not yet written, that an unresolved type stands for. Waiting for it would
   * never end for a model that holds its own wrapper.
   */
  @Nullable Upcoming upcoming(TypeMirror unresolved, Target from) {
    if (!(unresolved instanceof DeclaredType declared)
        || !(declared.asElement() instanceof TypeElement element)) {
      return null;
    }
    String written = element.getQualifiedName().toString();
    boolean view = written.endsWith(".View");
    String name = view ? written.substring(0, written.lastIndexOf('.')) : written;
    Target target = planned.get(from.home().getQualifiedName() + "." + name);
    if (target == null) {
      target = planned.get(name);
    }
    if (target == null) {
      // The name was imported, and imports are not among the elements.
      List<Target> matches = planned.values().stream().filter(t -> t.name().equals(name)).toList();
      target = matches.size() == 1 ? matches.get(0) : null;
    }
    // javac keeps no type arguments for an unresolved type.
    return target == null || !target.model().getTypeParameters().isEmpty()
        ? null
        : new Upcoming(target, view);
  }

  /** A mention of a wrapper, or of its view, that this compilation is about to write. */
  record Upcoming(Target target, boolean view) {}

  WrapperNames names(Target target) {
    return names(target, target.wrapper());
  }

  /** The names of the classes of {@code target}, where its wrapper is spelt {@code wrapper}. */
  WrapperNames names(Target target, ClassName wrapper) {
    // A type of the unnamed package has no other name to go by once a member class hides it.
    return WrapperNames.of(
        wrapper, name -> target.home().isUnnamed() && round.declares(target.home(), name));
  }

  private static boolean hasSamePrefix(Target one, Target other) {
    return one.inclusion() != null
        && other.inclusion() != null
        && one.inclusion().prefix().equals(other.inclusion().prefix());
  }

  /** The wrapper that {@code type} has through its own annotation or as a variant. */
  private @Nullable Target own(TypeElement type) {
    if (Annotations.has(type, Annotations.OBSERVABLE)) {
      return annotated(type);
    }
    for (DeclaredType parent : Declarations.parents(type)) {
      TypeElement sealed = Declarations.element(parent);
      Target owner = Declarations.isSealed(sealed) ? own(sealed) : null;
      if (owner != null) {
        return variant(type, owner);
      }
    }
    return null;
  }

  private static Target annotated(TypeElement type) {
    AnnotationMirror annotation =
        Objects.requireNonNull(Annotations.find(type, Annotations.OBSERVABLE));
    String name = Annotations.string(annotation, "name", "");
    return new Target(
        type,
        Declarations.packageOf(type),
        name.isEmpty() ? wrapperName(PREFIX, type) : name,
        type,
        null);
  }

  private List<Target> includedBy(Element host) {
    List<Target> targets = included.get(host);
    if (targets == null) {
      targets = new ArrayList<>();
      for (AnnotationMirror include : Annotations.includes(host)) {
        String prefix = Annotations.string(include, "prefix", PREFIX);
        for (AnnotationValue value : Annotations.list(include, "value")) {
          if (value.getValue() instanceof TypeMirror type && type.getKind() == TypeKind.DECLARED) {
            TypeElement model = Declarations.element(type);
            Target.Inclusion inclusion = new Target.Inclusion(include, value, prefix);
            PackageElement home = Declarations.packageOf(host);
            addWithVariants(
                new Target(model, home, wrapperName(prefix, model), host, inclusion), targets);
          }
        }
      }
      included.put(host, targets);
    }
    return targets;
  }

  private void addWithVariants(Target target, List<Target> targets) {
    targets.add(target);
    if (!Declarations.isSealed(target.model())) {
      return;
    }
    for (TypeMirror permitted : target.model().getPermittedSubclasses()) {
      if (permitted.getKind() == TypeKind.DECLARED) {
        TypeElement type = Declarations.element(permitted);
        boolean asksItself =
            target.inclusion() == null && Annotations.has(type, Annotations.OBSERVABLE);
        Target variant = asksItself ? null : variant(type, target);
        if (variant != null) {
          addWithVariants(variant, targets);
        }
      }
    }
  }

  /** The wrapper of a variant, or null for one that stays a leaf. */
  private @Nullable Target variant(TypeElement type, Target sealed) {
    Target.Inclusion inclusion = sealed.inclusion();
    Target target =
        new Target(
            type,
            inclusion == null ? Declarations.packageOf(type) : sealed.home(),
            wrapperName(inclusion == null ? PREFIX : inclusion.prefix(), type),
            sealed.origin(),
            inclusion);
    if (Declarations.hiddenPart(type, target.home()) != null) {
      return null;
    }
    if (type.getKind() == ElementKind.RECORD || Declarations.isSealed(type)) {
      return target;
    }
    // Lombok's @Value makes a class final.
    if (type.getKind() != ElementKind.CLASS
        || !(Declarations.is(type, Modifier.FINAL) || round.awaitsLombok(type))) {
      return null;
    }
    boolean hasWrapper =
        (inclusion == null && !round.isSource(type))
            ? round.find(target.qualifiedName(), type) != null
            : ClassReader.mayBeRebuilt(round, target);
    return hasWrapper ? target : null;
  }

  private static String wrapperName(String prefix, TypeElement model) {
    return prefix + Declarations.nestedName(model, "_");
  }
}
