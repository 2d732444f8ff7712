package dev.heed.benchmarks.harness;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Times a forked javac on generated records, with one annotation processor or with none. */
final class CompileProbe {
  static final List<String> LIBRARIES = List.of("heed", "plain", "record-builder");

  private static final Path TARGET = Path.of("benchmarks", "target").toAbsolutePath();
  private static final List<String> TYPES =
      List.of(
          "String",
          "int",
          "boolean",
          "List<String>",
          "long",
          "Instant",
          "double",
          "String",
          "Map<String, Integer>",
          "BigDecimal",
          "Optional<String>");

  /** How to ask for a library's code, and the name of the class that it makes of a record. */
  private record Generator(String annotation, UnaryOperator<String> className) {
    static Generator of(String library) {
      return switch (library) {
        case "heed" ->
            new Generator("@dev.heed.annotation.Observable", name -> "Observable" + name);
        case "record-builder" ->
            new Generator("@io.soabase.recordbuilder.core.RecordBuilder", name -> name + "Builder");
        case "plain" -> new Generator("", name -> name);
        default -> throw new IllegalArgumentException("There is no compile probe for " + library);
      };
    }
  }

  private CompileProbe() {}

  static void measure(Workload workload, String library, Results results)
      throws IOException, InterruptedException {
    Generator generator = Generator.of(library);
    List<String> names = IntStream.range(0, workload.size()).mapToObj(i -> "Model" + i).toList();
    Path directory = Files.createTempDirectory(TARGET, "compile");
    try {
      for (int i = 0; i < names.size(); i++) {
        Files.writeString(
            directory.resolve(names.get(i) + ".java"), source(generator, names.get(i), i));
      }
      Files.write(
          directory.resolve("sources"), names.stream().map(name -> name + ".java").toList());
      Path classes = Files.createDirectory(directory.resolve("classes"));
      List<String> javac = javac(library);

      long start = System.nanoTime();
      Command.run(directory, javac);
      double seconds = (System.nanoTime() - start) / 1e9;

      for (String name : names) {
        requireClass(classes, name);
        requireClass(classes, generator.className().apply(name));
      }
      results.add(Figure.of(workload, library, Metric.COMPILATION), seconds);
    } finally {
      delete(directory);
    }
  }

  private static String source(Generator generator, String name, int index) {
    String components =
        IntStream.range(0, 6)
            .mapToObj(i -> TYPES.get((index + i) % TYPES.size()) + " part" + i)
            .collect(Collectors.joining(", "));
    return """
        package models;

        import java.math.BigDecimal;
        import java.time.Instant;
        import java.util.List;
        import java.util.Map;
        import java.util.Optional;

        %s
        public record %s(%s) {}
        """
        .formatted(generator.annotation(), name, components);
  }

  private static List<String> javac(String library) throws IOException {
    String javac = Path.of(System.getProperty("java.home"), "bin", "javac").toString();
    List<String> command = new ArrayList<>(List.of(javac, "-d", "classes", "@sources"));
    if (library.equals("plain")) {
      command.addAll(List.of("-proc:none", "-cp", "classes"));
    } else {
      try (Stream<Path> jars = Files.list(TARGET.resolve("processors").resolve(library))) {
        String path = jars.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
        command.addAll(List.of("-processorpath", path, "-cp", path));
      }
    }
    return command;
  }

  private static void requireClass(Path classes, String name) throws IOException {
    if (!Files.exists(classes.resolve("models").resolve(name + ".class"))) {
      throw new IOException("javac succeeded, but made no class " + name + ".");
    }
  }

  private static void delete(Path directory) throws IOException {
    try (Stream<Path> paths = Files.walk(directory)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
