package dev.heed.processor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.processor.Outcome.Message;
import dev.heed.processor.read.Problem;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.Filer;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The text and the line of each diagnostic. In a fixture, {@code // error: text} expects a message
 * that starts with the text on the line below.
 */
class DiagnosticsTest {
  private static final Pattern MARK = Pattern.compile("\\s*// (error|note): (.*)");

  private static final String MODEL =
      """
      package p;
      @dev.heed.annotation.Observable
      public record Item(int n) {}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"misuse", "unresolved"})
  void javac_reportsEachProblemOnItsLine(String fixture) throws IOException {
    Outcome outcome = new Build(Compiler.JAVAC, folder).fixture(fixture).run();

    assertReports(outcome, fixture, true);
  }

  /** ecj gives no position to a message about a record, or to one within an annotation's array. */
  @ParameterizedTest
  @ValueSource(strings = {"misuse", "unresolved"})
  void ecj_reportsEachProblem(String fixture) throws IOException {
    Outcome outcome = new Build(Compiler.ECJ, folder).fixture(fixture).run();

    assertReports(outcome, fixture, false);
  }

  @Test
  void badModel_stopsOnlyThoseThatNeedIt() throws IOException {
    Outcome outcome = new Build(Compiler.JAVAC, folder).fixture("misuse").run();

    assertThat(outcome.wrappers().keySet())
        .contains("misuse/ObservableKinds_Fine.java")
        .noneMatch(name -> name.contains("Bystander"));
  }

  @Test
  void includeThatNeverResolves_isReportedOnTheClass() {
    Outcome outcome =
        new Build(Compiler.JAVAC, folder)
            .source("A.java", "@dev.heed.annotation.Observable.Include(\nNever.class) class A {}")
            .run();

    assertOnly(outcome, 2, "Cannot observe an included model: @Observable.Include uses a type,");
  }

  @Test
  void modelCompiledWithoutItsWrapper_isReportedWhereItIsUsed() {
    Outcome library =
        new Build(Compiler.JAVAC, folder.resolve("a"))
            .source("p/Item.java", MODEL)
            .processors()
            .run();

    Outcome outcome =
        new Build(Compiler.JAVAC, folder.resolve("b"))
            .library(library.classes())
            .source("Box.java", "@dev.heed.annotation.Observable record Box(\np.Item item) {}")
            .run();

    assertOnly(
        outcome,
        2,
        "Cannot observe Box: item uses p.Item, which was compiled without its wrapper"
            + " ObservableItem. Run Heed's processor where it is compiled, or name it in"
            + " @Observable.Include on this package.");
  }

  @Test
  void classWithoutParameterNames_isNotGuessedAt() {
    Outcome library =
        new Build(Compiler.JAVAC, folder.resolve("a"))
            .source(
                "P.java",
                "final class P { final int x, y; P(int y, int x) { this.x = x; this.y = y; } }")
            .run();

    Outcome outcome =
        new Build(Compiler.JAVAC, folder.resolve("b"))
            .library(library.classes())
            .source("A.java", "@dev.heed.annotation.Observable.Include(P.class) class A {}")
            .run();

    assertOnly(outcome, 1, "Cannot observe P: the field x cannot be restored");
  }

  /** Before JDK 25 there are no compact source files, and the compiler refuses one itself. */
  @Test
  void modelInACompactSourceFile_isReported() {
    Outcome outcome =
        new Build(Compiler.JAVAC, folder)
            .options("--release", Integer.toString(Runtime.version().feature()))
            .source("App.java", "void main() {}\n@dev.heed.annotation.Observable record Todo() {}")
            .run();

    if (Runtime.version().feature() >= 25) {
      assertOnly(outcome, 2, "Cannot observe Todo: it is in a compact source file, whose types");
    } else {
      assertThat(outcome.succeeded()).isFalse();
    }
  }

  @Test
  void outdatedWrapperAmongTheSources_isReported() {
    Outcome first = new Build(Compiler.JAVAC, folder).source("p/Item.java", MODEL).run();

    Outcome outcome =
        new Build(Compiler.JAVAC, folder)
            .source("p/Item.java", MODEL.replace("int n", "long n"))
            .files(Build.javaFiles(first.generated()))
            .run();

    assertOnly(
        outcome,
        3,
        "Cannot observe Item: the compiler was given an outdated p.ObservableItem and does not let"
            + " it be replaced. Delete that file, and leave generated files out of the compiler's"
            + " input.");
  }

  @Test
  void failureToWrite_isReportedOnTheModel() {
    assertOnly(
        compileWithFilerThatThrows(new IOException("disk full")),
        3,
        "Cannot write the wrapper of Item: disk full. Check the folder for generated sources.");
  }

  @Test
  void unexpectedException_isReportedOnTheModel() {
    assertOnly(
        compileWithFilerThatThrows(new IllegalStateException("odd")),
        3,
        "Cannot observe Item: Heed's processor failed with java.lang.IllegalStateException: odd."
            + " Fix any other errors first; if this one stays, report it with the model's source.");
  }

  @ParameterizedTest
  @EnumSource
  void problem_isInTheManual(Problem problem) throws IOException {
    assertThat(Files.readString(Path.of("../docs/diagnostics.md")))
        .containsPattern(pattern(problem));
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"COMPACT_SOURCE", "MISSING_WRAPPER", "STALE_WRAPPER", "CANNOT_WRITE", "INTERNAL"})
  void problemWithoutATestAbove_isQuotedInFullByAFixture(Problem problem) throws IOException {
    List<Message> expected = new ArrayList<>(expected("misuse"));
    expected.addAll(expected("unresolved"));

    assertThat(expected).anyMatch(message -> pattern(problem).matcher(message.text()).matches());
  }

  private static Pattern pattern(Problem problem) {
    return Pattern.compile(Pattern.quote(problem.text()).replace("%s", "\\E.*\\Q"));
  }

  private Outcome compileWithFilerThatThrows(Exception failure) {
    Object broken =
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {Filer.class},
            (proxy, method, arguments) -> {
              throw failure;
            });
    return new Build(Compiler.JAVAC, folder)
        .source("p/Item.java", MODEL)
        .processors(Intercepted.heed(filer -> (Filer) broken))
        .run();
  }

  private static void assertOnly(Outcome outcome, int line, String start) {
    assertThat(outcome.succeeded()).isFalse();
    assertThat(fromHeed(outcome))
        .singleElement()
        .satisfies(
            message -> {
              assertThat(message.text()).startsWith(start);
              assertThat(message.line()).isEqualTo(line);
            });
  }

  private static void assertReports(Outcome outcome, String fixture, boolean lines)
      throws IOException {
    List<Message> unexpected = new ArrayList<>(fromHeed(outcome));
    List<Message> missing = new ArrayList<>();
    for (Message expected : expected(fixture)) {
      unexpected.stream()
          .filter(m -> m.text().startsWith(expected.text()) && m.kind() == expected.kind())
          .filter(m -> !lines || (m.line() == expected.line() && m.file().equals(expected.file())))
          .findFirst()
          .ifPresentOrElse(unexpected::remove, () -> missing.add(expected));
    }
    assertThat(unexpected).as("missing: %s", missing).isEmpty();
    assertThat(missing).isEmpty();
    assertThat(outcome.succeeded()).isFalse();
    assertThat(outcome.messages()).noneMatch(message -> message.file().startsWith("Observable"));
  }

  private static List<Message> fromHeed(Outcome outcome) {
    return outcome.messages().stream()
        .filter(m -> m.text().matches("(Cannot observe|Cannot write the|The wrapper of) .*"))
        .toList();
  }

  private static List<Message> expected(String fixture) throws IOException {
    List<Message> result = new ArrayList<>();
    for (Path file : Build.javaFiles(Build.fixtures(fixture))) {
      List<String> lines = Files.readAllLines(file);
      for (int i = 0; i < lines.size(); i++) {
        Matcher mark = MARK.matcher(lines.get(i));
        if (mark.matches()) {
          Diagnostic.Kind kind = Diagnostic.Kind.valueOf(mark.group(1).toUpperCase(Locale.ROOT));
          result.add(new Message(kind, file.getFileName().toString(), i + 2, mark.group(2)));
        }
      }
    }
    return result;
  }
}
