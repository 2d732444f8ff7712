package dev.heed;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An observable set that keeps its order. Each method is atomic and costs O(log n).
 *
 * @param <E> the type of an element
 */
public interface ObservableSet<E extends @Nullable Object>
    extends ReadonlySet<E>, Observable<Set<E>> {
  /** Appends an element, and tells whether it was new. */
  boolean add(E element);

  /** Takes out an element, and tells whether it was there. */
  boolean remove(E element);

  /** Takes out {@code element} if it is there, and adds it if not. */
  void toggle(E element);
}
