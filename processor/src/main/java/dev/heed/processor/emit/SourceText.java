package dev.heed.processor.emit;

import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeName;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;

/**
 * The text of a wrapper.
 *
 * @param checksum of the text, which also holds it as a constant. A compiler that is handed an
 *     earlier wrapper does not let it be replaced, and this tells whether it needs to be.
 */
public record SourceText(String text, int checksum) {
  /** The name of the constant. */
  public static final String CHECKSUM = "CHECKSUM";

  private static final String DECLARATION = "\n  private static final int " + CHECKSUM + " = ";

  /** JavaPoet breaks a long signature even between empty parentheses. */
  private static final Pattern WRAPPED_PARENTHESES = Pattern.compile("\\(\n +\\) \\{");

  private static final Pattern JAVA_LANG_IMPORT = Pattern.compile("\nimport java\\.lang\\.(\\w+);");

  /** JavaPoet gives every comment three lines. This finds those that fit on one. */
  private static final Pattern SHORT_COMMENT = Pattern.compile("/\\*\\*\n +\\* (.{1,89})\n +\\*/");

  static FieldSpec checksumField() {
    return FieldSpec.builder(
            TypeName.INT, CHECKSUM, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
        .addJavadoc("Tells Heed's processor whether this file is current when it meets it again.\n")
        .initializer("0")
        .build();
  }

  /** Keeps an import from {@code java.lang} only where a {@code neighbour} would hide the type. */
  static SourceText of(JavaFile file, Predicate<String> neighbour) {
    String draft = escapeNames(file.toString()).replace(" TYPE = \n", " TYPE =\n");
    draft = WRAPPED_PARENTHESES.matcher(draft).replaceAll("() {");
    draft = SHORT_COMMENT.matcher(draft).replaceAll("/** $1 */");
    draft =
        JAVA_LANG_IMPORT
            .matcher(draft)
            .replaceAll(line -> neighbour.test(line.group(1)) ? "$0" : "");
    int checksum = draft.hashCode();
    return new SourceText(draft.replace(DECLARATION + 0, DECLARATION + checksum), checksum);
  }

  /** Spells code in ASCII, since the build's encoding may lack a letter of a name from a jar. */
  private static String escapeNames(String source) {
    if (source.chars().allMatch(c -> c < 0x80)) {
      return source;
    }
    StringBuilder result = new StringBuilder();
    for (String line : source.lines().toList()) {
      boolean comment = line.stripLeading().startsWith("*");
      for (int i = 0; i < line.length(); i++) {
        char c = line.charAt(i);
        if (c < 0x80 || comment) {
          result.append(c);
        } else {
          result.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
        }
      }
      result.append('\n');
    }
    return result.toString();
  }
}
