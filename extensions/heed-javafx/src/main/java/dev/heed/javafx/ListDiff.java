package dev.heed.javafx;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns one list into another by removals, permutations and insertions, in linear time. An item
 * that is in both, by {@code equals}, is neither removed nor inserted.
 */
final class ListDiff {
  /** Takes the steps. Positions count in the list as the steps before have left it. */
  interface Target<T extends @Nullable Object> {
    void cut(int from, int to);

    /** The item at each index of the whole list goes to {@code destinations[index]}. */
    void permute(int[] destinations);

    void insert(int index, List<? extends T> items);
  }

  /**
   * A step can cost a selection model or a {@code SortedList} a pass over the whole list. So items
   * that come or go in more places than this do so together at the end, with one permutation.
   */
  private static final int MOST_PLACES = 8;

  private static final int GONE = -1;

  private ListDiff() {}

  /** {@code before} is not read after the first step, so it may be the list that is changed. */
  static <T extends @Nullable Object> void apply(
      List<?> before, List<? extends T> after, Target<T> target) {
    int[] fates = match(before, after);
    BitSet gone = new BitSet();
    BitSet fresh = new BitSet();
    fresh.set(0, after.size());
    for (int i = 0; i < fates.length; i++) {
      if (fates[i] == GONE) {
        gone.set(i);
      } else {
        fresh.clear(fates[i]);
      }
    }
    remove(gone, fates.length, target);
    int[] survivors = Arrays.stream(fates).filter(fate -> fate != GONE).toArray();
    if (IntStream.range(1, survivors.length).anyMatch(i -> survivors[i - 1] > survivors[i])) {
      int[] ranks = invert(markedLast(fresh, after.size()));
      target.permute(Arrays.stream(survivors).map(fate -> ranks[fate]).toArray());
    }
    insert(fresh, after, target);
  }

  /** What {@link Target#permute} makes of {@code items}. */
  static <T extends @Nullable Object> List<T> permuted(List<T> items, int[] destinations) {
    List<T> result = new ArrayList<>(items);
    for (int i = 0; i < destinations.length; i++) {
      result.set(destinations[i], items.get(i));
    }
    return result;
  }

  private static void remove(BitSet gone, int size, Target<?> target) {
    if (isScattered(gone)) {
      target.permute(invert(markedLast(gone, size)));
      target.cut(size - gone.cardinality(), size);
      return;
    }
    int removed = 0;
    for (int from = gone.nextSetBit(0); from >= 0; ) {
      int to = gone.nextClearBit(from);
      target.cut(from - removed, to - removed);
      removed += to - from;
      from = gone.nextSetBit(to);
    }
  }

  private static <T extends @Nullable Object> void insert(
      BitSet fresh, List<? extends T> after, Target<T> target) {
    if (isScattered(fresh)) {
      List<T> added = fresh.stream().<T>mapToObj(after::get).toList();
      target.insert(after.size() - added.size(), added);
      target.permute(markedLast(fresh, after.size()));
      return;
    }
    for (int from = fresh.nextSetBit(0); from >= 0; ) {
      int to = fresh.nextClearBit(from);
      target.insert(from, after.subList(from, to));
      from = fresh.nextSetBit(to);
    }
  }

  /** For each old item, its index among the new ones. */
  private static int[] match(List<?> before, List<?> after) {
    int[] fates = new int[before.size()];
    int from = 0;
    int oldEnd = before.size();
    int newEnd = after.size();
    for (; from < oldEnd && from < newEnd; from++) {
      if (!Objects.equals(before.get(from), after.get(from))) {
        break;
      }
      fates[from] = from;
    }
    while (from < oldEnd
        && from < newEnd
        && Objects.equals(before.get(oldEnd - 1), after.get(newEnd - 1))) {
      fates[--oldEnd] = --newEnd;
    }
    if (from == oldEnd) {
      return fates;
    }
    // Equal items pair off in order.
    Map<@Nullable Object, Integer> firstFree = new HashMap<>((newEnd - from) * 2);
    int[] nextEqual = new int[newEnd];
    for (int i = newEnd - 1; i >= from; i--) {
      nextEqual[i] = Objects.requireNonNullElse(firstFree.put(after.get(i), i), GONE);
    }
    for (int i = from; i < oldEnd; i++) {
      Integer found = firstFree.remove(before.get(i));
      fates[i] = found == null ? GONE : found;
      if (found != null && nextEqual[found] != GONE) {
        firstFree.put(before.get(i), nextEqual[found]);
      }
    }
    return fates;
  }

  private static boolean isScattered(BitSet marked) {
    return marked.stream().filter(i -> !marked.get(i + 1)).count() > MOST_PLACES;
  }

  /** The indices below {@code size}: those that are not marked, and then those that are. */
  private static int[] markedLast(BitSet marked, int size) {
    return IntStream.concat(IntStream.range(0, size).filter(i -> !marked.get(i)), marked.stream())
        .toArray();
  }

  private static int[] invert(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int i = 0; i < permutation.length; i++) {
      inverse[permutation[i]] = i;
    }
    return inverse;
  }
}
