package dev.heed.persist;

import org.jspecify.annotations.Nullable;

/**
 * What is stored is damaged, ambiguous or does not fit the model. This is the one failure that
 * {@link PersistOptions#setAsideUnreadable} handles: a wrong key, a newer version, a limit or a
 * missing row default says nothing against the data.
 */
public final class UnreadableDataException extends PersistenceException {
  private static final long serialVersionUID = 1;

  /** {@code message} should name the place and the cause. */
  public UnreadableDataException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
