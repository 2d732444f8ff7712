package dev.heed.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples in docs/toolkit.md compile, and print what their comments say. */
class ToolkitExamplesTest {
  private static final String IMPORTS =
      """
      import dev.heed.*;
      import dev.heed.annotation.Key;
      import dev.heed.annotation.Observable;
      import dev.heed.spi.*;
      import dev.heed.tools.*;
      import java.time.*;
      import java.util.*;
      import java.util.concurrent.*;
      import java.util.function.*;
      """;

  @TempDir Path folder;

  @Test
  void examples_printWhatTheySay() throws Exception {
    String manual = Files.readString(Path.of("../../docs/toolkit.md"));
    List<String> blocks = find("(?s)```java\\R(.*?)```", manual);
    String[] modelAndState = blocks.get(0).split("\\R", 2);
    StringBuilder source = new StringBuilder(IMPORTS + modelAndState[0]);
    source.append("\npublic class Manual { public static void run() {\n");
    for (String example : blocks.subList(1, blocks.size())) {
      source.append("{").append(modelAndState[1]).append(example).append("}\n");
    }

    compile(source + "}}");

    assertThat(run()).isNotEmpty().containsExactlyElementsOf(find("// prints: (.*)", manual));
  }

  private void compile(String source) throws Exception {
    String file = Files.writeString(folder.resolve("Manual.java"), source).toString();
    String classPath = System.getProperty("java.class.path");
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    assertThat(
            javac.run(
                System.out,
                System.err,
                "-cp",
                classPath,
                "-processorpath",
                classPath,
                "-d",
                folder.toString(),
                file))
        .as("javac's exit code")
        .isZero();
  }

  private List<String> run() throws Exception {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream console = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    var handler = Heed.setErrorHandler(error -> error.printStackTrace(System.out));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      loader.loadClass("Manual").getMethod("run").invoke(null);
    } finally {
      System.setOut(console);
      Heed.setErrorHandler(handler);
    }
    return printed.toString(UTF_8).lines().toList();
  }

  private static List<String> find(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }
}
