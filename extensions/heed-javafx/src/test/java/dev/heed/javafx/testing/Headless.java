package dev.heed.javafx.testing;

import com.sun.javafx.tk.Toolkit;
import dev.heed.Heed;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javafx.application.Platform;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Runs JavaFX without a display, for a class that has {@code @ExtendWith(Headless.class)}.
 *
 * <p>A test runs on its own thread, and reaches controls through {@link #run} and {@link #call}. It
 * fails if anything was thrown on the JavaFX thread or reached Heed's error handler. Its windows
 * are closed after it. {@link Input} has the keyboard and the mouse.
 */
public final class Headless implements BeforeAllCallback, AfterEachCallback {
  /** How many times in a row a task may queue the next and still be waited for. */
  private static final int ROUNDS = 6;

  private static final Queue<Throwable> errors = new ConcurrentLinkedQueue<>();
  private static boolean started;

  @Override
  public void beforeAll(ExtensionContext context) {
    start();
    Heed.setErrorHandler(errors::add);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    run(() -> List.copyOf(Window.getWindows()).forEach(Window::hide));
    List<Throwable> unexpected = takeErrors();
    if (!unexpected.isEmpty()) {
      throw new AssertionError(unexpected.size() + " errors were reported", unexpected.get(0));
    }
  }

  /** Runs {@code work} on the JavaFX thread, and then lets the toolkit {@link #settle}. */
  public static void run(Runnable work) {
    call(
        () -> {
          work.run();
          return null;
        });
  }

  /** The same as {@link #run}, with a result. */
  public static <T> T call(Callable<T> work) {
    T result = await(work);
    settle();
    return result;
  }

  /** Lets the toolkit {@link #settle}, and then reads on the JavaFX thread. */
  public static <T> T read(Callable<T> read) {
    settle();
    return await(read);
  }

  /** Runs what is queued for the JavaFX thread, with a pulse of CSS and layout after each round. */
  public static void settle() {
    for (int i = 0; i < ROUNDS; i++) {
      pulse();
    }
  }

  /** Runs what is queued for the JavaFX thread now, and then one pulse. */
  public static void pulse() {
    await(
        () -> {
          Toolkit.getToolkit().firePulse();
          return null;
        });
  }

  /** Shows what {@code content} makes in a focused window of this size, and returns it. */
  public static <P extends Parent> P show(int width, int height, Callable<P> content) {
    return call(
        () -> {
          P root = content.call();
          Stage stage = new Stage();
          stage.setScene(new Scene(root, width, height));
          stage.setX(0);
          stage.setY(0);
          stage.show();
          stage.requestFocus();
          return root;
        });
  }

  /** What has been thrown or reported since the last call, which then does not fail the test. */
  public static List<Throwable> takeErrors() {
    List<Throwable> taken = List.copyOf(errors);
    errors.removeAll(taken);
    return taken;
  }

  /** Whether a few full collections clear {@code reference}. */
  public static boolean isCollected(Reference<?> reference) {
    for (int i = 0; i < 10 && !reference.refersTo(null); i++) {
      settle();
      System.gc();
    }
    return reference.refersTo(null);
  }

  private static synchronized void start() {
    if (!started) {
      started = true;
      System.setProperty("glass.platform", "Monocle");
      System.setProperty("monocle.platform", "Headless");
      System.setProperty("headless.geometry", "1280x1024-32");
      System.setProperty("prism.order", "sw");
      // Monocle would otherwise give text inputs the skins of a touch screen.
      System.setProperty("com.sun.javafx.isEmbedded", "false");
      System.setProperty("com.sun.javafx.touch", "false");
      System.setProperty("com.sun.javafx.virtualKeyboard", "none");
      Platform.setImplicitExit(false);
      Platform.startup(
          () -> Thread.currentThread().setUncaughtExceptionHandler((t, e) -> errors.add(e)));
    }
  }

  private static <T> T await(Callable<T> work) {
    if (Platform.isFxApplicationThread()) {
      throw new IllegalStateException("This would wait for itself. Call it on the test's thread.");
    }
    FutureTask<T> task = new FutureTask<>(work);
    Platform.runLater(task);
    try {
      return task.get(2, TimeUnit.MINUTES);
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof RuntimeException thrown) {
        throw thrown;
      }
      throw new AssertionError(failure.getCause().getMessage(), failure.getCause());
    } catch (InterruptedException | TimeoutException stuck) {
      throw new AssertionError("The JavaFX thread did not answer", stuck);
    }
  }
}
