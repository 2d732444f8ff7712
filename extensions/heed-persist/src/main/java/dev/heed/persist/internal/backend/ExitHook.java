package dev.heed.persist.internal.backend;

/** A shutdown hook that may also be added and removed while the JVM is exiting. */
public final class ExitHook {
  private final Thread thread;
  private volatile boolean exiting;

  /** {@code work} runs at exit, once this is added. */
  public ExitHook(String name, Runnable work) {
    Runnable run =
        () -> {
          exiting = true;
          work.run();
        };
    thread = new Thread(null, run, name, 0, false);
  }

  /** Whether the hook has started, or came too late. Its owner must then put nothing off. */
  public boolean isExiting() {
    return exiting;
  }

  /** Call it once. */
  public void add() {
    unlessExiting(() -> Runtime.getRuntime().addShutdownHook(thread));
  }

  /** Does nothing if it was not added. */
  public void remove() {
    unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(thread));
  }

  private void unlessExiting(Runnable call) {
    try {
      call.run();
    } catch (IllegalStateException shuttingDown) {
      exiting = true;
    }
  }
}
