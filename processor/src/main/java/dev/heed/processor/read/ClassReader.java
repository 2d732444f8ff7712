package dev.heed.processor.read;

import dev.heed.processor.model.Access;
import dev.heed.processor.model.Construction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Works out how to take a class apart and rebuild it in full. Its fields say what its state is:
 * each needs a way out, and a way in through the constructor or a setter.
 */
final class ClassReader {
  private static final Pattern UNNAMED_PARAMETER = Pattern.compile("arg\\d+");

  private final Round round;
  private final Target target;
  private final DeclaredType type;
  private final List<ExecutableElement> methods;

  /**
   * The components of a model and how to put them together.
   *
   * @param skipped the transient fields that are not among them
   */
  record Layout(List<Property> components, Construction construction, List<Property> skipped) {}

  ClassReader(Round round, Target target) {
    this.round = round;
    this.target = target;
    this.type = (DeclaredType) target.model().asType();
    this.methods =
        Declarations.methods(target.model()).stream()
            .filter(method -> !Declarations.is(method, Modifier.STATIC))
            .filter(method -> Declarations.isVisible(method, target.home()))
            .toList();
  }

  /** Whether a class can be rebuilt, or may be once Lombok or another processor has run. */
  static boolean mayBeRebuilt(Round round, Target target) {
    try {
      new ClassReader(round, target).read();
      return true;
    } catch (Rejection rejection) {
      return rejection.finding().problem() == Problem.UNRESOLVED;
    }
  }

