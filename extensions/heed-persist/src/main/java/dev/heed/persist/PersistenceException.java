package dev.heed.persist;

import org.jspecify.annotations.Nullable;

/** Loading or saving failed. Storage still holds a whole, committed state, if it did before. */
public class PersistenceException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** {@code message} should name the place and the remedy. */
  public PersistenceException(String message) {
    super(message);
  }

  /** {@code message} should name the place and the remedy. */
  public PersistenceException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
