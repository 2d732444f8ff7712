package dev.heed.processor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.junit.jupiter.api.DynamicTest;

/** What a {@link Build} said and wrote. */
record Outcome(
    boolean succeeded,
    List<Message> messages,
    String log,
    Path classes,
    Path generated,
    List<Path> classPath) {

  record Message(Diagnostic.Kind kind, String file, long line, String text) {
    static Message of(Diagnostic<? extends JavaFileObject> diagnostic) {
      JavaFileObject source = diagnostic.getSource();
      return new Message(
          diagnostic.getKind(),
          source == null ? "" : new File(source.getName()).getName(),
          diagnostic.getLineNumber(),
          diagnostic.getMessage(Locale.ROOT));
    }

    @Override
    public String toString() {
      return "\n" + file + ":" + line + ": " + kind + ": " + text;
    }
  }

  /** The errors and warnings. */
  List<Message> complaints() {
    return messages.stream().filter(message -> message.kind() != Diagnostic.Kind.NOTE).toList();
  }

  Outcome assertClean() {
    assertThat(complaints()).isEmpty();
    assertThat(succeeded).as(log).isTrue();
    return this;
  }

  /** The generated sources by file name. */
  Map<String, String> wrappers() throws IOException {
    Map<String, String> result = new TreeMap<>();
    for (Path file : Build.javaFiles(generated)) {
      result.put(generated.relativize(file).toString().replace('\\', '/'), Files.readString(file));
    }
    return result;
  }

  /** A test for each public static method of a compiled class. */
  Stream<DynamicTest> checks(String className) {
    return checkMethods(className).stream()
        .map(
            method ->
                DynamicTest.dynamicTest(className + "." + method.getName(), () -> call(method)));
  }

  /** Runs each public static method of a compiled class. There must be one. */
  void runChecks(String className) {
    assertThat(checkMethods(className)).isNotEmpty().allSatisfy(Outcome::callUnchecked);
  }

  private List<Method> checkMethods(String className) {
    URL[] path =
        Stream.concat(Stream.of(classes), classPath.stream()).map(Outcome::url).toArray(URL[]::new);
    try {
      Class<?> type = new URLClassLoader(path, Outcome.class.getClassLoader()).loadClass(className);
      return Arrays.stream(type.getMethods())
          .filter(method -> java.lang.reflect.Modifier.isStatic(method.getModifiers()))
          .filter(method -> method.getReturnType() == void.class)
          .sorted(Comparator.comparing(Method::getName))
          .toList();
    } catch (ClassNotFoundException e) {
      throw new AssertionError(messages.toString(), e);
    }
  }

  private static void call(Method method) throws Throwable {
    try {
      method.invoke(null);
    } catch (InvocationTargetException e) {
      throw e.getCause();
    }
  }

  private static void callUnchecked(Method method) {
    try {
      call(method);
    } catch (Throwable e) {
      throw new AssertionError(method.getName() + ": " + e, e);
    }
  }

  private static URL url(Path path) {
    try {
      return path.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new AssertionError(e);
    }
  }
}
