package dev.heed.processor.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.heed.processor.model.Api;
import dev.heed.processor.model.Member;
import dev.heed.processor.model.Model;
import dev.heed.processor.model.TypeNames;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.Modifier;

/**
 * Writes {@code assign} and the class that it hands out.
 *
 * <pre>{@code
 * public static final class Patch extends Assignment {
 *   public Patch title(String value) { put(1, value); return this; }
 * }
 * }</pre>
 */
final class PatchEmitter {
  private PatchEmitter() {}

  static MethodSpec assign(Model model) {
    TypeName patch = model.generic(model.names().patch());
    return MethodSpec.methodBuilder("assign")
        .addJavadoc("Sets the components that {@code changes} names, in one atomic write.\n")
        .addModifiers(Modifier.PUBLIC)
        .addParameter(
            TypeNames.apply(ClassName.get(Consumer.class), WildcardTypeName.supertypeOf(patch)),
            "changes")
        .addCode("assign(new $T(), changes);\n", patch)
        .build();
  }

  static TypeSpec patch(Model model) {
    List<Member> components = model.steps();
    TypeSpec.Builder type =
        TypeSpec.classBuilder(model.names().patch())
            .addJavadoc("The components that {@code assign} is to set.\n")
            .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
            .addTypeVariables(model.variables())
            .superclass(Api.ASSIGNMENT)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(Modifier.PRIVATE)
                    .addCode("super($L);\n", components.size())
                    .build());
    for (int i = 0; i < components.size(); i++) {
      if (!components.get(i).isReadonly()) {
        type.addMethod(setter(model, components.get(i), i));
      }
    }
    return type.build();
  }

  private static MethodSpec setter(Model model, Member component, int index) {
    MethodSpec.Builder method =
        MethodSpec.methodBuilder(component.accessor())
            .addJavadoc("Sets {@code $L}.\n", component.name())
            .addModifiers(Modifier.PUBLIC)
            .returns(model.generic(model.names().patch()))
            .addParameter(component.shape().type(), "value")
            .addCode("put($L, value);\nreturn this;\n", index);
    if (component.notes().deprecation() != null) {
      method.addAnnotation(component.notes().deprecation());
    }
    return method.build();
  }
}
