package dev.heed.processor.read;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.heed.processor.model.Conversion;
import dev.heed.processor.model.Conversion.Kind;
import dev.heed.processor.model.PlainForm;
import dev.heed.processor.model.TypeNames;
import dev.heed.processor.model.WrapperNames;
import dev.heed.processor.read.Scope.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Works out the plain type of a model that holds live observables, and the way there. */
final class PlainReader {
  /** Ends a type that grows as it is unfolded, such as {@code O extends Observable<O>}. */
  private static final int MAX_DEPTH = 32;

  private static final Set<String> NOT_FOR_RECORDS =
      Set.of(
          "clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

  private static final Conversion UNKNOWN = unchanged(ClassName.OBJECT);

  private final Round round;
  private final Catalog catalog;
  private final Liveness liveness;
  private final Target target;
  private final Scope scope;
  private final ShapeReader shapes;
  private final List<Finding> notes = new ArrayList<>();
  private final List<TypeName> copied = new ArrayList<>();
  private final Map<Integer, PlainForm.Copy> copies = new TreeMap<>();

  /** Where a conversion is needed: in which component, under which model, and how deep. */
  private record Position(Site site, Target owner, int depth) {
    Position inside(Target model) {
      return new Position(site, model, depth + 1);
    }
  }

  PlainReader(
      Round round,
      Catalog catalog,
      Liveness liveness,
      Target target,
      Scope scope,
      ShapeReader shapes) {
    this.round = round;
    this.catalog = catalog;
    this.liveness = liveness;
    this.target = target;
    this.scope = scope;
    this.shapes = shapes;
  }

  /** The plain form, given the components or variants; null for a model of plain data. */
  @Nullable PlainForm read(List<Property> all) {
    if (!liveness.isLive(target)) {
      return null;
    }
    if (Declarations.isSealed(target.model())) {
      Property live =
          all.stream().filter(v -> liveness.isLive(v.type(), target)).findFirst().orElseThrow();
      throw scope.reject(Site.of(live), Problem.NO_PLAIN_TYPE, "a sealed type");
    }
    PlainAnnotations annotations = new PlainAnnotations(target, scope);
    List<Property> steps = all.stream().filter(step -> !step.isTransient()).toList();
    Set<String> names = steps.stream().map(Property::name).collect(Collectors.toSet());
    List<PlainForm.Part> parts = new ArrayList<>();
    for (Property step : steps) {
      boolean live = liveness.isLive(step.type(), target);
      Conversion conversion =
          live
              ? convert(step.type(), new Position(Site.of(step), target, 0))
              : unchanged(shapes.declaredType(step));
      String name = step.name();
      while (NOT_FOR_RECORDS.contains(name)
          || (!name.equals(step.name()) && names.contains(name))) {
        name += "_";
      }
      parts.add(new PlainForm.Part(name, step.getter(), conversion, annotations.of(step)));
    }
    notes.addAll(annotations.notes(steps));
    return new PlainForm(annotations.ofType(), parts, List.copyOf(copies.values()));
  }

  /** What the user should know about the form that was read. */
  List<Finding> notes() {
    return notes;
  }

  private Conversion convert(TypeMirror type, Position at) {
    if (Declarations.kind(type) == TypeKind.WILDCARD) {
      TypeMirror bound = ((WildcardType) type).getExtendsBound();
      return bound == null ? UNKNOWN : convert(bound, at);
    }
    TypeName from = scope.name(type, at.site());
    if (!liveness.isLive(type, at.owner())) {
      return unchanged(from);
    }
    if (at.depth() > MAX_DEPTH) {
      throw impossible(at, "a type that nests without end");
    }
    Conversion result = convertLive(type, from, at);
    List<AnnotationSpec> nullable =
        scope.annotations(
            type.getAnnotationMirrors().stream()
                .filter(annotation -> Annotations.hasSimpleName(List.of(annotation), "Nullable"))
                .toList());
    TypeName to =
        nullable.isEmpty() ? result.to() : result.to().withoutAnnotations().annotated(nullable);
    return new Conversion(result.kind(), from, to, result.parts(), result.wrapper(), result.copy());
  }

  private Conversion convertLive(TypeMirror type, TypeName from, Position at) {
    Position deeper = at.inside(at.owner());
    if (Declarations.kind(type) == TypeKind.ERROR) {
      Target model = Objects.requireNonNull(catalog.upcoming(type, at.owner())).target();
      return reading(from, convert(model.model().asType(), at.inside(model)));
    }
    if (Declarations.kind(type) == TypeKind.ARRAY) {
      Conversion element = convert(((ArrayType) type).getComponentType(), deeper);
      if (element.to() instanceof TypeVariableName) {
        throw impossible(at, "an array that would be of a type variable");
      }
      return Conversion.of(Kind.ARRAY, from, ArrayTypeName.of(element.to()), List.of(element));
    }
    DeclaredType observable = liveness.asObservable(type);
    if (observable != null) {
      List<? extends TypeMirror> content = observable.getTypeArguments();
      return reading(from, content.isEmpty() ? UNKNOWN : convert(content.get(0), deeper));
    }
    DeclaredType declared = (DeclaredType) type;
    Target model = catalog.find(Declarations.element(type), at.owner());
    if (model != null) {
      return convertModel(declared, from, model, at);
    }
    Kind kind =
        switch (ShapeReader.builtIn(type)) {
          case LIST -> Kind.LIST;
          case SET -> Kind.SET;
          case MAP -> Kind.MAP;
          case OPTIONAL -> Kind.OPTIONAL;
          default -> throw impossible(at, Declarations.qualifiedName(type));
        };
    List<Conversion> parts =
        declared.getTypeArguments().stream().map(argument -> convert(argument, deeper)).toList();
    ClassName container = scope.className(Declarations.element(type));
    TypeName to = TypeNames.apply(container, parts.stream().map(Conversion::to).toList());
    return Conversion.of(kind, from, to, parts);
  }

  private Conversion convertModel(DeclaredType type, TypeName from, Target model, Position at) {
    WrapperNames names = scope.wrapperOf(model, at.site());
    List<? extends TypeMirror> arguments = type.getTypeArguments();
    if (arguments.stream().noneMatch(argument -> liveness.isLive(argument, at.owner()))
        || hasOwnVariables(type)) {
      TypeName to = TypeNames.apply(names.plain(), TypeNames.arguments(from));
      return new Conversion(Kind.MODEL, from, to, List.of(), names.wrapper(), -1);
    }
    if (model.model().getKind() != ElementKind.RECORD) {
      throw impossible(at, "a type argument of " + model.model() + ", which is not a record");
    }
    List<TypeName> plainArguments = new ArrayList<>();
    for (int i = 0; i < arguments.size(); i++) {
      Conversion argument = convert(arguments.get(i), at.inside(at.owner()));
      TypeParameterElement variable = model.model().getTypeParameters().get(i);
      if (arguments.get(i).getKind() == TypeKind.WILDCARD
          || (argument.kind() != Kind.NONE && isBounded(variable))) {
        throw impossible(at, "a bounded or wildcard type argument of " + model.model());
      }
      plainArguments.add(argument.to());
    }
    ClassName plain = liveness.isLive(model) ? names.plain() : scope.className(model.model());
    TypeName to = TypeNames.apply(plain, plainArguments);
    return new Conversion(Kind.COPY, from, to, List.of(), null, copy(type, from, to, model, at));
  }

  /** Whether every live argument is fixed by a bound, which the model's own Plain follows. */
  private boolean hasOwnVariables(DeclaredType type) {
    List<? extends TypeParameterElement> variables = Declarations.element(type).getTypeParameters();
    return variables.stream()
        .allMatch(variable -> liveness.asObservable(variable.asType()) != null);
  }

  /** The number of the method that copies {@code type}. It is known before its body is. */
  private int copy(DeclaredType type, TypeName from, TypeName to, Target model, Position at) {
    TypeName source = from.withoutAnnotations();
    int number = copied.indexOf(source);
    if (number < 0) {
      number = copied.size();
      copied.add(source);
      List<PlainForm.Part> parts = new ArrayList<>();
      for (Property part : State.of(round, type)) {
        Conversion conversion = convert(part.type(), at.inside(model));
        parts.add(new PlainForm.Part(part.name(), part.getter(), conversion, List.of()));
      }
      copies.put(number, new PlainForm.Copy(source, to, parts));
    }
    return number;
  }

  private static boolean isBounded(TypeParameterElement variable) {
    return variable.getBounds().stream()
        .anyMatch(
            bound ->
                bound.getKind() != TypeKind.DECLARED
                    || !Declarations.qualifiedName(bound).equals("java.lang.Object"));
  }

  private static Conversion reading(TypeName from, Conversion content) {
    return Conversion.of(Kind.READ, from, content.to(), List.of(content));
  }

  private static Conversion unchanged(TypeName type) {
    return Conversion.of(Kind.NONE, type, type, List.of());
  }

  private Rejection impossible(Position at, String holder) {
    return scope.reject(at.site(), Problem.NO_PLAIN_TYPE, holder);
  }
}
