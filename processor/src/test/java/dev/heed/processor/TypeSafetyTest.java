package dev.heed.processor;

import static com.google.testing.compile.CompilationSubject.assertThat;
import static com.google.testing.compile.Compiler.javac;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.JavaFileObjects;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What must not compile against a wrapper, each beside a twin that does. */
class TypeSafetyTest {
  private static final String PROGRAM =
      """
      import dev.heed.Heed;
      import dev.heed.annotation.Derived;
      import dev.heed.annotation.Key;
      import dev.heed.annotation.Observable;
      import java.util.List;
      import java.util.Map;
      import java.util.Optional;
      import java.util.Set;

      @Observable record Todo(@Key long id, String title, boolean done) {
        @Derived String label() { return title; }
      }
      @Observable record App(int size, Todo first, List<Todo> todos, Map<String, Todo> named, Set<String> tags, Optional<Todo> pinned) {}

      class Program {
        void run(ObservableApp app, ObservableApp.View view, Todo todo) {
      """;

  private record Pair(String wrong, String right) {}

  private static final List<Pair> PAIRS =
      List.of(
          new Pair("app.size().set(\"big\");", "app.size().set(1);"),
          new Pair("app.first().title().toggle();", "app.first().done().toggle();"),
          new Pair("app.frist();", "app.first();"),
          new Pair("app.assign(p -> p.colour(1));", "app.assign(p -> p.size(1));"),
          new Pair("app.assign(p -> p.first(\"a\"));", "app.assign(p -> p.first(todo));"),
          new Pair("app.first().assign(p -> p.id(1));", "app.first().assign(p -> p.done(true));"),
          new Pair("app.todos().byKey(\"7\");", "app.todos().byKey(7L);"),
          new Pair("app.first().id().set(1L);", "app.first().id().get();"),
          new Pair("app.first().label().set(\"a\");", "app.first().label().get();"),
          new Pair("Heed.computed(() -> 1).set(2);", "Heed.computed(() -> 1).get();"),
          new Pair("app.size().asReadonly().set(1);", "app.size().asReadonly().get();"),
          new Pair("app.asReadonly().set(app.get());", "app.set(app.asReadonly().get());"),
          new Pair("view.assign(p -> {});", "app.assign(p -> {});"),
          new Pair("view.size().increment();", "app.size().increment();"),
          new Pair("view.first().delete();", "app.first().delete();"),
          new Pair("view.todos().add(todo);", "app.todos().add(todo);"),
          new Pair(
              "view.todos().byKey(7L).done().set(true);", "view.todos().byKey(7L).done().get();"),
          new Pair("view.named().at(\"a\").set(todo);", "view.named().at(\"a\").get();"),
          new Pair("view.tags().add(\"a\");", "view.tags().contains(\"a\");"),
          new Pair(
              "view.pinned().value().title().set(\"a\");", "view.pinned().value().title().get();"),
          new Pair("ObservableApp.wrap(view);", "ObservableApp.view(view);"));

  @Test
  void rightCalls_compile() {
    assertThat(compile(program(Pair::right))).succeededWithoutWarnings();
  }

  @TestFactory
  Stream<DynamicTest> wrongCall_failsOnItsLine() {
    JavaFileObject program = program(Pair::wrong);
    Compilation result = compile(program);
    long firstLine = PROGRAM.lines().count() + 1;
    return IntStream.range(0, PAIRS.size())
        .mapToObj(
            i ->
                DynamicTest.dynamicTest(
                    PAIRS.get(i).wrong(),
                    () ->
                        assertThat(result)
                            .hadErrorContainingMatch("incompatible types|cannot find symbol")
                            .inFile(program)
                            .onLine(firstLine + i)));
  }

  private static JavaFileObject program(Function<Pair, String> side) {
    return JavaFileObjects.forSourceString(
        "Program", PROGRAM + PAIRS.stream().map(side).collect(Collectors.joining("\n")) + "\n}}");
  }

  private static Compilation compile(JavaFileObject source) {
    return javac().withProcessors(new HeedProcessor()).compile(source);
  }
}
