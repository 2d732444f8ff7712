package dev.heed.internal.collect;

import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/*
 * Compares two labelled trees label by label. An entry is unchanged if both trees have its label
 * with an equal key and an identical value. Labels ascend in both, so the unchanged entries are in
 * the same order; the keys of all others are visited.
 *
 * A child answers for the labels from its first up to its next sibling's first. A pair of nodes is
 * compared over a range of labels for which both answer. The taller is opened, or both if they are
 * level, and the range is cut wherever a child ends, which gives smaller pairs. A pair that is one
 * node is skipped unread, however far insertions have shifted it.
 */
final class LabelDiff {
  private LabelDiff() {}

  static boolean forEachDifference(Node a, Node b, Predicate<@Nullable Object> visitor) {
    return a == b || walk(a, b, 0, Labels.LIMIT, visitor);
  }

  private static boolean walk(
      Node a, Node b, long from, long to, Predicate<@Nullable Object> visitor) {
    if (a.height < b.height) {
      return walk(b, a, from, to, visitor);
    }
    if (a.height == 0) {
      return a.labels == b.labels
          ? walkAlignedLeaves(a, b, visitor)
          : walkLeaves(a, b, from, to, visitor);
    }
    boolean level = a.height == b.height;
    if (level && a.labels == b.labels) {
      return walkAlignedBranches(a, b, from, to, visitor);
    }
    int i = a.slotOfLabel(from);
    int j = level ? b.slotOfLabel(from) : 0;
    while (from < to) {
      int shared = level ? sharedSlots(a.slots, i, b.slots, j) : 0;
      if (shared > 1) {
        // All but the last end at the same label in both.
        i += shared - 1;
        j += shared - 1;
        from = a.labels[i];
        continue;
      }
      long endA = end(a, i);
      long endB = level ? end(b, j) : Labels.LIMIT;
      long end = Math.min(to, Math.min(endA, endB));
      Object x = a.slots[i];
      Object y = level ? b.slots[j] : b;
      if (x != y && !walk((Node) x, (Node) y, from, end, visitor)) {
        return false;
      }
      from = end;
      if (endA == end) {
        i++;
      }
      if (endB == end) {
        j++;
      }
    }
    return true;
  }

  private static int sharedSlots(@Nullable Object[] a, int i, @Nullable Object[] b, int j) {
    int limit = Math.min(a.length - i, b.length - j);
    int count = 0;
    while (count < limit && a[i + count] == b[j + count]) {
      count++;
    }
    return count;
  }

  private static boolean walkAlignedBranches(
      Node a, Node b, long from, long to, Predicate<@Nullable Object> visitor) {
    @Nullable Object[] x = a.slots;
    @Nullable Object[] y = b.slots;
    for (int i = 0; i < x.length; i++) {
      if (x[i] != y[i]) {
        long start = i == 0 ? from : a.labels[i];
        if (!walk(a.child(i), b.child(i), start, Math.min(to, end(a, i)), visitor)) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean walkAlignedLeaves(Node a, Node b, Predicate<@Nullable Object> visitor) {
    @Nullable Object[] valuesA = a.slots;
    @Nullable Object[] valuesB = b.slots;
    @Nullable Object[] keysA = a.column(true);
    @Nullable Object[] keysB = b.column(true);
    for (int i = 0; i < valuesA.length; i++) {
      if ((valuesA[i] != valuesB[i] || (keysA != keysB && keysA[i] != keysB[i]))
          && !visitPair(keysA[i], keysB[i], valuesA[i] == valuesB[i], visitor)) {
        return false;
      }
    }
    return true;
  }

  private static boolean walkLeaves(
      Node a, Node b, long from, long to, Predicate<@Nullable Object> visitor) {
    @Nullable Object[] keysA = a.column(true);
    @Nullable Object[] keysB = b.column(true);
    int i = a.countBelow(from);
    int j = b.countBelow(from);
    while (true) {
      int shared = sharedEntries(a, i, b, j);
      i += shared;
      j += shared;
      long labelA = i < keysA.length ? a.labels[i] : to;
      long labelB = j < keysB.length ? b.labels[j] : to;
      if (labelA >= to && labelB >= to) {
        return true;
      }
      if (labelA == labelB) {
        if (!visitPair(keysA[i], keysB[j], a.slots[i] == b.slots[j], visitor)) {
          return false;
        }
        i++;
        j++;
      } else if (!visitor.test(labelA < labelB ? keysA[i++] : keysB[j++])) {
        return false;
      }
    }
  }

  private static int sharedEntries(Node a, int i, Node b, int j) {
    @Nullable Object[] keysA = a.column(true);
    @Nullable Object[] keysB = b.column(true);
    int limit = sharedSlots(a.slots, i, b.slots, j);
    int count = 0;
    while (count < limit
        && a.labels[i + count] == b.labels[j + count]
        && keysA[i + count] == keysB[j + count]) {
      count++;
    }
    return count;
  }

  /** Visits what differs between two entries with one label. */
  private static boolean visitPair(
      @Nullable Object keyA,
      @Nullable Object keyB,
      boolean sameValue,
      Predicate<@Nullable Object> visitor) {
    if (Objects.equals(keyA, keyB)) {
      return sameValue || visitor.test(keyA);
    }
    return visitor.test(keyA) && visitor.test(keyB);
  }

  private static long end(Node branch, int slot) {
    return slot + 1 < branch.labels.length ? branch.labels[slot + 1] : Labels.LIMIT;
  }
}
