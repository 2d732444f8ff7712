package dev.heed;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The reads of an observable list. An absent list reads as an empty one, except by {@link #get()}.
 *
 * <p>{@link #size()}, iterating and streaming track which rows there are, not what they hold. The
 * wrapper of a keyed row follows that row; that of an unkeyed row stands for a position.
 *
 * @param <E> the type of a row
 * @param <O> the wrapper of a row
 */
public interface ReadonlyArray<E extends @Nullable Object, O>
    extends ReadonlyObservable<List<E>>, Iterable<O> {
  /** The number of rows. Tracked. */
  int size();

  /**
   * The row at {@code index}, absent if that is out of range. In a keyed list this tracks which row
   * is there, and the wrapper stays with the row that is there now.
   */
  O at(int index);

  /** The first row that matches. Tracks the whole list. */
  Optional<O> find(Predicate<? super E> condition);

  /**
   * The rows that match now. Tracks the whole list.
   *
   * <p><b>Unkeyed rows go by position</b>: once you remove or move one, the other wrappers in the
   * result stand for different rows. Use {@link ObservableArray#removeIf}, or give the row a key.
   */
  List<O> filter(Predicate<? super E> condition);

  /** The rows as they stand now. Later writes do not disturb the stream, nor an iterator. */
  Stream<O> stream();
}
