package dev.heed;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The reads of an observable set. An absent set reads as an empty one, except by {@link #get()}.
 *
 * @param <E> the type of an element
 */
public interface ReadonlySet<E extends @Nullable Object> extends ReadonlyObservable<Set<E>> {
  /** The number of elements. Tracks that answer. */
  int size();

  /** Whether {@code element} is in the set. Tracks that answer. */
  boolean contains(E element);
}
