package dev.heed;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An observable list, or array of a class type.
 *
 * <p>Each method is atomic, and one that touches a single row costs O(log n). An index out of range
 * throws {@link IndexOutOfBoundsException}. Predicates and comparators run under the write lock.
 *
 * @param <E> the type of a row
 * @param <O> the wrapper of a row
 */
public interface ObservableArray<E extends @Nullable Object, O>
    extends ReadonlyArray<E, O>, Observable<List<E>> {
  /** Appends a row. */
  void add(E row);

  /** Inserts a row at {@code index}, which may be the size. */
  void add(int index, E row);

  /** Appends all the rows or, if one is refused, none. */
  void addAll(Collection<? extends E> rows);

  /** Takes out the row at {@code index} and returns it. */
  E removeAt(int index);

  /** Takes out every row that matches, and tells whether there was one. */
  boolean removeIf(Predicate<? super E> condition);

  /** Moves a row so that it ends at index {@code to}. */
  void move(int from, int to);

  /** Exchanges two rows. */
  void swap(int first, int second);

  /** Sorts the rows. Equal ones keep their order. */
  void sort(Comparator<? super E> order);

  /** Takes out every row. */
  void clear();
}
