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
}
