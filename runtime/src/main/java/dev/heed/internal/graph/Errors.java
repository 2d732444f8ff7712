package dev.heed.internal.graph;

import java.lang.System.Logger.Level;
import java.util.function.Consumer;

/** Where exceptions and warnings go that no caller can be given. */
public final class Errors {
  private static volatile Consumer<? super Throwable> handler = Errors::log;
  private static volatile boolean warnOnNoInputs;

  private Errors() {}

  /** Replaces the handler, and returns the one before. */
  public static synchronized Consumer<? super Throwable> setHandler(
      Consumer<? super Throwable> next) {
    Consumer<? super Throwable> before = handler;
    handler = next;
    return before;
  }

  /** Turns the warning about effects and computeds that read nothing on or off. */
  public static void warnOnNoInputs(boolean enabled) {
    warnOnNoInputs = enabled;
  }

  /** Hands {@code error} to the handler. Throws nothing. */
  public static void report(Throwable error) {
    Strand strand = Strand.current();
    if (strand.reporting) {
      log(error);
      return;
    }
    strand.reporting = true;
    try {
      Tracking.untracked(
          () -> {
            handler.accept(error);
            return error;
          });
    } catch (Throwable thrownByHandler) {
      log(error);
      if (thrownByHandler != error) {
        logger().log(Level.ERROR, "The error handler failed too", thrownByHandler);
      }
    } finally {
      strand.reporting = false;
    }
  }

  static void readNothing(Object observer) {
    if (warnOnNoInputs) {
      logger()
          .log(
              Level.WARNING,
              observer
                  + " read no observable, so it will never run again. Call get() inside it,"
                  + " not peek(), and not before it.");
    }
  }

  private static void log(Throwable error) {
    logger().log(Level.ERROR, "A listener or effect failed", error);
  }

  private static System.Logger logger() {
    return System.getLogger("dev.heed");
  }
}
