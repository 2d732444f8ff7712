package dev.heed.samples.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.heed.Heed;
import dev.heed.persist.Persistence;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.JsonNode;

class MainTest {
  @TempDir Path directory;

  @Test
  void settingsAndEditsByHand_outliveEachRun() throws Exception {
    Path file = directory.resolve("settings.json");
    assertThat(run("a.txt")).contains("theme=LIGHT, fontSize=14, recent=[a.txt], runs=1");

    Files.writeString(file, Files.readString(file).replace("LIGHT", "dark"));
    assertThat(run("b.txt")).contains("theme=DARK, fontSize=14, recent=[b.txt, a.txt], runs=2");

    String wrong = Files.readString(file).replace("\"fontSize\": 14", "\"fontSize\": 1.5");
    Files.writeString(file, wrong);
    assertThat(run("c.txt")).contains("settings.json, line 3: fontSize: expected a whole number");
    assertThat(file).hasContent(wrong);
  }

  /** In a JVM of its own, and on the module path. */
  private String run(String document) throws Exception {
    List<String> modules = new ArrayList<>();
    for (Class<?> member :
        List.of(
            Main.class,
            Heed.class,
            Persistence.class,
            JsonNode.class,
            JsonParser.class,
            JsonProperty.class)) {
      modules.add(
          Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--module-path=" + String.join(File.pathSeparator, modules),
                "--module=dev.heed.samples.settings/" + Main.class.getName(),
                directory.toString(),
                document)
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    process.waitFor();
    return output;
  }
}
