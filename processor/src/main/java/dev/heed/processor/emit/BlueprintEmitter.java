package dev.heed.processor.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.heed.processor.model.Api;
import dev.heed.processor.model.Construction;
import dev.heed.processor.model.Member;
import dev.heed.processor.model.Model;
import dev.heed.processor.model.Shape;
import dev.heed.processor.model.TypeNames;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.lang.model.element.Modifier;

/**
 * Writes the class through which the runtime takes a model apart and puts it together.
 *
 * <pre>{@code
 * private static final class Blueprint extends Model<Todo> {
 *   public Component[] components() { ... new Component("title", Slot.LEAF) ... }
 *   public Object get(Todo model, int index) { switch (index) { ... } }
 *   public Todo with(Todo model, int index, Object value) {
 *     return new Todo(index == 0 ? (long) value : model.id(), ...);
 *   }
 * }
 * }</pre>
 */
final class BlueprintEmitter {
  private final Model model;
  private final List<Member> steps;
  private final TypeName anything;

  BlueprintEmitter(Model model) {
    this.model = model;
    this.steps = model.steps();
    this.anything = model.orNull(ClassName.OBJECT);
  }

  TypeSpec type() {
    Construction construction = model.construction();
    String sort = construction == null ? "SEALED" : construction.sort().name();
    TypeSpec.Builder type =
        TypeSpec.classBuilder(model.names().blueprint())
            .addJavadoc(
                "How the runtime takes the model apart and rebuilds it, without reflection.\n")
            .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
            .addTypeVariables(model.variables())
            .superclass(TypeNames.apply(Api.MODEL, model.type()))
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addCode("super($T.class, $T.$L);\n", model.raw(), Api.SORT, sort)
                    .build())
            .addMethod(components())
            .addMethod(factory("wrapper", model.names().wrapper()))
            .addMethod(factory("view", model.names().view()));
    if (construction == null) {
      type.addMethod(variant());
    } else {
      addReader(type, "get", anything, shape -> true);
      addReader(type, "getLong", TypeName.LONG, primitive(Shape.Kind.INT, Shape.Kind.LONG));
      addReader(type, "getDouble", TypeName.DOUBLE, primitive(Shape.Kind.DOUBLE));
      type.addMethod(create(construction));
      if (construction.sort() != Construction.Sort.CLASS) {
        type.addMethod(with(construction));
      }
    }
    model.key().ifPresent(key -> type.addMethod(key(key)));
    return type.build();
  }

  private MethodSpec components() {
    CodeBlock.Builder body = CodeBlock.builder().add("return new $T[] {\n$>", Api.COMPONENT);
    for (Member step : steps) {
      body.add("new $T($S, $L),\n", Api.COMPONENT, step.name(), Slots.of(step.shape()));
    }
    return override("components", ArrayTypeName.of(Api.COMPONENT))
        .addCode(body.add("$<};\n").build())
        .build();
  }

  private MethodSpec factory(String name, ClassName made) {
    return override(name, ClassName.OBJECT)
        .addParameter(Api.LOCATION, "location")
        .addCode("return new $T(location);\n", model.generic(made))
        .build();
  }

  private MethodSpec variant() {
    MethodSpec.Builder method =
        override("variant", TypeName.INT).addParameter(model.type(), "model");
    for (int i = 0; i < steps.size(); i++) {
      TypeName variant = TypeNames.raw(steps.get(i).shape().type());
      method.addCode("if (model instanceof $T) return $L;\n", variant, i);
    }
    return method.addCode("return -1;\n").build();
  }

  private static Predicate<Shape> primitive(Shape.Kind... kinds) {
    return shape -> TypeNames.isPrimitive(shape.type()) && List.of(kinds).contains(shape.kind());
  }

  private void addReader(
      TypeSpec.Builder type, String name, TypeName result, Predicate<Shape> reads) {
    int[] indexes =
        IntStream.range(0, steps.size()).filter(i -> reads.test(steps.get(i).shape())).toArray();
    if (indexes.length > 0) {
      type.addMethod(
          override(name, result)
              .addParameter(model.type(), "model")
              .addParameter(TypeName.INT, "index")
              .addCode(readOneOf(indexes))
              .build());
    }
  }

  /**
   * A switch statement, since a switch expression would promote its numbers to one type. The
   * runtime asks for no index but these, so the last needs no case.
   */
  private CodeBlock readOneOf(int[] indexes) {
    CodeBlock last = CodeBlock.of("return $L;\n", read(steps.get(indexes[indexes.length - 1])));
    if (indexes.length == 1) {
      return last;
    }
    CodeBlock.Builder body = CodeBlock.builder().add("switch (index) {\n$>");
    for (int i = 0; i < indexes.length - 1; i++) {
      body.add("case $L: return $L;\n", indexes[i], read(steps.get(indexes[i])));
    }
    return body.add("default: $L$<}\n", last).build();
  }

  private MethodSpec create(Construction construction) {
    return override(isBean(construction) ? "construct" : "create", model.type())
        .addParameter(ArrayTypeName.of(anything), "values")
        .addCode(construct(construction, i -> CodeBlock.of("($T) values[$L]", typeOf(i), i)))
        .build();
  }

  /** Both arms of each conditional have one type, so a null {@code Integer} is never unboxed. */
  private MethodSpec with(Construction construction) {
    IntFunction<CodeBlock> argument =
        i -> CodeBlock.of("index == $L ? ($T) value : $L", i, typeOf(i), read(steps.get(i)));
    return override("with", model.type())
        .addParameter(model.type(), "model")
        .addParameter(TypeName.INT, "index")
        .addParameter(anything, "value")
        .addCode(isBean(construction) ? setOneOf(construction) : construct(construction, argument))
        .build();
  }

  private CodeBlock construct(Construction construction, IntFunction<CodeBlock> component) {
    List<CodeBlock> arguments = construction.arguments().stream().map(component::apply).toList();
    return CodeBlock.of("return $L;\n", call(model.type(), arguments));
  }

  private CodeBlock setOneOf(Construction construction) {
    CodeBlock.Builder body = CodeBlock.builder().add("switch (index) {\n$>");
    for (Construction.Setter setter : construction.setters()) {
      String name = setter.access().name();
      CodeBlock value = CodeBlock.of("($T) value", typeOf(setter.component()));
      body.add("case $L: ", setter.component());
      if (setter.givesModel()) {
        body.add("return ($T) model.$L($L);\n", model.type(), name, value);
      } else {
        body.add(setter.access().isMethod() ? "model.$L($L);" : "model.$L = $L;", name, value);
        body.add(" return model;\n");
      }
    }
    return body.add("default: return model;\n$<}\n").build();
  }

  private static boolean isBean(Construction construction) {
    return construction.sort() == Construction.Sort.MUTABLE;
  }

  /** A constructor call with one argument a line. */
  static CodeBlock call(TypeName type, List<CodeBlock> arguments) {
    return arguments.isEmpty()
        ? CodeBlock.of("new $T()", type)
        : CodeBlock.of("new $T(\n$>$>$L$<$<)", type, CodeBlock.join(arguments, ",\n"));
  }

  private MethodSpec key(Member key) {
    return override("key", anything)
        .addParameter(model.type(), "model")
        .addCode("return $L;\n", read(key))
        .build();
  }

  private TypeName typeOf(int component) {
    return steps.get(component).shape().type().withoutAnnotations();
  }

  private static CodeBlock read(Member member) {
    return Accessors.read("model", member.getter());
  }

  /** Without the annotation, which javac would attribute again in each round. */
  private static MethodSpec.Builder override(String name, TypeName result) {
    return MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC).returns(result);
  }
}
