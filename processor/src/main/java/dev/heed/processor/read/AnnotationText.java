package dev.heed.processor.read;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/**
 * Repeats an annotation in source. JavaPoet's own way drops an empty array, and misspells the
 * numbers that have no literal.
 */
final class AnnotationText {
  private AnnotationText() {}

  static AnnotationSpec of(AnnotationMirror annotation) {
    AnnotationSpec.Builder result =
        AnnotationSpec.builder(ClassName.get(Annotations.typeOf(annotation)));
    annotation
        .getElementValues()
        .forEach((member, value) -> result.addMember(Declarations.name(member), of(value)));
    return result.build();
  }

  private static CodeBlock of(AnnotationValue value) {
    Object content = value.getValue();
    if (content instanceof List<?> values) {
      return values.stream()
          .map(element -> of((AnnotationValue) element))
          .collect(CodeBlock.joining(", ", "{", "}"));
    }
    if (content instanceof AnnotationMirror annotation) {
      return CodeBlock.of("$L", of(annotation));
    }
    if (content instanceof VariableElement constant) {
      return CodeBlock.of("$T.$L", constant.asType(), constant.getSimpleName());
    }
    if (content instanceof TypeMirror type) {
      return CodeBlock.of("$T.class", type);
    }
    return content instanceof String
        ? CodeBlock.of("$S", content)
        : CodeBlock.of("$L", literal(content));
  }

  private static String literal(Object primitive) {
    if (primitive instanceof Character letter) {
      return "(char) " + (int) letter;
    }
    if (primitive instanceof Double || primitive instanceof Float) {
      double number = ((Number) primitive).doubleValue();
      String suffix = primitive instanceof Float ? "f" : "";
      // A quotient, since a user's type may hide the name Double.
      return Double.isFinite(number)
          ? primitive + suffix
          : (Double.isNaN(number) ? 0.0 : Math.signum(number)) + suffix + " / 0.0" + suffix;
    }
    return primitive instanceof Long ? primitive + "L" : primitive.toString();
  }
}
