package dev.heed.internal.collect;

import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/*
 * Compares two trees position by position. A pair of nodes is compared over a range of positions
 * that both cover. The taller is opened, or both if they are level, and the range is cut wherever a
 * child ends, which gives smaller pairs. A pair that is one node at one offset is skipped unread.
 *
 * A comparison from the back is the same walk over mirrored nodes: it counts slots and positions
 * from the end.
 */
final class PositionDiff {
  private final boolean ofKeys;
  private final boolean backward;
  private final IntPredicate visitor;

  private PositionDiff(boolean ofKeys, boolean backward, IntPredicate visitor) {
    this.ofKeys = ofKeys;
    this.backward = backward;
    this.visitor = visitor;
  }

  static boolean forEachMismatch(Node a, Node b, IntPredicate visitor) {
    return new PositionDiff(false, false, visitor).walk(a, b) < 0;
  }

  /** Counts the identical values at the front, or at the back. */
  static int sharedRun(Node a, Node b, boolean backward) {
    int mismatch = new PositionDiff(false, backward, index -> false).walk(a, b);
    return mismatch < 0 ? Math.min(a.size(), b.size()) : mismatch;
  }

  static boolean haveEqualKeys(Node a, Node b) {
    return a.size() == b.size() && new PositionDiff(true, false, index -> false).walk(a, b) < 0;
  }

  private int walk(Node a, Node b) {
    return a == b ? -1 : walk(a, 0, b, 0, 0, Math.min(a.size(), b.size()));
  }

  /** Returns the position at which the visitor stopped, or -1. */
  private int walk(Node a, int offsetA, Node b, int offsetB, int from, int to) {
    if (a.height < b.height) {
      return walk(b, offsetB, a, offsetA, from, to);
    }
    if (a.height == 0) {
      return walkLeaves(a.column(ofKeys), offsetA, b.column(ofKeys), offsetB, from, to);
    }
    boolean level = a.height == b.height;
    int i = 0;
    int j = 0;
    int startA = offsetA;
    int startB = offsetB;
    while (from < to) {
      int endA = offsetA + end(a, i);
      int endB = level ? offsetB + end(b, j) : Integer.MAX_VALUE;
      int end = Math.min(to, Math.min(endA, endB));
      if (from < end) {
        Object x = slot(a.slots, i);
        Object y = level ? slot(b.slots, j) : b;
        if (x != y || startA != startB) {
          int stop = walk((Node) x, startA, (Node) y, startB, from, end);
          if (stop >= 0) {
            return stop;
          }
        }
        from = end;
      }
      if (endA == end) {
        i++;
        startA = endA;
      }
      if (endB == end) {
        j++;
        startB = endB;
      }
    }
    return -1;
  }

  private int walkLeaves(
      @Nullable Object[] a, int offsetA, @Nullable Object[] b, int offsetB, int from, int to) {
    if (a == b && offsetA == offsetB) {
      return -1;
    }
    for (int index = from; index < to; index++) {
      Object x = slot(a, index - offsetA);
      Object y = slot(b, index - offsetB);
      if (x != y && !(ofKeys && Objects.equals(x, y)) && !visitor.test(index)) {
        return index;
      }
    }
    return -1;
  }

  private Object slot(@Nullable Object[] slots, int slot) {
    return slots[backward ? slots.length - 1 - slot : slot];
  }

  private int end(Node branch, int slot) {
    return backward
        ? branch.size() - branch.start(branch.ends.length - 1 - slot)
        : branch.ends[slot];
  }
}
