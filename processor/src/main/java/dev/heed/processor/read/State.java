package dev.heed.processor.read;

import dev.heed.processor.model.Access;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Lists what a model holds. It needs no accessor and no constructor, so it gives the same answer
 * before and after Lombok has run, and is all that one model learns about another.
 */
final class State {
  private State() {}

  /** The components of a record or the fields of a class, with their types in {@code owner}. */
  static List<Property> of(Round round, DeclaredType owner) {
    TypeElement type = Declarations.element(owner);
    if (type.getKind() == ElementKind.RECORD) {
      return components(round, owner);
    }
    List<ExecutableElement> methods = Declarations.methods(type);
    List<Property> result = new ArrayList<>();
    for (VariableElement field : fields(type)) {
      List<Element> declarations = new ArrayList<>(List.of(field));
      List<String> names = BeanNames.getters(field);
      methods.stream()
          .filter(method -> Declarations.isGetter(method))
          .filter(method -> names.contains(Declarations.name(method)))
          .forEach(declarations::add);
      String name = Declarations.name(field);
      result.add(
          new Property(
              name, round.typeOf(field, owner), new Access(name, false), field, declarations));
    }
    return result;
  }

  /** The instance fields that are not constants, inherited ones first. */
  private static List<VariableElement> fields(TypeElement type) {
    List<VariableElement> result = new ArrayList<>();
    for (TypeElement owner : Declarations.lineage(type)) {
      result.addAll(
          0,
          ElementFilter.fieldsIn(owner.getEnclosedElements()).stream()
              .filter(f -> !Declarations.is(f, Modifier.STATIC) && f.getConstantValue() == null)
              .toList());
    }
    return result;
  }

  /**
   * Works from the fields: javac gives a record component no line number, and ecj may give it no
   * accessor.
   */
  private static List<Property> components(Round round, DeclaredType owner) {
    TypeElement type = Declarations.element(owner);
    Map<String, List<Element>> byName = new HashMap<>();
    for (Element member : type.getEnclosedElements()) {
      if (member.getKind() == ElementKind.FIELD
          || (member instanceof ExecutableElement method && Declarations.isGetter(method))) {
        byName.computeIfAbsent(Declarations.name(member), name -> new ArrayList<>()).add(member);
      }
    }
    List<Property> result = new ArrayList<>();
    for (RecordComponentElement component : type.getRecordComponents()) {
      String name = Declarations.name(component);
      List<Element> declarations = new ArrayList<>(byName.getOrDefault(name, List.of()));
      declarations.sort(Comparator.comparing(member -> member.getKind() != ElementKind.FIELD));
      declarations.add(component);
      Element place = declarations.get(0);
      TypeMirror held = round.typeOf(place, owner);
      // ecj can lose the annotations on a field's type where one of them names a constant.
      if (held.getAnnotationMirrors().size() < component.asType().getAnnotationMirrors().size()
          && round.types().isSameType(held, component.asType())) {
        held = component.asType();
      }
      result.add(new Property(name, held, new Access(name, true), place, declarations));
    }
    return result;
  }

  /** What is marked as the key of {@code owner}: by the model itself, or else by a supertype. */
  static List<Property> keys(Round round, DeclaredType owner) {
    TypeElement type = Declarations.element(owner);
    boolean sealed = Declarations.isSealed(type);
    List<Property> state = sealed ? List.of() : of(round, owner);
    List<Property> own = state.stream().filter(part -> part.has(Annotations.KEY)).toList();
    if (!own.isEmpty()) {
      return own;
    }
    Map<String, Property> marked = new LinkedHashMap<>();
    for (ExecutableElement method : Declarations.methods(type)) {
      if (Annotations.has(method, Annotations.KEY) && Declarations.isGetter(method)) {
        marked.putIfAbsent(
            Declarations.name(method), Property.of(method, round.typeOf(method, owner)));
      }
    }
    return sealed
        ? List.copyOf(marked.values())
        : state.stream().filter(part -> marked.containsKey(part.name())).toList();
  }
}
