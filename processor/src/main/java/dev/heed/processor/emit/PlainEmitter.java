package dev.heed.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.heed.processor.model.Api;
import dev.heed.processor.model.Conversion;
import dev.heed.processor.model.Model;
import dev.heed.processor.model.PlainForm;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/**
 * Writes {@code toPlain()} and, for a model that holds live observables, what it returns.
 *
 * <pre>{@code
 * public record Plain(String title, Integer count) {}
 *
 * public static Plain toPlain(Panel held) {
 *   return held == null ? null : new Plain(held.title(), Plains.read(held.count(), n -> n));
 * }
 * }</pre>
 */
final class PlainEmitter {
  private final Model model;
  private final PlainForm form;

  PlainEmitter(Model model, PlainForm form) {
    this.model = model;
    this.form = form;
  }

  /** The instance method, for a wrapper or its view. */
  static MethodSpec toPlain(Model model) {
    MethodSpec.Builder method = MethodSpec.methodBuilder("toPlain").addModifiers(Modifier.PUBLIC);
    if (model.plain() == null) {
      return method
          .addJavadoc("The value as plain data, which for this model is {@code get()}.\n")
          .returns(model.type())
          .addCode("return get();\n")
          .build();
    }
    return method
        .addJavadoc("The value with every observable in it read. Tracked, and of one instant.\n")
        .returns(model.generic(model.names().plain()))
        .addCode(
            "return $T.computed(() -> $T.toPlain(get())).get();\n",
            Api.HEED,
            model.names().wrapper())
        .build();
  }

  void addTo(TypeSpec.Builder wrapper) {
    TypeName plain = model.generic(model.names().plain());
    wrapper.addMethod(
        converter("toPlain", new PlainForm.Copy(model.type(), plain, form.parts()))
            .addJavadoc("Reads the observables in {@code held} one by one. Null gives null.\n")
            .addModifiers(Modifier.PUBLIC)
            .build());
    for (int i = 0; i < form.copies().size(); i++) {
      wrapper.addMethod(
          converter(copyName(i), form.copies().get(i)).addModifiers(Modifier.PRIVATE).build());
    }
    wrapper.addType(plainRecord());
  }

  private TypeSpec plainRecord() {
    MethodSpec.Builder header = MethodSpec.constructorBuilder();
    for (PlainForm.Part part : form.parts()) {
      header.addParameter(
          ParameterSpec.builder(part.conversion().to(), part.name())
              .addAnnotations(part.annotations())
              .build());
    }
    return TypeSpec.recordBuilder(model.names().plain())
        .addJavadoc("$L with values in place of its observables.\n", Javadoc.code(model))
        .addAnnotations(form.annotations())
        .addModifiers(Modifier.PUBLIC)
        .addTypeVariables(model.variables())
        .recordConstructor(header.build())
        .build();
  }

  private MethodSpec.Builder converter(String name, PlainForm.Copy copy) {
    List<CodeBlock> arguments =
        copy.parts().stream()
            .map(part -> convert(part.conversion(), Accessors.read("held", part.getter()), 1))
            .toList();
    return MethodSpec.methodBuilder(name)
        .addModifiers(Modifier.STATIC)
        .addTypeVariables(model.variables())
        .returns(model.orNull(copy.to()))
        .addParameter(model.orNull(copy.from()), "held")
        .addCode("return held == null ? null : $L;\n", BlueprintEmitter.call(copy.to(), arguments));
  }

  private CodeBlock convert(Conversion conversion, CodeBlock value, int depth) {
    return switch (conversion.kind()) {
      case NONE -> value;
      case MODEL -> CodeBlock.of("$T.toPlain($L)", conversion.wrapper(), value);
      case COPY -> CodeBlock.of("$L($L)", copyName(conversion.copy()), value);
      case READ -> helper("read", conversion, value, depth);
      case LIST -> helper("list", conversion, value, depth);
      case SET -> helper("set", conversion, value, depth);
      case MAP -> helper("map", conversion, value, depth);
      case OPTIONAL -> helper("optional", conversion, value, depth);
      case ARRAY ->
          helper(
              "array",
              conversion,
              CodeBlock.of("$L, $L", value, Slots.emptyArray(conversion.to())),
              depth);
    };
  }

  /** Spells out the type arguments, so that nested lambdas need no inference. */
  private CodeBlock helper(String name, Conversion conversion, CodeBlock value, int depth) {
    List<CodeBlock> types = new ArrayList<>();
    List<CodeBlock> arguments = new ArrayList<>(List.of(value));
    CodeBlock variable = CodeBlock.of("held$L", depth);
    for (Conversion part : conversion.parts()) {
      types.add(CodeBlock.of("$T, $T", part.from(), part.to()));
      arguments.add(CodeBlock.of("$L -> $L", variable, convert(part, variable, depth + 1)));
    }
    return CodeBlock.of(
        "$T.<$L>$L($L)",
        Api.PLAINS,
        CodeBlock.join(types, ", "),
        name,
        CodeBlock.join(arguments, ",$W"));
  }

  private static String copyName(int number) {
    return "plainCopy" + (number + 1);
  }
}
