package dev.heed.persist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.persist.spi.Store;
import dev.heed.persist.spi.Stored;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A state is written as "version:value", so that a mixture of two shows. */
class FileCrashTest {
  private static final String NOTHING = "nothing";

  @TempDir Path scratch;

  /** The second crash falls into the recovery from the first, or into the write after that. */
  @ParameterizedTest
  @CsvSource({
    "nothing, 0:new, 1:newer",
    "0:old, 0:new, 1:newer",
    "0:old, 1:new, 1:newer",
    "0:old, 1:new, 0:newer",
    "1:old, nothing, 2:newer",
    "0:old, 1:new, nothing"
  })
  void crashBetweenAnyTwoOperations_leavesOneWholeState(String old, String next, String last)
      throws IOException {
    int first = 0;
    for (boolean firstCrashed = true; firstCrashed; first++) {
      for (int second = 0, crashes = 1; crashes > 0; second++) {
        Path directory = Files.createTempDirectory(scratch, null);
        FaultyDisk disk = new FaultyDisk();
        assertThat(crashes(directory, disk, old, Integer.MAX_VALUE)).isFalse();
        firstCrashed = crashes(directory, disk, next, first);
        List<String> allowed = new ArrayList<>(firstCrashed ? List.of(old, next) : List.of(next));
        if (second == 0) {
          assertWhole(directory, disk, allowed);
        }

        crashes = crashes(directory, disk, last, second) ? 1 : 0;
        allowed.add(last);
        assertWhole(directory, disk, crashes > 0 ? allowed : List.of(last));
      }
    }
    assertThat(first).isGreaterThan(4);
  }

  @ParameterizedTest
  @CsvSource({"0:old, 0:new", "0:old, 1:new", "nothing, 1:new"})
  void oneFailedOperation_keepsAWholeState_andTheSameStoreCanGoOn(String old, String next)
      throws IOException {
    for (int at = 0, failures = 1; failures > 0; at++) {
      Path directory = Files.createTempDirectory(scratch, null);
      FaultyDisk disk = new FaultyDisk();
      try (Store store = new FileStorage(directory, disk).open("a")) {
        assertThat(fails(store, old)).isFalse();
        int failing = disk.operations + at;
        disk.fails = operation -> operation == failing;
        failures = fails(store, next) ? 1 : 0;
        disk.fails = operation -> false;
        assertThat(state(store)).isIn(old, next);

        assertThat(fails(store, "2:last")).isFalse();
      }
      assertWhole(directory, disk, List.of("2:last"));
      assertThat(directory.toFile().list()).containsOnly("a.json", "a.meta", "a.lock");
    }
  }

  private static boolean crashes(Path directory, FaultyDisk disk, String state, int after) {
    long crash = (long) disk.operations + after;
    disk.fails = operation -> false;
    try (Store store = new FileStorage(directory, disk).open("a")) {
      store.read(100);
      disk.fails = operation -> operation >= crash;
      return fails(store, state);
    }
  }

  private static boolean fails(Store store, String state) {
    try {
      if (state.equals(NOTHING)) {
        store.clear();
      } else {
        store.write(state.charAt(0) - '0', state.substring(2).getBytes(UTF_8));
      }
      return false;
    } catch (PersistenceException e) {
      assertThat(e).hasMessageContaining("No space left");
      return true;
    }
  }

  /** Both if the process died, and if the machine did. */
  private void assertWhole(Path directory, FaultyDisk disk, List<String> allowed)
      throws IOException {
    assertThat(state(directory)).isIn(allowed);
    for (Map<Path, byte[]> files : disk.afterPowerCut().toList()) {
      Path left = Files.createTempDirectory(scratch, null);
      for (Map.Entry<Path, byte[]> file : files.entrySet()) {
        Files.write(left.resolve(file.getKey()), file.getValue());
      }
      assertThat(state(left)).as("after a power cut left %s", files.keySet()).isIn(allowed);
    }
  }

  private static String state(Path directory) {
    try (Store store = FileStorage.open(directory).open("a")) {
      return state(store);
    }
  }

  private static String state(Store store) {
    Stored stored = store.read(100);
    return stored == null ? NOTHING : stored.version() + ":" + new String(stored.value(), UTF_8);
  }
}
