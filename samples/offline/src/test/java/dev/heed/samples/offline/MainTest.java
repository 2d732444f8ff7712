package dev.heed.samples.offline;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  /** In a JVM of its own, and on the module path. */
  @Test
  void offlineEdits_outliveARestart_andMergeWithThoseOfAnotherDevice(@TempDir Path directory)
      throws Exception {
    Path output = directory.resolve("output.txt");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--module-path=" + System.getProperty("java.class.path"),
                "--module=dev.heed.samples.offline/" + Main.class.getName(),
                directory.toString())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    boolean ended = process.waitFor(2, MINUTES);
    process.destroyForcibly();

    assertThat(Files.readAllLines(output))
        .endsWith(
            "Laptop, online: [[ ] Buy milk], 0 pending",
            "Laptop, offline: [[ ] Buy oat milk, [ ] Water the plants], 2 pending",
            "Laptop, restarted: [[ ] Buy oat milk, [ ] Water the plants], 2 pending",
            "Phone, meanwhile: [[x] Buy milk], 0 pending",
            "Laptop, online again: [[x] Buy oat milk, [ ] Water the plants], 0 pending",
            "Phone, in the end: [[x] Buy oat milk, [ ] Water the plants], 0 pending");
    assertThat(ended).as("the program ends by itself").isTrue();
  }
}
