package dev.heed.javafx;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns one list into another by removals, then at most one permutation, then insertions. An item
 * that is in both, by {@code equals}, is neither removed nor inserted. It takes linear time.
 */
final class ListDiff {
  /** Takes the steps. Positions count in the list as the steps before have left it. */
  interface Target<T extends @Nullable Object> {
    void cut(int from, int to);

    /** The item at each index of the whole list goes to {@code destinations[index]}. */
    void permute(int[] destinations);

    void insert(int index, List<? extends T> items);
  }

  private static final int GONE = -1;

  private ListDiff() {}

  /** {@code before} is not read after the first step, so it may be the list that is changed. */
  static <T extends @Nullable Object> void apply(
      List<?> before, List<? extends T> after, Target<T> target) {
    int shorter = Math.min(before.size(), after.size());
    int head = 0;
    while (head < shorter && Objects.equals(before.get(head), after.get(head))) {
      head++;
    }
    int tail = 0;
    while (tail < shorter - head
        && Objects.equals(
            before.get(before.size() - 1 - tail), after.get(after.size() - 1 - tail))) {
      tail++;
    }
    List<? extends T> middle = after.subList(head, after.size() - tail);
    int[] fates = match(before.subList(head, before.size() - tail), middle);

    BitSet kept = new BitSet();
    int survivors = 0;
    for (int i = 0; i < fates.length; ) {
      int start = i;
      while (i < fates.length && fates[i] == GONE) {
        i++;
      }
      if (i > start) {
        target.cut(head + survivors, head + survivors + i - start);
      } else {
        kept.set(fates[i]);
        fates[survivors++] = fates[i++];
      }
    }
    reorder(Arrays.copyOf(fates, survivors), kept, head, tail, target);
    for (int from = kept.nextClearBit(0); from < middle.size(); ) {
      int next = kept.nextSetBit(from);
      int to = next < 0 ? middle.size() : next;
      target.insert(head + from, middle.subList(from, to));
      from = kept.nextClearBit(to);
    }
  }

  /** For each old item, its index among the new ones. Equal items pair off in order. */
  private static int[] match(List<?> before, List<?> after) {
    int[] fates = new int[before.size()];
    if (before.isEmpty()) {
      return fates;
    }
    Map<@Nullable Object, Integer> firstFree = new HashMap<>(after.size() * 2);
    int[] nextEqual = new int[after.size()];
    for (int i = after.size() - 1; i >= 0; i--) {
      nextEqual[i] = Objects.requireNonNullElse(firstFree.put(after.get(i), i), GONE);
    }
    for (int i = 0; i < fates.length; i++) {
      Integer found = firstFree.remove(before.get(i));
      fates[i] = found == null ? GONE : found;
      if (found != null && nextEqual[found] != GONE) {
        firstFree.put(before.get(i), nextEqual[found]);
      }
    }
    return fates;
  }

  private static void reorder(int[] fates, BitSet kept, int head, int tail, Target<?> target) {
    if (IntStream.range(1, fates.length).allMatch(i -> fates[i - 1] < fates[i])) {
      return;
    }
    int[] ranks = new int[kept.length()];
    for (int i = kept.nextSetBit(0), rank = 0; i >= 0; i = kept.nextSetBit(i + 1)) {
      ranks[i] = rank++;
    }
    int[] destinations = IntStream.range(0, head + fates.length + tail).toArray();
    for (int i = 0; i < fates.length; i++) {
      destinations[head + i] = head + ranks[fates[i]];
    }
    target.permute(destinations);
  }
}
