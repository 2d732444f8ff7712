package dev.heed.processor.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * The compiler's state in one round. Elements do not outlive a round, so neither does this.
 *
 * <p>It also hides where javac and ecj differ in looking up types and members.
 */
public final class Round {
  private static final Set<String> LEFT_BY_DELOMBOK = Set.of("lombok.Generated", "lombok.NonNull");

  private final Elements elements;
  private final Types types;
  private final Set<String> sources;
  private final Set<String> fresh;
  private final Map<List<Object>, Boolean> declared = new HashMap<>();

  /**
   * Starts a round.
   *
   * @param sources the names of the top-level types that are being compiled
   * @param fresh those of them that no earlier round saw
   */
  public Round(ProcessingEnvironment environment, Set<String> sources, Set<String> fresh) {
    this.fresh = fresh;
    this.elements = environment.getElementUtils();
    this.types = environment.getTypeUtils();
    this.sources = sources;
  }

  Elements elements() {
    return elements;
  }

  Types types() {
    return types;
  }

  /** Whether {@code type} is being compiled, as opposed to read from a class file. */
  boolean isSource(TypeElement type) {
    return sources.contains(topLevelName(type));
  }

  /**
   * Whether the type annotations in {@code type} can be trusted. Before 22, javac drops those of a
   * class file, and Gradle's incremental build hands it class files to process like sources. No API
   * of 17 tells the two apart, but only a source reuses the mirror of a class that it mentions.
   */
  @SuppressWarnings("TypeEquals") // The types are the same; the question is who made the mirror.
  boolean showsAnnotationsIn(TypeElement type) {
    if (!isSource(type)) {
      return false;
    }
    if (isEcj() || Runtime.version().feature() >= 22) {
      return true;
    }
    List<TypeMirror> samples =
        Stream.concat(
                Stream.of(type.getSuperclass()),
                ElementFilter.fieldsIn(type.getEnclosedElements()).stream().map(Element::asType))
            .flatMap(Round::plainClassesIn)
            .toList();
    return samples.isEmpty()
        || samples.stream().anyMatch(sample -> sample.equals(types.asElement(sample).asType()));
  }

  /** The mentions of classes in {@code type} that have neither arguments nor annotations. */
  private static Stream<TypeMirror> plainClassesIn(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED || !type.getAnnotationMirrors().isEmpty()) {
      return Stream.empty();
    }
    return Declarations.element(type).getTypeParameters().isEmpty()
        ? Stream.of(type)
        : ((DeclaredType) type).getTypeArguments().stream().flatMap(Round::plainClassesIn);
  }

  /**
   * Whether to spare the filer an attempt to write {@code type} again: javac refuses a file that it
   * was given, and warns as well. ecj is always asked, since it refuses quietly if at all.
   */
  public boolean isIrreplaceable(TypeElement type) {
    return isSource(type) && !isEcj();
  }

  /**
   * Whether Lombok is about to change the members of a class. Under javac it does so in the round
   * in which it first sees the class, and then forces another; under ecj, before any round.
   */
  boolean awaitsLombok(TypeElement type) {
    return !isEcj()
        && Declarations.lineage(type).stream()
            .filter(owner -> fresh.contains(topLevelName(owner)))
            .flatMap(owner -> Stream.concat(Stream.of(owner), owner.getEnclosedElements().stream()))
            .flatMap(element -> element.getAnnotationMirrors().stream())
            .map(annotation -> Annotations.typeOf(annotation).getQualifiedName().toString())
            .anyMatch(name -> name.startsWith("lombok.") && !LEFT_BY_DELOMBOK.contains(name));
  }

  private static String topLevelName(TypeElement type) {
    return ((TypeElement) Declarations.topLevel(type)).getQualifiedName().toString();
  }

  private boolean isEcj() {
    return elements.getClass().getName().startsWith("org.eclipse.");
  }

  /** Whether the annotations on {@code type} can be trusted. ecj drops those of a missing type. */
  boolean showsAnnotationsOf(TypeMirror type) {
    return type.getKind() != TypeKind.ERROR || !isEcj();
  }

  /** The type of this name that code beside {@code user} can see. */
  public @Nullable TypeElement find(String name, Element user) {
    ModuleElement module = elements.getModuleOf(user);
    TypeElement found =
        module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name);
    return found == null || found.asType().getKind() == TypeKind.ERROR ? null : found;
  }

  /** Whether {@code home} has a top-level type of this name. A miss is slow, so it is kept. */
  public boolean declares(PackageElement home, String simpleName) {
    String name = home.isUnnamed() ? simpleName : home.getQualifiedName() + "." + simpleName;
    return declared.computeIfAbsent(List.of(home, simpleName), unused -> find(name, home) != null);
  }

  /** The type of a field, or the result of a method, as a member of {@code owner}. */
  TypeMirror typeOf(Element member, DeclaredType owner) {
    TypeMirror type = memberType(member, owner);
    return type instanceof ExecutableType method ? method.getReturnType() : type;
  }

  /** Substitutes only where it must, because substitution drops type annotations. */
  TypeMirror memberType(Element member, DeclaredType owner) {
    TypeElement declarer = (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
    List<Element> arguments = owner.getTypeArguments().stream().map(types::asElement).toList();
    return declarer.getTypeParameters().isEmpty() || declarer.getTypeParameters().equals(arguments)
        ? member.asType()
        : types.asMemberOf(owner, member);
  }

  /** {@code type} as an instance of its supertype {@code name}. */
  @Nullable DeclaredType asSupertype(TypeMirror type, String name) {
    if (Declarations.kind(type) != TypeKind.DECLARED
        || !Declarations.isSubtype(Declarations.element(type), name)) {
      return null;
    }
    if (Declarations.qualifiedName(type).equals(name)) {
      return (DeclaredType) type;
    }
    for (TypeMirror parent : types.directSupertypes(type)) {
      DeclaredType found = asSupertype(parent, name);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
