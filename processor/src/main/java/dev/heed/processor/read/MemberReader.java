package dev.heed.processor.read;

import com.palantir.javapoet.ClassName;
import dev.heed.processor.model.Access;
import dev.heed.processor.model.Member;
import dev.heed.processor.model.Member.Role;
import dev.heed.processor.model.Shape;
import dev.heed.processor.model.TypeNames;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads the accessors of one wrapper: components or variants, the key, and derived values. */
final class MemberReader {
  /** What every wrapper has. A patch also has equals(Object) and wait(long). */
  private static final Set<String> RESERVED =
      Set.of(
          "get",
          "peek",
          "isPresent",
          "delete",
          "asReadonly",
          "toPlain",
          "clone",
          "equals",
          "finalize",
          "getClass",
          "hashCode",
          "notify",
          "notifyAll",
          "toString",
          "wait");

  private final Round round;
  private final Target target;
  private final DeclaredType type;
  private final ShapeReader shapes;
  private final Comments comments;

  private record Draft(Role role, Property property, Shape shape) {
    String wantedName() {
      return role == Role.VARIANT ? "as" + property.name() : property.name();
    }
  }

  MemberReader(Round round, Target target, ShapeReader shapes, Comments comments) {
    this.round = round;
    this.target = target;
    this.type = (DeclaredType) target.model().asType();
    this.shapes = shapes;
    this.comments = comments;
  }

  /** The members, given the components or variants. */
  List<Member> read(List<Property> steps) {
    boolean sealed = Declarations.isSealed(target.model());
    Property key = key(steps, sealed);
    List<Draft> drafts = new ArrayList<>();
    for (Property step : steps) {
      boolean isKey = key != null && key.name().equals(step.name());
      Role role = sealed ? Role.VARIANT : isKey ? Role.KEY : Role.COMPONENT;
      Shape shape = shapes.component(step);
      // To the runtime, a variant is never null: it is held or it is absent.
      drafts.add(new Draft(role, step, sealed ? notRequired(shape) : shape));
    }
    if (sealed && key != null) {
      drafts.add(new Draft(Role.DERIVED_KEY, key, shapes.derived(key)));
    }
    for (Property derived : derived(steps)) {
      if (!(sealed && key != null && key.name().equals(derived.name()))) {
        drafts.add(new Draft(Role.DERIVED, derived, shapes.derived(derived)));
      }
    }
    return named(drafts);
  }

  private static Shape notRequired(Shape shape) {
    return new Shape(shape.kind(), shape.type(), false, shape.parts(), shape.link());
  }

  /** Adds underscores to a name until it is neither reserved nor wanted by another member. */
  private List<Member> named(List<Draft> drafts) {
    Set<String> wanted = drafts.stream().map(Draft::wantedName).collect(Collectors.toSet());
    Set<String> taken = new HashSet<>();
    List<Member> members = new ArrayList<>();
    for (Draft draft : drafts) {
      String name = draft.wantedName();
      while (isReserved(name, draft)
          || (!name.equals(draft.wantedName()) && wanted.contains(name))
          || !taken.add(name)) {
        name += "_";
      }
      Property property = draft.property();
      members.add(
          new Member(
              draft.role(),
              property.name(),
              name,
              draft.shape(),
              property.getter(),
              comments.of(property)));
    }
    return members;
  }

  private static boolean isReserved(String name, Draft draft) {
    return RESERVED.contains(name)
        && (!name.equals("equals") || TypeNames.raw(draft.shape().type()).equals(ClassName.OBJECT));
  }

  private @Nullable Property key(List<Property> steps, boolean sealed) {
    List<Property> keys = State.keys(round, type);
    for (Element member : target.model().getEnclosedElements()) {
      if (Annotations.has(member, Annotations.KEY)
          && member.getKind() != ElementKind.RECORD_COMPONENT
          && (sealed ? keys : steps).stream().noneMatch(p -> p.declarations().contains(member))) {
        throw target.reject(member, Problem.MISPLACED_KEY, member.getSimpleName());
      }
    }
    if (keys.isEmpty()) {
      checkInheritedKey();
      return null;
    }
    Property key = keys.get(0);
    if (keys.size() > 1) {
      throw target.reject(keys.get(1).place(), Problem.TWO_KEYS, key.name(), keys.get(1).name());
    }
    if (key.type().getKind() == TypeKind.ARRAY) {
      throw target.reject(key.place(), Problem.ARRAY_KEY, key.name());
    }
    if (key.isDeclaredNullable() || Nullness.isAnnotatedNullable(key.type())) {
      throw target.reject(key.place(), Problem.NULLABLE_KEY, key.name());
    }
    if (key.place() instanceof ExecutableElement method) {
      if (!Declarations.isVisible(method, target.home())) {
        throw target.reject(method, Problem.MISPLACED_KEY, key.name());
      }
      checkExceptions(method);
    }
    shapes.checkKey(key);
    return key;
  }

  /** Rejects a supertype's key that marks nothing. Under a sealed type it is that type's key. */
  private void checkInheritedKey() {
    if (Declarations.lineage(target.model()).stream().noneMatch(Declarations::isSealed)) {
      for (ExecutableElement method : Declarations.methods(target.model())) {
        if (Annotations.has(method, Annotations.KEY)) {
          throw target.reject(target.model(), Problem.MISPLACED_KEY, method.getSimpleName());
        }
      }
    }
  }

  private Collection<Property> derived(List<Property> steps) {
    List<ExecutableElement> methods = Declarations.methods(target.model());
    Map<String, Property> result = new LinkedHashMap<>();
    for (ExecutableElement marked : methods) {
      if (!Annotations.has(marked, Annotations.DERIVED)) {
        continue;
      }
      String name = Declarations.name(marked);
      Access call = new Access(name, true);
      Property component =
          steps.stream()
              .filter(step -> step.getter().equals(call) && marked.getParameters().isEmpty())
              .findFirst()
              .orElse(null);
      if (component != null && !target.model().equals(marked.getEnclosingElement())) {
        // A supertype computes what this model stores. The component's accessor serves for both.
        continue;
      }
      String fault = component != null ? "is the accessor of a component" : fault(marked);
      if (fault != null) {
        // An implicit accessor has no line.
        Element place = component == null ? marked : component.place();
        throw target.reject(place, Problem.BAD_DERIVED, name + "()", fault);
      }
      ExecutableElement nearest =
          methods.stream()
              .filter(m -> m.getSimpleName().contentEquals(name) && Declarations.isGetter(m))
              .findFirst()
              .orElse(marked);
      checkExceptions(nearest);
      result.putIfAbsent(name, Property.of(nearest, round.typeOf(nearest, type)));
    }
    return result.values();
  }

  private @Nullable String fault(ExecutableElement method) {
    if (Declarations.is(method, Modifier.STATIC)) {
      return "is static";
    }
    if (!method.getParameters().isEmpty()) {
      return "has parameters";
    }
    if (!method.getTypeParameters().isEmpty()) {
      return "has type parameters";
    }
    if (method.getReturnType().getKind() == TypeKind.VOID) {
      return "returns nothing";
    }
    return Declarations.isVisible(method, target.home()) ? null : "is not visible to the wrapper";
  }

  private void checkExceptions(ExecutableElement method) {
    TypeMirror checked = Declarations.checkedException(method);
    if (checked != null) {
      throw target.reject(
          method, Problem.CHECKED_EXCEPTION, method.getSimpleName() + "()", checked);
    }
  }
}
