package dev.heed.testing;

import dev.heed.Heed;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Stands in as the error handler, and fails a test that leaves an error untaken. */
public final class ReportedErrors implements BeforeEachCallback, AfterEachCallback {
  private final List<Throwable> errors = new CopyOnWriteArrayList<>();
  private Consumer<? super Throwable> before;

  /** The messages of the errors since the last call. */
  public List<String> take() {
    List<String> messages = errors.stream().map(Throwable::getMessage).toList();
    errors.clear();
    return messages;
  }

  @Override
  public void beforeEach(ExtensionContext context) {
    before = Heed.setErrorHandler(errors::add);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Heed.setErrorHandler(before);
    if (!errors.isEmpty()) {
      throw new AssertionError("This went to the error handler", errors.get(0));
    }
  }
}
