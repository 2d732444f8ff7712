package dev.heed;

import java.util.Optional;

/**
 * The reads of an observable {@code Optional}.
 *
 * @param <E> the type of the content
 * @param <O> the wrapper of the content
 */
public interface ReadonlyOptional<E, O> extends ReadonlyObservable<Optional<E>> {
  /** The content, absent while the {@code Optional} is empty. Reads nothing. */
  O value();
}
