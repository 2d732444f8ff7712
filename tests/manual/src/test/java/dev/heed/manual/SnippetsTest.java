package dev.heed.manual;

import static com.google.testing.compile.Compiler.javac;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.testing.compile.JavaFileObjects;
import dev.heed.processor.HeedProcessor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every Java snippet in the manual compiles. What a page takes for granted is declared in {@code
 * src/test/given/<page>.jsh}, and other packages that it names are in the folder {@code <page>}.
 */
class SnippetsTest {
  private static final Path GIVEN = Path.of("src/test/given");

  static Stream<Page> pages() throws IOException {
    return Page.all().stream().filter(page -> !page.snippets().isEmpty());
  }

  @ParameterizedTest
  @MethodSource("pages")
  void snippets_compile(Page page) throws IOException {
    assertThat(errors(page)).isEmpty();
  }

  @Test
  void wrongSnippet_isNamedByItsLine() throws IOException {
    String markdown =
        """
        # A page

        ```java
        @Observable record Pen(int width) {}

        var pen = ObservablePen.of(new Pen(1));   // a comment
        pen.colour().get();
        ```
        """;

    assertThat(errors(Page.parse(Path.of("pens.md"), markdown)))
        .singleElement()
        .asString()
        .startsWith("pens.md:7: cannot find symbol");
  }

  private static List<String> errors(Page page) throws IOException {
    Path given = GIVEN.resolve(page.name() + ".jsh");
    List<JavaFileObject> files =
        new ArrayList<>(Sources.of(page, Files.exists(given) ? Files.readString(given) : ""));
    if (Files.exists(GIVEN.resolve(page.name()))) {
      try (Stream<Path> others = Files.walk(GIVEN.resolve(page.name()))) {
        for (Path file : others.filter(Files::isRegularFile).toList()) {
          files.add(JavaFileObjects.forResource(file.toUri().toURL()));
        }
      }
    }
    return javac().withProcessors(new HeedProcessor()).compile(files).errors().stream()
        .map(
            error ->
                "%s.md:%d: %s"
                    .formatted(page.name(), error.getLineNumber(), error.getMessage(Locale.ROOT)))
        .toList();
  }
}
