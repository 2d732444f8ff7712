package dev.heed.internal.collect;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The values of a tree, or a range of them, as an unmodifiable list. */
@SuppressWarnings("serial") // Only the result of writeReplace is written.
abstract class ReadonlyList<E extends @Nullable Object> extends AbstractList<E>
    implements RandomAccess, Serializable {

  abstract Node root();

  /** Returns the position in the tree of the first element. */
  int offset() {
    return 0;
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"}) // Null only if E admits it.
  public E get(int index) {
    return (E) root().get(offset() + Objects.checkIndex(index, size()), false);
  }

  @Override
  public final Iterator<E> iterator() {
    return cursor(0);
  }

  @Override
  public final ListIterator<E> listIterator(int index) {
    return cursor(checkPosition(index));
  }

  @Override
  public final Spliterator<E> spliterator() {
    return Spliterators.spliterator(this, Spliterator.ORDERED | Spliterator.IMMUTABLE);
  }

  @Override
  public final @Nullable Object[] toArray() {
    return cursor(0).toArray();
  }

  @Override
  public final List<E> subList(int from, int to) {
    Objects.checkFromToIndex(from, to, size());
    return new Slice<>(root(), offset() + from, to - from);
  }

  /** Checks an index that may also be the size. */
  final int checkPosition(int index) {
    return index == size() ? index : Objects.checkIndex(index, size());
  }

  final Object writeReplace() {
    return Collections.unmodifiableList(new ArrayList<>(this));
  }

  private Cursor<E> cursor(int index) {
    return new Cursor<>(root(), false, offset(), offset() + size(), offset() + index);
  }

  // The inherited mutators succeed when they have nothing to do.

  @Override
  public final boolean add(E element) {
    throw Cursor.unmodifiable();
  }

  @Override
  public final boolean addAll(Collection<? extends E> elements) {
    throw Cursor.unmodifiable();
  }

  @Override
  public final boolean remove(@Nullable Object element) {
    throw Cursor.unmodifiable();
  }

  @Override
  public final boolean removeAll(Collection<?> elements) {
    throw Cursor.unmodifiable();
  }

  @Override
  public final boolean retainAll(Collection<?> elements) {
    throw Cursor.unmodifiable();
  }

  @Override
  public final boolean removeIf(Predicate<? super E> filter) {
    throw Cursor.unmodifiable();
  }

  @Override
  public final void clear() {
    throw Cursor.unmodifiable();
  }

  @Override
  public final boolean addAll(int index, Collection<? extends E> elements) {
    throw Cursor.unmodifiable();
  }

  @Override
  public final void replaceAll(UnaryOperator<E> operator) {
    throw Cursor.unmodifiable();
  }

  @Override
  public final void sort(@Nullable Comparator<? super E> order) {
    throw Cursor.unmodifiable();
  }

  @SuppressWarnings("DoNotCallSuggester") // Overrides a method of Java 21.
  public final E removeFirst() {
    throw Cursor.unmodifiable();
  }

  @SuppressWarnings("DoNotCallSuggester") // Overrides a method of Java 21.
  public final E removeLast() {
    throw Cursor.unmodifiable();
  }

  static final class Slice<E extends @Nullable Object> extends ReadonlyList<E> {
    private final Node root;
    private final int offset;
    private final int size;

    Slice(Node root, int offset, int size) {
      this.root = root;
      this.offset = offset;
      this.size = size;
    }

    @Override
    Node root() {
      return root;
    }

    @Override
    int offset() {
      return offset;
    }

    @Override
    public int size() {
      return size;
    }
  }
}
