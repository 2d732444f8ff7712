package dev.heed.processor.read;

import com.palantir.javapoet.AnnotationSpec;
import java.lang.annotation.Retention;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Gives {@code Plain} what a serializer reads, so that what the model hides stays hidden. */
final class PlainAnnotations {
  /**
   * Jackson's annotations that choose and name a type's properties. Others on a type, such as an
   * entity's or a custom serializer's, would be wrong on another class.
   */
  private static final Set<String> FOR_THE_TYPE =
      Set.of(
          "JsonAutoDetect",
          "JsonFilter",
          "JsonIgnoreProperties",
          "JsonIgnoreType",
          "JsonInclude",
          "JsonIncludeProperties",
          "JsonNaming",
          "JsonPropertyOrder",
          "JsonView");

  private final Target target;
  private final Scope scope;
  private final List<ExecutableElement> methods;

  PlainAnnotations(Target target, Scope scope) {
    this.target = target;
    this.scope = scope;
    this.methods = Declarations.methods(target.model());
  }

  List<AnnotationSpec> ofType() {
    return repeat(onType().filter(PlainAnnotations::isForTheType), target.model(), "the type");
  }

  List<AnnotationSpec> of(Property component) {
    return repeat(on(component), component.place(), component.name());
  }

  /** The ways in which a serializer may show more of {@code Plain} than of the model. */
  List<Finding> notes(List<Property> components) {
    List<Finding> notes = new ArrayList<>();
    Stream<AnnotationMirror> values =
        visible(methods.stream()).filter(annotation -> name(annotation).equals("JsonValue"));
    String lost =
        Stream.concat(onType().filter(annotation -> !isForTheType(annotation)), values)
            .filter(a -> components.stream().flatMap(this::on).noneMatch(a::equals))
            .map(annotation -> "@" + name(annotation))
            .distinct()
            .collect(Collectors.joining(", "));
    if (!lost.isEmpty()) {
      notes.add(target.finding(target.model(), Problem.PLAIN_LACKS, lost));
    }
    for (Property component : components) {
      if (target.model().getKind() == ElementKind.CLASS
          && component.declarations().stream().noneMatch(PlainAnnotations::isProperty)
          && on(component).findAny().isEmpty()) {
        notes.add(target.finding(component.place(), Problem.PLAIN_SHOWS, component.name()));
      }
    }
    return notes;
  }

  /** Whether a serializer finds a field or getter by the conventions for beans. */
  private static boolean isProperty(Element member) {
    return Declarations.is(member, Modifier.PUBLIC)
        && (member.getKind() == ElementKind.FIELD
            || Declarations.name(member).matches("(get|is).+"));
  }

  private Stream<AnnotationMirror> onType() {
    return visible(Declarations.lineage(target.model()).stream());
  }

  /** A serializer merges all that goes by a property's name, in supertypes too. */
  private Stream<AnnotationMirror> on(Property component) {
    List<String> getters = BeanNames.getters(component.place());
    List<String> setters = BeanNames.setters(component.place());
    Stream<ExecutableElement> accessors =
        methods.stream()
            .filter(method -> !Declarations.is(method, Modifier.STATIC))
            .filter(
                method ->
                    Declarations.isGetter(method)
                        ? getters.contains(Declarations.name(method))
                        : method.getParameters().size() == 1
                            && setters.contains(Declarations.name(method)));
    Stream<? extends Element> parameters =
        ElementFilter.constructorsIn(target.model().getEnclosedElements()).stream()
            .flatMap(constructor -> constructor.getParameters().stream())
            .filter(parameter -> parameter.getSimpleName().contentEquals(component.name()));
    return visible(
            Stream.of(
                    component.declarations().stream(),
                    accessors,
                    component.inlets().stream(),
                    parameters)
                .flatMap(elements -> elements))
        .filter(a -> !Annotations.isMarked(a, java.lang.annotation.Target.class, "TYPE_USE"));
  }

  private static Stream<AnnotationMirror> visible(Stream<? extends Element> elements) {
    return elements
        .<AnnotationMirror>flatMap(element -> element.getAnnotationMirrors().stream())
        .filter(annotation -> Annotations.isMarked(annotation, Retention.class, "RUNTIME"))
        .filter(annotation -> !Declarations.isPlatform(Annotations.typeOf(annotation)))
        .filter(annotation -> !qualifiedName(annotation).startsWith("org.jspecify."));
  }

  /** The first of each type, which is the one nearest to the model. */
  private List<AnnotationSpec> repeat(Stream<AnnotationMirror> found, Element place, String where) {
    Map<TypeElement, AnnotationMirror> kept = new LinkedHashMap<>();
    found.forEach(annotation -> kept.putIfAbsent(Annotations.typeOf(annotation), annotation));
    for (AnnotationMirror annotation : kept.values()) {
      if (!scope.canRepeat(annotation)) {
        throw target.reject(place, Problem.PLAIN_ANNOTATION, name(annotation), where);
      }
    }
    return scope.annotations(List.copyOf(kept.values()));
  }

  private static boolean isForTheType(AnnotationMirror annotation) {
    return FOR_THE_TYPE.contains(name(annotation))
        && qualifiedName(annotation).contains(".jackson.");
  }

  private static String name(AnnotationMirror annotation) {
    return Declarations.name(Annotations.typeOf(annotation));
  }

  private static String qualifiedName(AnnotationMirror annotation) {
    return Annotations.typeOf(annotation).getQualifiedName().toString();
  }
}
