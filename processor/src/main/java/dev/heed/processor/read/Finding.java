package dev.heed.processor.read;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * A problem at a place in the user's source.
 *
 * @param annotation narrows the place down to an annotation of {@code element}
 * @param value narrows it further
 */
public record Finding(
    Problem problem,
    String message,
    Element element,
    @Nullable AnnotationMirror annotation,
    @Nullable AnnotationValue value) {

  /** The message for a problem with {@code model}. */
  public static String format(Problem problem, Object model, Object... details) {
    return String.format(
        Locale.ROOT,
        problem.text(),
        Stream.concat(Stream.of(model), Arrays.stream(details)).toArray());
  }
}
