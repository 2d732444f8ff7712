package dev.heed.processor;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.heed.Heed;
import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import org.assertj.core.api.Assertions;
import org.jspecify.annotations.Nullable;

/** One run of a compiler over files in a folder, with Heed's runtime on the class path. */
final class Build {
  private final Compiler compiler;
  private final Path folder;
  private final List<Path> sources = new ArrayList<>();
  private final List<Path> classPath = new ArrayList<>(List.of(locate(Heed.class)));
  private final List<String> options = new ArrayList<>();
  private final List<String> classNames = new ArrayList<>();
  private List<Path> modulePath = List.of();
  private List<Processor> processors = List.of(new HeedProcessor());

  Build(Compiler compiler, Path folder) {
    this.compiler = compiler;
    this.folder = folder;
  }

  /** The jar or folder that holds {@code type}. */
  static Path locate(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }

  static Path fixtures(String name) {
    return locate(Build.class).resolve(name);
  }

  static List<Path> javaFiles(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".java")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Adds the sources in a folder of the test resources, and the libraries that they use. */
  Build fixture(String name) {
    return files(javaFiles(fixtures(name))).fixtureLibraries();
  }

  Build fixtureLibraries() {
    return library(Nullable.class).library(Assertions.class).library(JsonIgnore.class);
  }

  Build files(List<Path> files) {
    sources.addAll(files);
    return this;
  }

  Build source(String path, String text) {
    Path file = folder.resolve("src").resolve(path);
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return files(List.of(file));
  }

  Build library(Class<?> member) {
    return library(locate(member));
  }

  Build library(Path path) {
    classPath.add(path);
    return this;
  }

  /** Uses modules in place of the class path. */
  Build modulePath(Path... modules) {
    classPath.clear();
    modulePath = List.of(modules);
    return this;
  }

  /** Has a compiled class processed again, as Gradle's incremental build does. */
  Build reprocess(String className) {
    classNames.add(className);
    return this;
  }

  Build options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  Build processors(Processor... all) {
    processors = List.of(all);
    return this;
  }

  Outcome run() {
    JavaCompiler tool = compiler.create();
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = tool.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      Path classes = Files.createDirectories(folder.resolve("classes"));
      Path generated = Files.createDirectories(folder.resolve("generated"));
      List<String> all = new ArrayList<>(compiler.options());
      all.addAll(
          List.of("-encoding", "UTF-8", "-d", classes.toString(), "-s", generated.toString()));
      all.addAll(
          classPath.isEmpty()
              ? List.of("--module-path", join(modulePath))
              : List.of("-classpath", join(classPath)));
      all.addAll(options);
      if (processors.isEmpty()) {
        all.add("-proc:none");
      }
      StringWriter log = new StringWriter();
      JavaCompiler.CompilationTask task =
          tool.getTask(
              log,
              files,
              diagnostics,
              all,
              classNames.isEmpty() ? null : classNames,
              files.getJavaFileObjectsFromFiles(sources.stream().map(Path::toFile).toList()));
      task.setProcessors(processors);
      boolean succeeded = task.call();
      return new Outcome(
          succeeded,
          diagnostics.getDiagnostics().stream().map(Outcome.Message::of).toList(),
          log.toString(),
          classes,
          generated,
          List.copyOf(classPath));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String join(List<Path> paths) {
    return paths.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }
}
