package dev.heed.stress;

import dev.heed.Heed;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test that leaves anything with the error handler, as a listener's assertion would. */
final class Reported implements BeforeEachCallback, AfterEachCallback {
  final Queue<Throwable> errors = new ConcurrentLinkedQueue<>();
  private Consumer<? super Throwable> before;

  @Override
  public void beforeEach(ExtensionContext context) {
    before = Heed.setErrorHandler(errors::add);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Heed.setErrorHandler(before);
    if (!errors.isEmpty()) {
      throw new AssertionError(errors.size() + " went to the error handler", errors.peek());
    }
  }
}
