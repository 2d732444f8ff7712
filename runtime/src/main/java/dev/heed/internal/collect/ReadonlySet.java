package dev.heed.internal.collect;

import java.io.Serializable;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The keys of a table as an unmodifiable set. */
@SuppressWarnings("serial") // Only the result of writeReplace is written.
class ReadonlySet<E extends @Nullable Object> extends AbstractSet<E> implements Serializable {
  final Table table;

  ReadonlySet(Table table) {
    this.table = table;
  }

  @Override
  public int size() {
    return table.size();
  }

  @Override
  public boolean contains(@Nullable Object element) {
    return table.indexOf(element) >= 0;
  }

  @Override
  public Iterator<E> iterator() {
    return new Cursor<>(table, true);
  }

  @Override
  public final Spliterator<E> spliterator() {
    return Spliterators.spliterator(
        this, Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.IMMUTABLE);
  }

  final Object writeReplace() {
    return Collections.unmodifiableSet(new LinkedHashSet<>(this));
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
}
