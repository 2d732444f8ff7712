package dev.heed.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Compiles the fixtures under {@code models/} once with each compiler. Each public static method in
 * them is a test of the wrappers.
 */
class ModelsTest {
  private static final Map<Compiler, Outcome> OUTCOMES = new EnumMap<>(Compiler.class);

  @BeforeAll
  static void compile(@TempDir Path folder) {
    for (Compiler compiler : Compiler.values()) {
      OUTCOMES.put(
          compiler, new Build(compiler, folder.resolve(compiler.name())).fixture("models").run());
    }
  }

  @ParameterizedTest
  @EnumSource
  void fixtures_compileWithoutAWarning(Compiler compiler) {
    OUTCOMES.get(compiler).assertClean();
  }

  @TestFactory
  Stream<DynamicContainer> wrappers_work() {
    Path root = Build.fixtures("models");
    List<String> classes =
        Build.javaFiles(root).stream()
            .map(file -> root.relativize(file).toString().replace(File.separatorChar, '.'))
            .map(name -> name.substring(0, name.length() - ".java".length()))
            .filter(name -> !name.endsWith("package-info"))
            .toList();
    return OUTCOMES.entrySet().stream()
        .map(
            entry ->
                DynamicContainer.dynamicContainer(
                    entry.getKey().name(), classes.stream().flatMap(entry.getValue()::checks)));
  }

  @Test
  void output_dependsOnNeitherTheOrderOfFilesNorTheLocale(@TempDir Path folder) throws IOException {
    List<Path> files = new ArrayList<>(Build.javaFiles(Build.fixtures("models")));
    Collections.reverse(files);
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      Outcome again =
          new Build(Compiler.JAVAC, folder)
              .files(files)
              .fixtureLibraries()
              .options("-proc:only")
              .run();
      assertThat(again.wrappers()).isNotEmpty().isEqualTo(OUTCOMES.get(Compiler.JAVAC).wrappers());
    } finally {
      Locale.setDefault(before);
    }
  }
}