  Layout read() {
    checkClass();
    List<Property> state = State.of(round, type);
    List<Property> readable = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Property field : state) {
      if (!names.add(field.name())) {
        throw target.reject(field.place(), Problem.HIDDEN_FIELD, field.name());
      }
      Property component = withGetter(field);
      if (component != null) {
        readable.add(component);
      } else if (!field.isTransient()) {
        throw unreadable(field);
      }
    }
    Candidate constructor = chooseConstructor(readable);
    List<Property> arguments = constructor.arguments();
    List<Property> kept =
        readable.stream().filter(p -> arguments.contains(p) || setter(p) != null).toList();
    List<Property> components = new ArrayList<>();
    List<Construction.Setter> setters = new ArrayList<>();
    for (Property component : kept) {
      List<Element> inlets = new ArrayList<>();
      Element setter = setter(component);
      int argument = arguments.indexOf(component);
      if (argument >= 0) {
        inlets.add(constructor.constructor().getParameters().get(argument));
      } else {
        setters.add(call(components.size(), Objects.requireNonNull(setter), component));
      }
      if (setter != null) {
        inlets.add(setter);
      }
      if (setter instanceof ExecutableElement method) {
        inlets.addAll(method.getParameters());
      }
      components.add(component.withInlets(inlets));
      names.remove(component.name());
    }
    boolean mutable = kept.stream().anyMatch(p -> !Declarations.is(p.place(), Modifier.FINAL));
    Construction construction =
        new Construction(
            arguments.stream().map(kept::indexOf).toList(),
            setters,
            mutable ? Construction.Sort.MUTABLE : Construction.Sort.CLASS);
    return new Layout(
        components, construction, state.stream().filter(p -> names.contains(p.name())).toList());
  }

  private Rejection unreadable(Property field) {
    for (Element declaration : field.declarations()) {
      if (declaration instanceof ExecutableElement getter && methods.contains(getter)) {
        return target.reject(
            field.place(),
            Problem.UNFIT_GETTER,
            field.name(),
            getter.getSimpleName() + "()",
            round.typeOf(getter, type));
      }
    }
    return target.reject(field.place(), Problem.UNREADABLE_FIELD, field.name());
  }

  private void checkClass() {
    TypeElement model = target.model();
    if (round.awaitsLombok(model)) {
      throw target.reject(model, Problem.UNRESOLVED, "it", "Lombok's output");
    }
    if (model.getNestingKind().isNested() && !Declarations.is(model, Modifier.STATIC)) {
      throw target.reject(model, Problem.INNER_CLASS);
    }
    for (TypeElement owner : Declarations.lineage(model)) {
      TypeMirror parent = owner.getSuperclass();
      if (parent.getKind() == TypeKind.ERROR) {
        throw target.reject(
            model,
            Problem.UNRESOLVED,
            "its extends clause",
            Declarations.describeUnresolved(parent));
      }
      // With --release, the compiler does not show the private fields of the JDK's classes.
      if (Declarations.isPlatform(owner) && parent.getKind() == TypeKind.DECLARED) {
        throw target.reject(model, Problem.PLATFORM_STATE, owner);
      }
    }
  }

  private @Nullable Property withGetter(Property field) {
    for (String name : BeanNames.getters(field.place())) {
      for (ExecutableElement method : methods) {
        if (method.getSimpleName().contentEquals(name) && Declarations.isGetter(method)) {
          TypeMirror result = round.typeOf(method, type);
          if (fits(field.type(), result)) {
            checkExceptions(method);
            // Lombok does not copy every type annotation from a field to its getter.
            TypeMirror declared =
                round.types().isSameType(result, field.type()) ? field.type() : result;
            return new Property(
                field.name(),
                declared,
                new Access(name, true),
                field.place(),
                field.declarations());
          }
        }
      }
    }
    return Declarations.isVisible(field.place(), target.home()) ? field : null;
  }

  /** The method that sets a component, or else its field. */
  private @Nullable Element setter(Property component) {
    Element field = component.place();
    if (Declarations.is(field, Modifier.FINAL)) {
      return null;
    }
    for (String name : BeanNames.setters(field)) {
      for (ExecutableElement method : methods) {
        if (method.getSimpleName().contentEquals(name)
            && method.getParameters().size() == 1
            && (!name.equals(component.name())
                || method.getReturnType().getKind() == TypeKind.VOID
                || isFluent(method, component))
            && fits(component.type(), parameterTypes(method).get(0))) {
          checkExceptions(method);
          return method;
        }
      }
    }
    return Declarations.isVisible(field, target.home())
            && fits(component.type(), round.typeOf(field, type))
        ? field
        : null;
  }

  private Construction.Setter call(int index, Element setter, Property component) {
    Access access = new Access(Declarations.name(setter), setter instanceof ExecutableElement);
    return new Construction.Setter(
        index, access, setter instanceof ExecutableElement method && isFluent(method, component));
  }

  /** Whether a setter is like {@code Foo name(value)}, which may return a changed copy. */
  private boolean isFluent(ExecutableElement setter, Property component) {
    TypeMirror result = round.typeOf(setter, type);
    return setter.getSimpleName().contentEquals(component.name())
        && result.getKind() == TypeKind.DECLARED
        && !Declarations.isPlatform(Declarations.element(result))
        && Declarations.lineage(target.model()).contains(Declarations.element(result));
  }

  /**
   * The constructor that loses the least. Among equals it is the shortest, since a bean's checks
   * are in its setters.
   */
  private Candidate chooseConstructor(List<Property> readable) {
    List<Property> needed = readable.stream().filter(p -> setter(p) == null).toList();
    Function<Candidate, List<Property>> lost =
        candidate -> needed.stream().filter(p -> !candidate.arguments().contains(p)).toList();
    Optional<Candidate> best =
        constructors().stream()
            .filter(constructor -> Declarations.isVisible(constructor, target.home()))
            .flatMap(constructor -> match(constructor, readable).stream())
            .min(
                Comparator.<Candidate>comparingLong(
                        c -> lost.apply(c).stream().filter(p -> !p.isTransient()).count())
                    .thenComparingInt(c -> lost.apply(c).size())
                    .thenComparingInt(c -> c.arguments().size()));
    for (Property field : best.map(lost).orElse(needed)) {
      if (!field.isTransient()) {
        throw unwritable(field, readable);
      }
    }
    Candidate chosen =
        best.orElseThrow(() -> target.reject(target.model(), Problem.NO_CONSTRUCTOR));
    checkExceptions(chosen.constructor());
    return chosen;
  }

  private Rejection unwritable(Property field, List<Property> readable) {
    boolean hiddenWouldDo =
        constructors().stream()
            .filter(constructor -> !Declarations.isVisible(constructor, target.home()))
            .flatMap(constructor -> match(constructor, readable).stream())
            .anyMatch(candidate -> candidate.arguments().contains(field));
    if (hiddenWouldDo) {
      String visibility = Declarations.neededVisibility(target.model(), target.home());
      return target.reject(field.place(), Problem.HIDDEN_CONSTRUCTOR, field.name(), visibility);
    }
    boolean isFinal = Declarations.is(field.place(), Modifier.FINAL);
    return target.reject(
        field.place(),
        Problem.UNWRITABLE_FIELD,
        field.name(),
        isFinal ? "" : "a visible setter, or ");
  }

  private List<ExecutableElement> constructors() {
    return ElementFilter.constructorsIn(target.model().getEnclosedElements());
  }

  private record Candidate(ExecutableElement constructor, List<Property> arguments) {}

  /** Goes by name. Where a class file has kept no names, a type must leave no choice. */
  private Optional<Candidate> match(ExecutableElement constructor, List<Property> readable) {
    AnnotationMirror declared = Annotations.find(constructor, "java.beans.ConstructorProperties");
    List<AnnotationValue> names =
        declared == null ? List.of() : Annotations.list(declared, "value");
    List<? extends TypeMirror> types = parameterTypes(constructor);
    List<Property> arguments = new ArrayList<>();
    for (int i = 0; i < types.size(); i++) {
      TypeMirror parameter = types.get(i);
      String name =
          i < names.size()
              ? String.valueOf(names.get(i).getValue())
              : Declarations.name(constructor.getParameters().get(i));
      boolean unnamed =
          !round.isSource(target.model()) && UNNAMED_PARAMETER.matcher(name).matches();
      List<Property> matches =
          readable.stream()
              .filter(p -> (unnamed || p.name().equals(name)) && fits(p.type(), parameter))
              .toList();
      if (matches.size() != 1 || arguments.contains(matches.get(0))) {
        return Optional.empty();
      }
      arguments.add(matches.get(0));
    }
    return Optional.of(new Candidate(constructor, arguments));
  }

  private List<? extends TypeMirror> parameterTypes(ExecutableElement executable) {
    return ((ExecutableType) round.memberType(executable, type)).getParameterTypes();
  }

  /** Whether a value passes unchanged: no boxing, no widening of a number. */
  private boolean fits(TypeMirror value, TypeMirror place) {
    if (value.getKind().isPrimitive() || place.getKind().isPrimitive()) {
      return value.getKind() == place.getKind();
    }
    return round.types().isAssignable(value, place) || value.toString().equals(place.toString());
  }

  private void checkExceptions(ExecutableElement executable) {
    TypeMirror checked = Declarations.checkedException(executable);
    if (checked != null) {
      String name =
          executable.getKind() == ElementKind.CONSTRUCTOR
              ? "its constructor"
              : executable.getSimpleName() + "()";
      throw target.reject(executable, Problem.CHECKED_EXCEPTION, name, checked);
    }
  }
}
