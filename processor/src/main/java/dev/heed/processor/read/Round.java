package dev.heed.processor.read;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/**
 * The compiler's state in one round. Elements do not outlive a round, so neither does this.
 *
 * <p>It also hides where javac and ecj differ in looking up types and members.
 */
public final class Round {
  private final Elements elements;
  private final Types types;
  private final Set<String> sources;

  /** Starts a round, given the names of the top-level types that are being compiled. */
  public Round(ProcessingEnvironment environment, Set<String> sources) {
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
  public boolean isSource(TypeElement type) {
    return sources.contains(
        ((TypeElement) Declarations.topLevel(type)).getQualifiedName().toString());
  }

  /** The type of this name that code beside {@code user} can see. */
  public @Nullable TypeElement find(String name, Element user) {
    ModuleElement module = elements.getModuleOf(user);
    TypeElement found =
        module == null ? elements.getTypeElement(name) : elements.getTypeElement(module, name);
    return found == null || found.asType().getKind() == TypeKind.ERROR ? null : found;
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
    if (type.getKind() != TypeKind.DECLARED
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
