package dev.heed.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.heed.processor.model.Api;
import dev.heed.processor.model.Shape;
import dev.heed.processor.model.TypeNames;
import java.util.List;

/** Writes a shape as the runtime reads it: {@code Slot.required(Slot.list(Slot.LEAF))}. */
final class Slots {
  private Slots() {}

  static CodeBlock of(Shape shape) {
    if (TypeNames.isPrimitive(shape.type())) {
      return call("primitive", nullable(shape));
    }
    return shape.required() ? call("required", nullable(shape)) : nullable(shape);
  }

  /** An array of no elements, from which the runtime learns the class of {@code array}. */
  static CodeBlock emptyArray(TypeName array) {
    TypeName element = TypeNames.raw(array);
    int dimensions = 0;
    for (; element instanceof ArrayTypeName outer; dimensions++) {
      element = outer.componentType();
    }
    return CodeBlock.of("new $T[0]$L", element, "[]".repeat(dimensions - 1));
  }

  private static CodeBlock nullable(Shape shape) {
    List<Shape> parts = shape.parts();
    return switch (shape.kind()) {
      case LEAF, BOOLEAN, INT, LONG, DOUBLE -> constant(shape.kind());
      case MODEL -> CodeBlock.of("$T.TYPE", shape.names().wrapper());
      case OPAQUE -> call("opaque", nullable(parts.get(0)));
      case LIST -> call("list", of(parts.get(0)));
      case SET -> call("set", of(parts.get(0)));
      case OPTIONAL -> call("optional", of(parts.get(0)));
      case MAP -> call("map", of(parts.get(0)), of(parts.get(1)));
      case ROW_ARRAY -> call("rowArray", of(parts.get(0)), emptyArray(shape.type()));
      case ARRAY ->
          call(
              "array",
              TypeNames.isPrimitive(parts.get(0).type())
                  ? constant(Shape.Kind.LEAF)
                  : of(parts.get(0)));
    };
  }

  private static CodeBlock constant(Shape.Kind kind) {
    return CodeBlock.of("$T.$L", Api.SLOT, kind.name());
  }

  private static CodeBlock call(String factory, CodeBlock... arguments) {
    return CodeBlock.of("$T.$L($L)", Api.SLOT, factory, CodeBlock.join(List.of(arguments), ", "));
  }
}
