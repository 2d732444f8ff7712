package dev.heed.manual;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import com.google.testing.compile.JavaFileObjects;
import dev.heed.manual.Page.Code;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.tools.JavaFileObject;

/**
 * Turns a page's snippets into source files, in which each line has the number it has on the page.
 *
 * <p>A snippet sees the types of those before it, the latest of each name, and what is <em>given
 * </em> for the page: imports, types, methods, and variables without a value.
 */
final class Sources {
  private static final String IMPORTS =
      """
      import dev.heed.*; import dev.heed.annotation.Derived; import dev.heed.annotation.Key; \
      import dev.heed.spi.*; import dev.heed.tools.*; import java.nio.file.*; import java.time.*; \
      import java.util.*; import java.util.concurrent.*; import java.util.function.*; \
      import org.jspecify.annotations.*;\
      """;

  private final List<JavaFileObject> files = new ArrayList<>();
  private final Map<String, Code> types = new LinkedHashMap<>();
  private final Parts given;
  private final String page;
  private String imports;
  private String scope;

  private Sources(Page page, String given) {
    this.page = "page_" + page.name().replace('-', '_');
    this.given = Parts.of(new Code(1, given));
    imports = IMPORTS + inOneLine(this.given.imports());
    this.given
        .types()
        .forEach((name, type) -> types.put(name, new Code(1, inOneLine(List.of(type)))));
  }

  static List<JavaFileObject> of(Page page, String given) {
    Sources sources = new Sources(page, given);
    page.snippets().forEach(sources::add);
    return sources.files;
  }

  private void add(Code snippet) {
    if (snippet.text().contains("\npackage ")) {
      String name = snippet.text().replaceAll("(?s).*\npackage ([\\w.]+);.*", "$1");
      String text = snippet.text().replace("@Observable", "@dev.heed.annotation.Observable");
      file(name + ".package-info", "\n".repeat(snippet.line() - 1) + text + imports);
      return;
    }
    Parts parts = Parts.of(snippet);
    imports += inOneLine(parts.imports()).replace("import dev.heed.annotation.Observable;", "");
    if (scope == null || !parts.types().isEmpty()) {
      types.putAll(parts.types());
      scope = page + ".from" + snippet.line();
      type("Types", "", types.values().stream().sorted(comparingInt(Code::line)).toList(), "");
      String fields = inOneLine(given.body()) + inOneLine(given.members());
      type("Given", "abstract class Given { " + fields, List.of(), "}");
    }
    String name = "At" + snippet.line();
    type(name, "abstract class %s extends Given {".formatted(name), parts.members(), "}");
    type(
        name + "Body",
        "abstract class %1$sBody extends %1$s { void run() throws Exception {".formatted(name),
        parts.body(),
        "}}");
  }

  private void type(String name, String opening, List<Code> pieces, String closing) {
    StringBuilder text = new StringBuilder();
    text.append("package %s; import dev.heed.Observable; %s %s".formatted(scope, imports, opening));
    for (Code piece : pieces) {
      int line = 1 + (int) text.chars().filter(c -> c == '\n').count();
      text.append("\n".repeat(Math.max(0, piece.line() - line))).append(piece.text());
    }
    text.append('\n').append(closing);
    file(
        scope + "." + name,
        text.toString()
            .replaceAll("(?m)^public (?=class|record|interface|final class)", "")
            .replaceAll("@Observable\\b", "@dev.heed.annotation.Observable"));
  }

  private void file(String name, String text) {
    files.add(JavaFileObjects.forSourceString(name, text));
  }

  private static String inOneLine(List<Code> pieces) {
    return pieces.stream()
        .map(piece -> piece.text().replaceAll("(?m)(^|\\s)//.*", "").replace('\n', ' '))
        .collect(joining());
  }
}
