package dev.heed.javafx;

import dev.heed.Heed;
import dev.heed.Subscription;
import java.util.concurrent.Executor;
import javafx.application.Platform;

/** Converts between observables and the types of JavaFX. */
public final class Fx {
  private Fx() {}

  /**
   * Runs tasks on the JavaFX thread, always later. A listener or an effect that is given this hears
   * a burst of writes as one change.
   */
  public static Executor executor() {
    return Platform::runLater;
  }

  /**
   * An {@linkplain Heed#observe(Runnable) effect} on the JavaFX thread. If it is made on that
   * thread, its first run is at once. Every other run comes later, once for a burst of writes.
   */
  public static Subscription observe(Runnable effect) {
    boolean[] starting = {true};
    Subscription subscription =
        Heed.observe(
            task -> {
              if (Platform.isFxApplicationThread() && starting[0]) {
                starting[0] = false;
                task.run();
              } else {
                Platform.runLater(task);
              }
            },
            effect);
    starting[0] = false;
    return subscription;
  }
}
