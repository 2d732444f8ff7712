package dev.heed.javafx;

import dev.heed.Heed;
import dev.heed.spi.Observation;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/** Runs a user's code that builds a part of a view, and so runs once whatever it reads. */
final class Building {
  private static volatile boolean warn;

  /** Used on the JavaFX thread only. */
  private static boolean excused;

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
          if (!excused && told.add(path)) {
            warn(path);
          }
        },
        work);
  }

  /** A read that is not warned of, since JavaFX makes it and goes on to listen. */
  static <T extends @Nullable Object> T excused(Supplier<T> read) {
    if (!warn || !Platform.isFxApplicationThread()) {
      return read.get();
    }
    boolean before = excused;
    excused = true;
    try {
      return read.get();
    } finally {
      excused = before;
    }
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
