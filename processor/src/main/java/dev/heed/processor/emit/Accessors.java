package dev.heed.processor.emit;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.heed.processor.model.Access;
import dev.heed.processor.model.Api;
import dev.heed.processor.model.Member;
import dev.heed.processor.model.Model;
import dev.heed.processor.model.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.Modifier;

/**
 * Writes what a wrapper and its view have alike.
 *
 * <pre>{@code
 * public ReadonlyObservable<Long> id() { return keyChild(0); }
 * public Observable<String> title() { return child(1); }
 * public ReadonlyObservable<String> label() { return derived("label", held -> held.label()); }
 * }</pre>
 */
final class Accessors {
  private Accessors() {}

  static MethodSpec constructor() {
    return MethodSpec.constructorBuilder()
        .addModifiers(Modifier.PRIVATE)
        .addParameter(Api.LOCATION, "location")
        .addCode("super(location);\n")
        .build();
  }

  static List<MethodSpec> ofWrapper(Model model) {
    return of(model, Member::wrapperType, "child");
  }

  static List<MethodSpec> ofView(Model model) {
    return of(model, Member::viewType, "readonlyChild");
  }

  /** The expression that reads a component from the variable {@code owner}. */
  static CodeBlock read(String owner, Access getter) {
    return CodeBlock.of(getter.isMethod() ? "$L.$L()" : "$L.$L", owner, getter.name());
  }

  private static List<MethodSpec> of(Model model, Function<Member, TypeName> type, String child) {
    List<MethodSpec> methods = new ArrayList<>();
    for (Member member : model.members()) {
      MethodSpec.Builder method =
          MethodSpec.methodBuilder(member.accessor())
              .addJavadoc(Javadoc.of(member))
              .addModifiers(Modifier.PUBLIC)
              .returns(type.apply(member));
      if (member.notes().deprecation() != null) {
        method.addAnnotation(member.notes().deprecation());
      }
      if (member.isStep()) {
        method.addCode(
            "return $L($L);\n", member.isReadonly() ? "keyChild" : child, methods.size());
      } else {
        // A method reference would be ambiguous beside a static overload that takes the model.
        CodeBlock value =
            CodeBlock.of("derived($S, held -> $L)", member.name(), read("held", member.getter()));
        if (member.shape().kind() == Shape.Kind.OPAQUE) {
          value = CodeBlock.of("copying($L,$W$L)", Slots.of(member.shape()), value);
        }
        method.addCode("return $L;\n", value);
      }
      methods.add(method.build());
    }
    return methods;
  }
}
