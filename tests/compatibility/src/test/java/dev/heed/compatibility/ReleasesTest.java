package dev.heed.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's Heed under the program that was kept of each release, and the data that it stored. */
class ReleasesTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path work;

  static List<Path> releases() throws IOException {
    return filesIn(Path.of("releases"));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void oldBinary_findsEveryMemberThatItNames(Path release) throws Exception {
    Path jar = release.resolve("program.jar");
    try (URLClassLoader loader = loaderOf(jar)) {
      List<Reference> references = Reference.toHeedIn(jar);

      assertThat(references).hasSizeGreaterThan(100).allMatch(it -> it.isFoundIn(loader));
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void oldBinary_behavesAsItDid_andOpensItsData(Path release) throws Exception {
    assertThat(run(release.resolve("program.jar"), release)).isEqualTo(expected(release));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void oldSource_compiles_andBehavesAsItDid(Path release) throws Exception {
    Path classes = compile(CLASS_PATH, filesIn(release.resolve("src/kept")));

    assertThat(run(classes, release)).isEqualTo(expected(release));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void newWrapper_leadsIntoAnOldOne(Path release) throws Exception {
    Path jar = release.resolve("program.jar");
    String source =
        """
        @dev.heed.annotation.Observable
        public record Holder(java.util.List<kept.Models.Todo> todos) {
          public static String run() {
            var todo = new kept.Models.Todo(1, "milk", false);
            var holder = ObservableHolder.of(new Holder(java.util.List.of(todo)));
            holder.todos().byKey(1L).done().toggle();
            return holder.asReadonly().todos().at(0).label().get();
          }
        }
        """;
    Path file = Files.writeString(work.resolve("Holder.java"), source);
    Path classes = compile(jar + File.pathSeparator + CLASS_PATH, List.of(file));

    try (URLClassLoader loader = loaderOf(classes, jar)) {
      assertThat(loader.loadClass("Holder").getMethod("run").invoke(null)).isEqualTo("[x] milk");
    }
  }

  private Object run(Path program, Path release) throws Exception {
    Path kept = release.resolve("stored");
    Path copy = work.resolve("stored");
    try (Stream<Path> files = Files.walk(kept)) {
      for (Path file : files.toList()) {
        Files.copy(file, copy.resolve(kept.relativize(file).toString()));
      }
    }
    try (URLClassLoader loader = loaderOf(program)) {
      return loader.loadClass("kept.Program").getMethod("run", Path.class).invoke(null, copy);
    }
  }

  private Path compile(String classPath, List<Path> sources) throws IOException {
    Path classes = Files.createDirectory(work.resolve("classes"));
    List<String> arguments =
        new ArrayList<>(
            List.of("-cp", classPath, "--processor-path", CLASS_PATH, "-d", classes.toString()));
    sources.forEach(source -> arguments.add(source.toString()));
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString(StandardCharsets.UTF_8)).isZero();
    return classes;
  }

  private static List<String> expected(Path release) throws IOException {
    return Files.readAllLines(release.resolve("expected.txt"));
  }

  private static URLClassLoader loaderOf(Path... roots) throws IOException {
    URL[] urls = new URL[roots.length];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = roots[i].toUri().toURL();
    }
    return new URLClassLoader(urls, ReleasesTest.class.getClassLoader());
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
