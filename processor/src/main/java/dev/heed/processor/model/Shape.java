package dev.heed.processor.model;

import static dev.heed.processor.model.TypeNames.apply;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A declared type, classified by what stands for it in a wrapper.
 *
 * @param type the type as it was declared, with its annotations
 * @param required whether null is refused
 * @param parts the shapes of a container's type arguments, of an array's element, or of what an
 *     opaque value really is
 * @param link the wrapper, if the kind is {@code MODEL}
 */
public record Shape(
    Kind kind, TypeName type, boolean required, List<Shape> parts, @Nullable Link link) {

  /** The sorts of type that the runtime tells apart. */
  public enum Kind {
    LEAF,
    BOOLEAN,
    INT,
    LONG,
    DOUBLE,
    LIST,
    /** An array that is wrapped as a list. */
    ROW_ARRAY,
    /** An array that is wrapped as a leaf. */
    ARRAY,
    MAP,
    SET,
    OPTIONAL,
    MODEL,
    /** A raw container or model, or one with a wildcard: no typed write into it is sound. */
    OPAQUE
  }

  /**
   * The wrapper of a model that another one holds.
   *
   * @param key the type of its key, if it has one
   */
  public record Link(WrapperNames names, @Nullable TypeName key) {}

  /** The names of the wrapper of a {@code MODEL}. */
  public WrapperNames names() {
    return Objects.requireNonNull(link).names();
  }

  /** The type of an accessor on a wrapper. */
  public TypeName wrapper() {
    return switch (kind) {
      case LEAF, ARRAY, OPAQUE -> apply(Api.OBSERVABLE, TypeNames.boxed(type));
      case BOOLEAN -> Api.named("ObservableBoolean");
      case INT -> Api.named("ObservableInt");
      case LONG -> Api.named("ObservableLong");
      case DOUBLE -> Api.named("ObservableDouble");
      case MODEL -> apply(names().wrapper(), TypeNames.arguments(type));
      case LIST, ROW_ARRAY, MAP, SET, OPTIONAL -> container("Observable", Shape::wrapper);
    };
  }

  /** The type of an accessor on a view. */
  public TypeName view() {
    return switch (kind) {
      case LEAF, ARRAY, OPAQUE, BOOLEAN, INT, LONG, DOUBLE -> readonlyLeaf();
      case MODEL -> apply(names().view(), TypeNames.arguments(type));
      case LIST, ROW_ARRAY, MAP, SET, OPTIONAL -> container("Readonly", Shape::view);
    };
  }

  /** The type of an accessor that offers no paths and no writes. */
  public TypeName readonlyLeaf() {
    return apply(Api.READONLY_OBSERVABLE, TypeNames.boxed(type));
  }

  /** The type that {@code get()} gives. */
  public TypeName value() {
    return kind == Kind.ROW_ARRAY
        ? apply(ClassName.get(List.class), parts.get(0).type)
        : TypeNames.boxed(type);
  }

  private TypeName container(String family, Function<Shape, TypeName> inner) {
    Shape last = parts.get(parts.size() - 1);
    TypeName key = last.link == null ? null : last.link.key();
    return switch (kind) {
      case SET -> apply(Api.named(family + "Set"), last.type);
      case OPTIONAL -> apply(Api.named(family + "Optional"), last.type, inner.apply(last));
      case MAP -> apply(Api.named(family + "Map"), parts.get(0).type, last.type, inner.apply(last));
      default ->
          key == null
              ? apply(Api.named(family + "Array"), last.type, inner.apply(last))
              : apply(Api.named(family + "KeyedArray"), key, last.type, inner.apply(last));
    };
  }
}
