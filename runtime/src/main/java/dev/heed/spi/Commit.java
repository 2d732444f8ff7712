package dev.heed.spi;

import dev.heed.Change;
import org.jspecify.annotations.Nullable;

/**
 * What one commit did to one observable.
 *
 * @param <T> the type of the value
 */
public sealed interface Commit<T extends @Nullable Object> permits Commits.Heard {
  /** The value before and after. */
  Change<T> change();

  /** The tag given to {@link Commits#batch}; null for an ordinary write. */
  @Nullable Object origin();

  /**
   * Whether a listener or an effect made it, on the same thread, in answer to a commit that this
   * observer has just heard: to correct a value, say.
   */
  boolean isFollowUp();
}
