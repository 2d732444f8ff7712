package dev.heed.javafx;

import dev.heed.Heed;
import dev.heed.spi.Observation;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a user's code that builds a part of a view, and so runs once whatever it reads. */
final class Building {
  private static volatile boolean warn;

  private Building() {}

  static void warnOnUntrackedReads(boolean enabled) {
    warn = enabled;
  }

  static void run(Runnable work) {
    call(
        () -> {
          work.run();
          return work;
        });
  }

  static <T extends @Nullable Object> T call(Supplier<T> work) {
    if (!warn) {
      return Heed.untracked(work);
    }
    Set<String> told = new HashSet<>();
    return Observation.untrackedReads(
        path -> {
          if (told.add(path)) {
            warn(path);
          }
        },
        work);
  }

  private static void warn(String path) {
    String message =
        path
            + " was read while a view was being built, so the view will not follow it. Read it in"
            + " a binding, such as Bind.to, or call peek() if once is enough.";
    System.getLogger("dev.heed")
        .log(System.Logger.Level.WARNING, message, new Throwable("It was read here"));
  }
}
