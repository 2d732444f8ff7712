package dev.heed.processor.model;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.TypeName;
import java.util.List;

/**
 * The {@code Plain} record of a model that holds live observables.
 *
 * @param annotations those that it takes over from the model's type
 * @param copies one for each generic record whose type arguments are live
 */
public record PlainForm(List<AnnotationSpec> annotations, List<Part> parts, List<Copy> copies) {

  /**
   * One component of a plain record.
   *
   * @param annotations those of the model's component that a serializer could see
   */
  public record Part(
      String name, Access getter, Conversion conversion, List<AnnotationSpec> annotations) {}

  /** Makes the record {@code to} from the parts of {@code from}. */
  public record Copy(TypeName from, TypeName to, List<Part> parts) {}
}
