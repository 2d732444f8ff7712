package dev.heed.processor;

import dev.heed.processor.RandomTypes.Sample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles made-up models and sets every component. {@code -Dheed.seeds=N} makes up more. */
class RandomModelsTest {
  private static final long SEEDS = Long.getLong("heed.seeds", 1);
  private static final int PACKAGES = 20;
  private static final int MODELS = 4;

  static Stream<Arguments> runs() {
    return LongStream.rangeClosed(1, SEEDS)
        .boxed()
        .flatMap(
            seed -> Stream.of(Compiler.values()).map(compiler -> Arguments.of(compiler, seed)));
  }

  @ParameterizedTest
  @MethodSource("runs")
  void everyComponent_isSetThroughItsWrapper(Compiler compiler, long seed, @TempDir Path folder) {
    Random random = new Random(seed * 31 + compiler.name().hashCode());
    Build build = new Build(compiler, folder).fixture("random");
    for (int p = 0; p < PACKAGES; p++) {
      List<Sample> earlier = new ArrayList<>();
      StringBuilder checks = new StringBuilder();
      for (String name : RandomModel.some(random, RandomModel.TYPE_NAMES, MODELS)) {
        String pkg = (random.nextInt(4) == 0 ? "other" : "own") + p;
        RandomModel model = new RandomModel(random, pkg, name, List.copyOf(earlier));
        build.source(model.path(), model.source());
        checks.append(
            "public static void model%d() {\n%s}\n".formatted(earlier.size(), model.checks()));
        earlier.add(model.asType());
      }
      build.source(
          "Checks" + p + ".java",
          "@SuppressWarnings({\"all\", \"rawtypes\", \"unchecked\"}) public class Checks%d {\n%s}"
              .formatted(p, checks));
    }

    Outcome outcome = build.run().assertClean();

    IntStream.range(0, PACKAGES).forEach(p -> outcome.runChecks("Checks" + p));
  }

  @ParameterizedTest
  @EnumSource
  void hundredComponents_areEachSet(Compiler compiler, @TempDir Path folder) {
    List<Integer> all = IntStream.range(0, 100).boxed().toList();
    Function<String, String> each =
        form ->
            all.stream()
                .map(i -> form.replace("#", i.toString()))
                .collect(Collectors.joining(", "));
    String source =
        """
        @dev.heed.annotation.Observable public record Wide(%s) {
          public static void check() {
            var wide = ObservableWide.of(new Wide(%s));
            java.util.List.of(%s).forEach(component -> component.increment(1000));
            org.assertj.core.api.Assertions.assertThat(wide.get()).isEqualTo(new Wide(%s));
          }
        }
        """
            .formatted(
                each.apply("int c#"),
                each.apply("#"),
                each.apply("wide.c#()"),
                each.apply("1000 + #"));

    new Build(compiler, folder)
        .fixtureLibraries()
        .source("Wide.java", source)
        .run()
        .assertClean()
        .runChecks("Wide");
  }
}
