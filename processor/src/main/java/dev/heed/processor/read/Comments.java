package dev.heed.processor.read;

import com.palantir.javapoet.AnnotationSpec;
import dev.heed.processor.model.Notes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;

/** Takes from a declaration what its generated counterpart repeats. */
final class Comments {
  private static final Pattern BLOCK_TAG = Pattern.compile("(?m)^\\s*@(?=[a-z]+(\\s|$))");
  private static final Pattern LINK = Pattern.compile("\\{@(?:link|linkplain|value)\\s+#?");
  private static final Pattern SUMMARY = Pattern.compile("\\{@return\\s+([^{}]*)}");
  private static final Pattern INDENT = Pattern.compile("(?m)^ ");

  private final Elements elements;
  private final List<String> sections;

  Comments(Round round, TypeElement model) {
    this.elements = round.elements();
    this.sections = sections(model);
  }

  Notes ofModel(TypeElement model) {
    return new Notes(clean(sections.get(0)), deprecation(List.of(model)));
  }

  /** A component is described by the model's {@code @param}, or else by a comment of its own. */
  Notes of(Property property) {
    Stream<String> parameters =
        sections.stream()
            .skip(1)
            .map(section -> section.split("\\s+", 3))
            .filter(w -> w.length == 3 && w[0].equals("param") && w[1].equals(property.name()))
            .map(words -> words[2].lines().map(String::strip).collect(Collectors.joining("\n")));
    Stream<String> own = property.declarations().stream().map(element -> sections(element).get(0));
    String text = Stream.concat(parameters, own).filter(s -> !s.isBlank()).findFirst().orElse("");
    return new Notes(clean(text), deprecation(property.declarations()));
  }

  /** The main description, then each block tag without its at sign. */
  private List<String> sections(Element element) {
    // A record's own comment describes its components, and ecj throws if asked about one.
    boolean isComponent =
        element.getKind() == ElementKind.RECORD_COMPONENT
            || (element.getKind() == ElementKind.FIELD
                && Objects.requireNonNull(element.getEnclosingElement()).getKind()
                    == ElementKind.RECORD);
    String comment = isComponent ? null : elements.getDocComment(element);
    if (comment == null) {
      return List.of("");
    }
    if (Markdown.documents(element, elements)) {
      comment = Markdown.toHtml(comment);
    }
    List<String> result = new ArrayList<>();
    Matcher tag = BLOCK_TAG.matcher(comment);
    int start = 0;
    while (tag.find()) {
      result.add(comment.substring(start, tag.start()));
      start = tag.end();
    }
    result.add(comment.substring(start));
    return result;
  }

  /**
   * Links become code, as they would not resolve without the model's imports. A Markdown comment
   * can hold the end of a block comment, and any comment the start of a Unicode escape.
   */
  private static String clean(String text) {
    String unlinked = LINK.matcher(SUMMARY.matcher(text).replaceAll("$1")).replaceAll("{@code ");
    return INDENT
        .matcher(unlinked)
        .replaceAll("")
        .replace("\r", "")
        .replace("{@inheritDoc}", "")
        .replace("*/", "*&#47;")
        .replace("\\u", "&#92;u")
        .strip();
  }

  private @Nullable AnnotationSpec deprecation(List<Element> declarations) {
    for (Element element : declarations) {
      AnnotationMirror annotation = Annotations.find(element, Deprecated.class.getName());
      if (annotation != null) {
        return AnnotationSpec.get(annotation);
      }
    }
    return null;
  }
}
