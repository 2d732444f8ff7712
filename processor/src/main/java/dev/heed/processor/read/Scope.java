package dev.heed.processor.read;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.heed.processor.model.TypeNames;
import dev.heed.processor.model.WrapperNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/**
 * Names types as one wrapper must write them, and rejects those that it cannot write. Unlike {@code
 * TypeName.get}, it keeps type annotations.
 */
final class Scope {
  private final Round round;
  private final Catalog catalog;
  private final Target target;
  private final Set<String> inheritedNames;
  private final Map<String, String> variableNames = new HashMap<>();
  private final Set<String> mentionedWrappers = new HashSet<>();

  /**
   * Where a type is used.
   *
   * @param description how a message calls that place
   */
  record Site(Element element, String description) {
    static Site of(Property property) {
      return new Site(property.place(), property.name());
    }
  }

  Scope(Round round, Catalog catalog, Target target, Set<String> inheritedNames) {
    this.round = round;
    this.catalog = catalog;
    this.target = target;
    this.inheritedNames = inheritedNames;
    List<String> declared =
        target.model().getTypeParameters().stream().map(Declarations::name).toList();
    for (String original : declared) {
      String name = original;
      while (wouldHide(name)
          || variableNames.containsValue(name)
          || (!name.equals(original) && declared.contains(name))) {
        name = "T" + name;
      }
      variableNames.put(original, name);
    }
  }

  /** Whether a type variable of this name would hide a package or a type without another name. */
  private boolean wouldHide(String name) {
    return Character.isLowerCase(name.charAt(0))
        || inheritedNames.contains(name)
        || catalog.names(target).declares(name)
        || round.declares(target.home(), name);
  }

  /** The qualified names of the wrappers that have been named so far. */
  Set<String> mentionedWrappers() {
    return mentionedWrappers;
  }

  List<TypeVariableName> variables() {
    List<TypeVariableName> result = new ArrayList<>();
    for (TypeParameterElement variable : target.model().getTypeParameters()) {
      Site site = new Site(target.model(), "the bound of " + variable.getSimpleName());
      result.add(
          TypeVariableName.get(
              variableName(variable),
              variable.getBounds().stream().map(b -> name(b, site)).toArray(TypeName[]::new)));
    }
    return result;
  }

  /** The names of another model's wrapper, which must exist or be about to. */
  WrapperNames wrapperOf(Target other, Site site) {
    String name = other.qualifiedName();
    if (catalog.planned(name) == null && round.find(name, target.home()) == null) {
      throw reject(site, Problem.MISSING_WRAPPER, other.model(), other.name());
    }
    mentionedWrappers.add(name);
    return catalog.names(other, unhidden(other.wrapper()));
  }

  TypeName name(TypeMirror type, Site site) {
    TypeName name =
        switch (Declarations.kind(type)) {
          case DECLARED -> declared((DeclaredType) type, site);
          case ARRAY -> ArrayTypeName.of(name(((ArrayType) type).getComponentType(), site));
          case TYPEVAR -> TypeVariableName.get(variableName(((TypeVariable) type).asElement()));
          case WILDCARD -> wildcard((WildcardType) type, site);
          case ERROR -> upcoming(type, site);
          default -> primitive(type, site);
        };
    List<AnnotationSpec> annotations = annotations(type.getAnnotationMirrors());
    return annotations.isEmpty() ? name : name.annotated(annotations);
  }

  /**
   * Those of {@code annotations} that the wrapper can repeat. ecj lists one twice that is on both a
   * type variable and its argument.
   */
  List<AnnotationSpec> annotations(List<? extends AnnotationMirror> annotations) {
    return annotations.stream().filter(this::canRepeat).map(AnnotationText::of).distinct().toList();
  }

  ClassName className(TypeElement type) {
    return unhidden(ClassName.get(type));
  }

  private ClassName unhidden(ClassName name) {
    if (!inheritedNames.contains(name.topLevelClassName().simpleName())) {
      return name;
    }
    // JavaPoet shortens every name of the file's own package, unless it does not know the package.
    return ClassName.get("", name.canonicalName());
  }

  Rejection reject(Site site, Problem problem, Object... details) {
    return target.reject(
        site.element(),
        problem,
        Stream.concat(Stream.of(site.description()), Arrays.stream(details)).toArray());
  }

  private String variableName(Element variable) {
    String name = Declarations.name(variable);
    return variableNames.getOrDefault(name, name);
  }

  private TypeName declared(DeclaredType type, Site site) {
    TypeElement element = Declarations.element(type);
    TypeElement hidden = Declarations.hiddenPart(element, target.home());
    if (hidden != null) {
      throw reject(
          site,
          Problem.HIDDEN_TYPE,
          Declarations.nestedName(hidden, "."),
          Declarations.neededVisibility(hidden, target.home()));
    }
    List<TypeName> arguments = type.getTypeArguments().stream().map(t -> name(t, site)).toList();
    if (!Declarations.is(element, Modifier.STATIC)
        && element.getKind() == ElementKind.CLASS
        && type.getEnclosingType().getKind() == TypeKind.DECLARED
        && name(type.getEnclosingType(), site) instanceof ParameterizedTypeName outer) {
      return outer.nestedClass(Declarations.name(element), arguments);
    }
    return TypeNames.apply(className(element), arguments);
  }

  private TypeName wildcard(WildcardType type, Site site) {
    if (type.getSuperBound() != null) {
      return WildcardTypeName.supertypeOf(name(type.getSuperBound(), site));
    }
    TypeMirror bound = type.getExtendsBound();
    return WildcardTypeName.subtypeOf(bound == null ? ClassName.OBJECT : name(bound, site));
  }

  private TypeName upcoming(TypeMirror type, Site site) {
    Catalog.Upcoming upcoming = catalog.upcoming(type, target);
    if (upcoming == null) {
      throw reject(site, Problem.UNRESOLVED, Declarations.describeUnresolved(type));
    }
    WrapperNames names = wrapperOf(upcoming.target(), site);
    return upcoming.view() ? names.view() : names.wrapper();
  }

  private TypeName primitive(TypeMirror type, Site site) {
    if (!type.getKind().isPrimitive()) {
      throw reject(site, Problem.UNRESOLVED, Declarations.describeUnresolved(type));
    }
    return TypeName.get(round.types().getPrimitiveType(Declarations.kind(type)));
  }

  boolean canRepeat(AnnotationMirror annotation) {
    return canName(annotation.getAnnotationType())
        && annotation.getElementValues().values().stream().allMatch(this::canRepeat);
  }

  private boolean canRepeat(AnnotationValue value) {
    Object content = value.getValue();
    if (content instanceof AnnotationMirror annotation) {
      return canRepeat(annotation);
    }
    if (content instanceof List<?> values) {
      return values.stream().allMatch(element -> canRepeat((AnnotationValue) element));
    }
    if (content instanceof VariableElement constant) {
      return canName(constant.asType());
    }
    // javac stands this text in for a class that it has not resolved.
    return content instanceof TypeMirror type ? canName(type) : !"<error>".equals(content);
  }

  private boolean canName(TypeMirror type) {
    return switch (Declarations.kind(type)) {
      case ARRAY -> canName(((ArrayType) type).getComponentType());
      case DECLARED ->
          Declarations.hiddenPart(Declarations.element(type), target.home()) == null
              && round.find(Declarations.qualifiedName(type), target.home()) != null;
      default -> Declarations.kind(type) != TypeKind.ERROR;
    };
  }
}
