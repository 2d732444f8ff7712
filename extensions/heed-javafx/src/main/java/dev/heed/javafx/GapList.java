package dev.heed.javafx;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A list in which a run of edits from front to back takes linear time in all. */
final class GapList<T extends @Nullable Object> extends AbstractList<T> implements RandomAccess {
  private @Nullable Object[] slots = {};
  private int gapStart;
  private int gapEnd;

  @Override
  @SuppressWarnings({"unchecked", "NullAway"})
  public T get(int index) {
    Objects.checkIndex(index, size());
    return (T) slots[index < gapStart ? index : index + gapEnd - gapStart];
  }

  @Override
  public int size() {
    return slots.length - (gapEnd - gapStart);
  }

  void insert(int index, List<? extends T> items) {
    moveGap(index);
    if (gapEnd - gapStart < items.size()) {
      resize((size() + items.size()) / 4 * 5 + 16);
    }
    for (T item : items) {
      slots[gapStart++] = item;
    }
  }

  /** Takes out a range, and returns what was in it. */
  List<T> cut(int from, int to) {
    List<T> removed = new ArrayList<>(subList(from, to));
    moveGap(from);
    Arrays.fill(slots, gapEnd, gapEnd + removed.size(), null);
    gapEnd += removed.size();
    if (size() < slots.length / 4) {
      resize(size() * 2);
    }
    return removed;
  }

  /** Moves the item at each index to {@code destinations[index]}. */
  void permute(int[] destinations) {
    @Nullable Object[] next = new Object[slots.length];
    for (int i = 0; i < destinations.length; i++) {
      next[destinations[i]] = get(i);
    }
    slots = next;
    gapStart = destinations.length;
    gapEnd = next.length;
  }

  private void moveGap(int index) {
    int width = gapEnd - gapStart;
    if (index < gapStart) {
      System.arraycopy(slots, index, slots, index + width, gapStart - index);
      Arrays.fill(slots, index, Math.min(gapStart, index + width), null);
    } else {
      System.arraycopy(slots, gapEnd, slots, gapStart, index - gapStart);
      Arrays.fill(slots, Math.max(gapEnd, index), index + width, null);
    }
    gapStart = index;
    gapEnd = index + width;
  }

  private void resize(int capacity) {
    int tail = slots.length - gapEnd;
    @Nullable Object[] next = new Object[capacity];
    System.arraycopy(slots, 0, next, 0, gapStart);
    System.arraycopy(slots, gapEnd, next, capacity - tail, tail);
    slots = next;
    gapEnd = capacity - tail;
  }
}
