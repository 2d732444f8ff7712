package dev.heed.persist.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.persist.PersistOptions;
import dev.heed.persist.Persistence;
import dev.heed.persist.Storage;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a storage on disk must do among other processes, which exit or are killed. */
@Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class ProcessContract {
  private static final int KILLS = Integer.getInteger("kills", 30);
  private static final int LANES = 2;

  @TempDir Path directory;

  /** A public class with a default constructor, which a child JVM can make too. */
  protected abstract Function<Path, Storage> storages();

  @Test
  void killedWriter_leavesAWholeStateNoOlderThanItsLastFlush() {
    CompletableFuture<?>[] lanes = new CompletableFuture<?>[LANES];
    for (int i = 0; i < LANES; i++) {
      int seed = i;
      lanes[i] =
          CompletableFuture.runAsync(() -> killRepeatedly(seed), task -> new Thread(task).start());
    }
    CompletableFuture.allOf(lanes).join();
  }

  @ParameterizedTest
  @ValueSource(strings = {"return", "exit", "exit in a batch", "write in a hook"})
  void editJustBeforeExit_isKept(String ending) throws Exception {
    String output = Jvm.run(Child.class, directory, arguments(directory, ending));

    assertThat(directory)
        .as("a log that the data depends on")
        .isDirectoryNotContaining("glob:**-wal");
    assertThat(stored(directory).settings().fontSize()).as(output).isEqualTo(20);
  }

  @Test
  void secondProcess_isRefused_evenAfterARefusalInThisOne() throws Exception {
    Storage storage = storages().apply(directory);
    try (var saved = Persistence.open(App.fresh(), storage, "app")) {
      StorageContract.refusal(() -> storage.open("app"));

      assertThat(Jvm.run(Child.class, directory, arguments(directory, "return")))
          .contains(
              "PersistenceException",
              "in use by another process",
              directory.getFileName().toString());
      saved.flush();
    }
    assertThat(stored(directory)).isEqualTo(App.fresh().get());
  }

  private void killRepeatedly(int seed) {
    Random random = new Random(seed);
    Path place = directory.resolve("lane" + seed);
    int newest = 0;
    for (int kill = 0; kill < KILLS / LANES; kill++) {
      int flushed = writeAndKill(place, random);

      App found = stored(place);
      int step = found.settings().fontSize();
      assertThat(flushed).as("seed %d, kill %d", seed, kill).isGreaterThan(newest);
      assertThat(step).as("seed %d, kill %d", seed, kill).isGreaterThanOrEqualTo(flushed);
      ObservableApp expected = App.fresh();
      while (expected.settings().fontSize().get() < step) {
        step(expected);
      }
      assertThat(found).isEqualTo(expected.get());
      newest = step;
    }
  }

  /** Kills a child after some flushes and a part of the next. Returns the last that returned. */
  private int writeAndKill(Path place, Random random) {
    int flushes = 2 + random.nextInt(6);
    double part = random.nextDouble() * 2;
    try {
      Process child = Jvm.start(Child.class, directory, arguments(place, "write for ever"));
      try (BufferedReader output = child.inputReader(UTF_8)) {
        int flushed = nextFlush(output, -1);
        long start = System.nanoTime();
        for (int i = 0; i < flushes; i++) {
          flushed = nextFlush(output, -1);
        }
        long now = System.nanoTime();
        for (long end = now + (long) (part * (now - start) / flushes); System.nanoTime() < end; ) {
          Thread.onSpinWait();
        }
        assertThat(child.isAlive()).isTrue();
        // Unlike the process's own method, this leaves its output open.
        child.toHandle().destroyForcibly();
        child.waitFor();
        for (int next = nextFlush(output, 0); next > 0; next = nextFlush(output, 0)) {
          flushed = next;
        }
        return flushed;
      } finally {
        child.destroyForcibly();
      }
    } catch (IOException | InterruptedException e) {
      throw new AssertionError(e);
    }
  }

  /** At the end of the output it returns {@code atEnd}, or fails if that is negative. */
  private static int nextFlush(BufferedReader output, int atEnd) throws IOException {
    StringBuilder others = new StringBuilder();
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      if (line.matches("flushed \\d+\\.")) {
        return Integer.parseInt(line.replaceAll("\\D", ""));
      }
      others.append(line).append('\n');
    }
    assertThat(atEnd).as("The child ended by itself: %s", others).isNotNegative();
    return atEnd;
  }

  private String[] arguments(Path place, String script) {
    return new String[] {storages().getClass().getName(), place.toString(), script};
  }

  private App stored(Path place) {
    ObservableApp app = App.fresh();
    Persistence.open(app, storages().apply(place), "app").close();
    return app.get();
  }

  /** One commit that changes everything, as a function of the state alone. */
  private static void step(ObservableApp app) {
    Heed.batch(
        () -> {
          int step = app.settings().fontSize().get() + 1;
          app.settings().fontSize().set(step);
          app.todos().add(step % app.todos().size(), new Todo(step, "x".repeat(500), false));
          app.todos().at(0).done().toggle();
          app.todos().move(0, step % app.todos().size());
          app.cart().put("item " + step % 7, step);
          app.cart().remove("item " + (step + 3) % 7);
          if (app.todos().size() > 40) {
            app.todos().removeAt(step % 11);
          }
        });
  }

  public static final class Child {
    private Child() {}

    @SuppressWarnings("unchecked")
    public static void main(String[] arguments) throws Exception {
      var storages =
          (Function<Path, Storage>)
              Class.forName(arguments[0]).asSubclass(Function.class).getConstructor().newInstance();
      Storage storage = storages.apply(Path.of(arguments[1]));
      ObservableApp app = App.fresh();
      if (arguments[2].equals("write for ever")) {
        Persistence saved = Persistence.open(app, storage, "app");
        while (!System.out.checkError()) {
          step(app);
          step(app);
          saved.flush();
          System.out.println("flushed " + app.settings().fontSize().get() + ".");
        }
        return;
      }
      Duration never = Duration.ofDays(1);
      Persistence.open(app, storage, "app", PersistOptions.defaults().debounce(never, never));
      end(app, arguments[2]);
    }

    private static void end(ObservableApp app, String ending) {
      if (ending.equals("write in a hook")) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> app.settings().fontSize().set(20)));
        return;
      }
      app.settings().fontSize().set(20);
      if (ending.equals("exit")) {
        System.exit(0);
      } else if (ending.equals("exit in a batch")) {
        Heed.batch(
            () -> {
              app.settings().fontSize().set(21);
              System.exit(0);
            });
      }
    }
  }
}
