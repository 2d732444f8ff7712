package dev.heed.internal.collect;

import java.util.ListIterator;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** Iterates over a range of a tree's keys or values, going down from the root once a leaf. */
final class Cursor<E extends @Nullable Object> implements ListIterator<E> {
  private final Node root;
  private final boolean ofKeys;
  private final int from;
  private final int to;
  private int position;
  private @Nullable Object[] leaf = Node.NO_KEYS;
  private int leafStart;

  Cursor(Node root, boolean ofKeys) {
    this(root, ofKeys, 0, root.size(), 0);
  }

  Cursor(Node root, boolean ofKeys, int from, int to, int position) {
    this.root = root;
    this.ofKeys = ofKeys;
    this.from = from;
    this.to = to;
    this.position = position;
  }

  @Override
  public boolean hasNext() {
    return position < to;
  }

  @Override
  public E next() {
    if (position >= to) {
      throw new NoSuchElementException();
    }
    return read(position++);
  }

  @Override
  public boolean hasPrevious() {
    return position > from;
  }

  @Override
  public E previous() {
    if (position <= from) {
      throw new NoSuchElementException();
    }
    return read(--position);
  }

  @Override
  public int nextIndex() {
    return position - from;
  }

  @Override
  public int previousIndex() {
    return position - from - 1;
  }

  /** Copies out the whole range, a leaf at a time. */
  @Nullable Object[] toArray() {
    @Nullable Object[] array = new Object[to - from];
    int index = from;
    while (index < to) {
      seek(index);
      int count = Math.min(to, leafStart + leaf.length) - index;
      System.arraycopy(leaf, index - leafStart, array, index - from, count);
      index += count;
    }
    return array;
  }

  @SuppressWarnings("unchecked")
  private E read(int index) {
    if (index < leafStart || index - leafStart >= leaf.length) {
      seek(index);
    }
    return (E) leaf[index - leafStart];
  }

  private void seek(int index) {
    Node node = root;
    int start = 0;
    while (node.height > 0) {
      int slot = node.slotOfIndex(index - start);
      start += node.start(slot);
      node = node.child(slot);
    }
    leaf = node.column(ofKeys);
    leafStart = start;
  }

  @Override
  public void add(E element) {
    throw unmodifiable();
  }

  @Override
  public void set(E element) {
    throw unmodifiable();
  }

  @Override
  public void remove() {
    throw unmodifiable();
  }

  static UnsupportedOperationException unmodifiable() {
    return new UnsupportedOperationException(
        "A collection in a snapshot cannot be changed. Call add(), put() and the like on its"
            + " observable, or change a copy.");
  }
}
