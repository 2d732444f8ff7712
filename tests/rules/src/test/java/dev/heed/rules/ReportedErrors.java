package dev.heed.rules;

import dev.heed.Heed;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Stands in as the error handler, and fails a test that leaves a report unexamined. */
final class ReportedErrors implements BeforeEachCallback, AfterEachCallback {
  private final List<Throwable> reported = new CopyOnWriteArrayList<>();
  private Consumer<? super Throwable> original;

  /** Runs {@code test} under the same watch, where Jupiter's callbacks do not apply. */
  static void expectNone(Runnable test) {
    ReportedErrors errors = new ReportedErrors();
    errors.beforeEach(null);
    try {
      test.run();
    } finally {
      errors.afterEach(null);
    }
  }

  List<Throwable> take() {
    List<Throwable> taken = List.copyOf(reported);
    reported.clear();
    return taken;
  }

  /** The handler that was in place before the test. */
  Consumer<? super Throwable> original() {
    return original;
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    original = Heed.setErrorHandler(reported::add);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Heed.setErrorHandler(original);
    if (!reported.isEmpty()) {
      throw new AssertionError("A listener or effect failed", reported.get(0));
    }
  }
}
