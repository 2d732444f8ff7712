package dev.heed.sync.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.heed.Heed;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code -Dseed=N} replays one seed, and {@code -Dseeds=N} runs more or fewer. */
class SimulationTest {
  @Test
  void allConverge_andNoEditIsLostUnreportedOrAppliedTwice() {
    int first = Integer.getInteger("seed", 0);
    int count = Integer.getInteger("seed") != null ? 1 : Integer.getInteger("seeds", 1000);
    for (int seed = first; seed < first + count; seed++) {
      World world = new World(seed, null);
      try {
        run(world);
      } catch (AssertionError | RuntimeException failure) {
        String trace = String.join("\n", world.trace());
        throw new AssertionError(
            "Replay with -Dseed=%d (%s): %s\n%s".formatted(seed, world.mode, failure, trace),
            failure);
      }
    }
  }

  @Test
  void aSeedReplaysExactly() {
    for (int seed = 0; seed < World.Mode.values().length; seed++) {
      assertThat(run(new World(seed, null)).trace())
          .hasSizeGreaterThan(100)
          .isEqualTo(run(new World(seed, null)).trace());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "A_RESEND_GETS_A_NEW_KEY, edits applied twice",
    "PENDING_EDITS_ARE_NOT_STORED, edits lost without a report",
    "VERSIONS_ARE_NOT_SENT, edits lost without a report"
  })
  void aPlantedFaultIsCaught(World.Fault fault, String finding) {
    assertThat(
            IntStream.range(0, 100)
                .mapToObj(seed -> catchThrowable(() -> run(new World(seed, fault))))
                .anyMatch(failure -> failure != null && failure.getMessage().contains(finding)))
        .isTrue();
  }

  private static World run(World world) {
    List<Throwable> errors = new ArrayList<>();
    var handler = Heed.setErrorHandler(errors::add);
    try {
      world.run();
    } finally {
      Heed.setErrorHandler(handler);
    }
    assertThat(errors).allMatch(error -> "The disk is full.".equals(error.getMessage()));
    return world;
  }
}
