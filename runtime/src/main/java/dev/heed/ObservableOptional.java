package dev.heed;

import java.util.Optional;

/**
 * An observable {@code Optional}. Setting its {@link #value()} fills it, and deleting that empties
 * it.
 *
 * @param <E> the type of the content
 * @param <O> the wrapper of the content
 */
public interface ObservableOptional<E, O> extends ReadonlyOptional<E, O>, Observable<Optional<E>> {}
