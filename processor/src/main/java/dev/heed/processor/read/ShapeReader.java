package dev.heed.processor.read;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.heed.processor.model.Shape;
import dev.heed.processor.model.Shape.Kind;
import dev.heed.processor.model.TypeNames;
import dev.heed.processor.read.Scope.Site;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** Classifies the types that one model declares. */
final class ShapeReader {
  private static final Map<String, Kind> KINDS =
      Map.of(
          "java.lang.Boolean", Kind.BOOLEAN,
          "java.lang.Integer", Kind.INT,
          "java.lang.Long", Kind.LONG,
          "java.lang.Double", Kind.DOUBLE,
          "java.util.List", Kind.LIST,
          "java.util.Set", Kind.SET,
          "java.util.Map", Kind.MAP,
          "java.util.Optional", Kind.OPTIONAL);

  private static final Shape UNKNOWN =
      new Shape(Kind.LEAF, ClassName.OBJECT, false, List.of(), null);

  private final Round round;
  private final Catalog catalog;
  private final Target target;
  private final Scope scope;
  private final Nullness nullness;
  private final Copies copies;

  ShapeReader(Round round, Catalog catalog, Target target, Scope scope, Nullness nullness) {
    this.round = round;
    this.catalog = catalog;
    this.target = target;
    this.scope = scope;
    this.nullness = nullness;
    this.copies = new Copies(round, catalog, target);
  }

  /** The kind of a class that the runtime knows by name, or else {@code LEAF}. */
  static Kind builtIn(TypeMirror declared) {
    return KINDS.getOrDefault(Declarations.qualifiedName(declared), Kind.LEAF);
  }

  Shape component(Property property) {
    Shape written = read(property.type(), Site.of(property));
    Shape shape = nullness.isKnown(property) ? written : takingNull(written);
    boolean rows =
        shape.kind() == Kind.ARRAY
            && Set.of(TypeKind.DECLARED, TypeKind.ERROR)
                .contains(((ArrayType) property.type()).getComponentType().getKind());
    return new Shape(
        rows ? Kind.ROW_ARRAY : shape.kind(),
        declaredType(property),
        shape.required() && !property.isDeclaredNullable(),
        shape.parts(),
        shape.link());
  }

  private static Shape takingNull(Shape shape) {
    List<Shape> parts = shape.parts().stream().map(ShapeReader::takingNull).toList();
    return new Shape(shape.kind(), shape.type(), false, parts, shape.link());
  }

  /** The shape of a value that has no paths into it. */
  Shape leaf(Property property) {
    return new Shape(Kind.LEAF, declaredType(property), false, List.of(), null);
  }

  /** The shape of a derived value: a leaf, but opaque if readers need copies of beans in it. */
  Shape derived(Property property) {
    Site site = Site.of(property);
    if (!copies.holdsBean(property.type(), site)) {
      return leaf(property);
    }
    List<Shape> content = List.of(takingNull(read(property.type(), site)));
    return new Shape(Kind.OPAQUE, declaredType(property), false, content, null);
  }

  /** Rejects a key that would not be equal to its own copy. */
  void checkKey(Property key) {
    copies.requireEquality(key.type(), Site.of(key));
  }

  /** The type of {@code property}, which takes over a {@code @Nullable} on its declaration. */
  TypeName declaredType(Property property) {
    TypeMirror type = property.type();
    TypeName name = scope.name(type, Site.of(property));
    AnnotationSpec nullable = nullness.nullable();
    return nullable != null
            && property.isDeclaredNullable()
            && !type.getKind().isPrimitive()
            && !Nullness.isAnnotatedNullable(type)
        ? name.annotated(List.of(nullable))
        : name;
  }

  Shape read(TypeMirror type, Site site) {
    TypeName name = scope.name(type, site);
    boolean required = nullness.isRequired(type);
    if (Declarations.kind(type) == TypeKind.DECLARED) {
      return declared((DeclaredType) type, name, required, site);
    }
    if (Declarations.kind(type) == TypeKind.ARRAY) {
      Shape element = read(((ArrayType) type).getComponentType(), site);
      return new Shape(Kind.ARRAY, name, required, List.of(element), null);
    }
    if (Declarations.kind(type) == TypeKind.WILDCARD) {
      TypeMirror bound = ((WildcardType) type).getExtendsBound();
      if (bound == null) {
        return UNKNOWN;
      }
      // The wildcard invites subclasses, which the model of their superclass would refuse.
      Shape shape = read(bound, site);
      return isExtensible(bound)
          ? new Shape(Kind.LEAF, shape.type(), shape.required(), List.of(), null)
          : shape;
    }
    Kind kind =
        switch (Declarations.kind(type)) {
          case BOOLEAN -> Kind.BOOLEAN;
          case INT -> Kind.INT;
          case LONG -> Kind.LONG;
          case DOUBLE -> Kind.DOUBLE;
          default -> Kind.LEAF;
        };
    return new Shape(kind, name, required, List.of(), null);
  }

  static boolean isExtensible(TypeMirror type) {
    if (Declarations.kind(type) != TypeKind.DECLARED) {
      return false;
    }
    TypeElement element = Declarations.element(type);
    return element.getKind() == ElementKind.CLASS
        && !Declarations.is(element, Modifier.FINAL)
        && !Declarations.isSealed(element);
  }

  private Shape declared(DeclaredType type, TypeName name, boolean required, Site site) {
    TypeElement element = Declarations.element(type);
    List<? extends TypeMirror> arguments = type.getTypeArguments();
    int arity = element.getTypeParameters().size();
    boolean exact =
        arguments.size() == arity
            && arguments.stream().noneMatch(argument -> argument.getKind() == TypeKind.WILDCARD);
    Kind kind = builtIn(type);
    Shape shape;
    if (kind != Kind.LEAF) {
      if ((kind == Kind.SET || kind == Kind.MAP) && !arguments.isEmpty()) {
        copies.requireEquality(arguments.get(0), site);
      }
      List<Shape> parts =
          arguments.isEmpty()
              ? Collections.nCopies(arity, UNKNOWN)
              : arguments.stream().map(argument -> read(argument, site)).toList();
      shape = new Shape(kind, name, required, parts, null);
    } else {
      Target model = catalog.find(element, target);
      if (model == null) {
        return new Shape(Kind.LEAF, name, required, List.of(), null);
      }
      Shape.Link link =
          new Shape.Link(scope.wrapperOf(model, site), exact ? key(type, site) : null);
      shape = new Shape(Kind.MODEL, name, required, List.of(), link);
    }
    return exact ? shape : new Shape(Kind.OPAQUE, name, required, List.of(shape), null);
  }

  /** The type of a model's key. If this wrapper cannot name that, its lists do without byKey. */
  private @Nullable TypeName key(DeclaredType model, Site site) {
    List<Property> keys = State.keys(round, model);
    try {
      return keys.isEmpty() ? null : TypeNames.boxed(scope.name(keys.get(0).type(), site));
    } catch (Rejection rejection) {
      if (rejection.finding().problem() == Problem.HIDDEN_TYPE) {
        return null;
      }
      throw rejection;
    }
  }
}
