package dev.heed.samples.board;

import static java.util.concurrent.TimeUnit.MINUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
  @Test
  void everyVoteCounts_andEachCardGetsOneOwner(@TempDir Path directory) throws Exception {
    Path output = directory.resolve("output.txt");
    Path errors = directory.resolve("errors.txt");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process board =
        new ProcessBuilder(java, "-cp", System.getProperty("java.class.path"), Main.class.getName())
            .redirectError(errors.toFile())
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(board.waitFor(3, MINUTES)).as("the program ends by itself").isTrue();
    } finally {
      // Gently, so that it stops its server.
      board.destroy();
    }

    assertThat(Files.readAllLines(output))
        .as(Files.readString(errors))
        .isIn(
            story("Laptop took Write, and Phone took Review", "Laptop", "Phone"),
            story("Laptop took Review, and Phone took Write", "Phone", "Laptop"));
  }

  private static List<String> story(String race, String writer, String reviewer) {
    String end = "[Write (%s, 0 votes), Review (%s, 100 votes)]".formatted(writer, reviewer);
    return List.of(
        "Phone sees [Write (open, 0 votes), Review (open, 0 votes)]",
        "Laptop sees [Write (open, 0 votes), Review (open, 100 votes)]",
        race,
        "Laptop sees " + end,
        "Phone sees " + end);
  }
}
