package dev.heed.stress;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.ListenerOptions;
import dev.heed.ObservableInt;
import dev.heed.Scheduler;
import dev.heed.tools.External;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What only a JVM of its own can show. */
class OwnJvmTest {
  /** A quarter of a byte for each cycle. */
  private static final long NOTHING = 250_000;

  @TempDir Path folder;

  @ParameterizedTest
  @Tag("long")
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "LEAK_ONE_OBJECT_IN_TEN")
  void millionCycles_leaveNothingBehind(Cycles cycle) throws Exception {
    assertThat(Long.parseLong(run(Cycles.class, cycle.name()))).isLessThan(NOTHING);
  }

  @Test
  @Tag("long")
  void smallLeak_isNoticed() throws Exception {
    assertThat(Long.parseLong(run(Cycles.class, Cycles.LEAK_ONE_OBJECT_IN_TEN.name())))
        .isGreaterThan(NOTHING);
  }

  @Test
  void noLibraryThread_keepsTheJvmAlive() throws Exception {
    assertThat(run(LeavesTimersRunning.class, "")).isEqualTo("main returns");
  }

  /** Returns from main with a clock that ticks, a timer that waits and a task that blocks. */
  static final class LeavesTimersRunning {
    private LeavesTimersRunning() {}

    public static void main(String[] args) {
      CompletableFuture<Boolean> blocking = new CompletableFuture<>();
      External.now(Duration.ofMillis(5)).onChange(change -> {});
      ObservableInt count = Heed.observable(0);
      count.onChange(ListenerOptions.defaults().debounce(Duration.ofDays(1)), change -> {});
      Scheduler.system()
          .schedule(
              Duration.ZERO,
              () -> {
                blocking.complete(true);
                new CompletableFuture<>().join();
              });
      count.set(1);
      blocking.join();
      System.out.println("main returns");
    }
  }

  private String run(Class<?> main, String argument) throws Exception {
    Path output = folder.resolve("output");
    Path errors = folder.resolve("errors");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:+UseSerialGC",
                // Or a full collection may leave dead objects in place, to save moving the others.
                "-XX:MarkSweepDeadRatio=0",
                "-cp",
                System.getProperty("java.class.path"),
                main.getName(),
                argument)
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile())
            .start();
    try {
      assertThat(process.waitFor(Crew.PATIENCE_SECONDS, TimeUnit.SECONDS)).as("has ended").isTrue();
      assertThat(process.exitValue()).as("%s", Files.readString(errors)).isZero();
      return Files.readString(output).strip();
    } finally {
      process.destroyForcibly();
    }
  }
}
