package dev.heed.internal.shape;

import dev.heed.internal.collect.PersistentList;
import org.jspecify.annotations.Nullable;

/**
 * The edits between two unkeyed lists.
 *
 * <p>Such rows have no identity, so this only recognises what one call of a list method does: rows
 * taken out, rows put in, or one row moved. Anything else is compared position by position.
 */
final class PositionalDiff {
  private final Shape row;
  private final PersistentList<@Nullable Object> before;
  private final PersistentList<@Nullable Object> after;
  private final EditSink sink;

  /** The rows that differ lie from here up to the two ends. */
  private int start;

  private int beforeEnd;
  private int afterEnd;

  PositionalDiff(
      Shape row,
      PersistentList<@Nullable Object> before,
      PersistentList<@Nullable Object> after,
      EditSink sink) {
    this.row = row;
    this.before = before;
    this.after = after;
    this.sink = sink;
  }

  void run() {
    trim();
    if (beforeEnd == afterEnd) {
      if (!reportMove()) {
        before.forEachMismatch(after, this::reportRow);
      }
    } else if (!reportGaps()) {
      int paired = Math.min(beforeEnd, afterEnd);
      for (int i = start; i < paired; i++) {
        reportRow(i);
      }
      for (int i = paired; i < beforeEnd; i++) {
        reportRemoved(paired, before.get(i));
      }
      for (int i = paired; i < afterEnd; i++) {
        reportAdded(i);
      }
    }
  }

  private void trim() {
    int shorter = Math.min(before.size(), after.size());
    start = before.sharedPrefix(after);
    while (start < shorter && matches(start, start)) {
      start++;
    }
    int suffix = Math.min(before.sharedSuffix(after), shorter - start);
    beforeEnd = before.size() - suffix;
    afterEnd = after.size() - suffix;
    while (Math.min(beforeEnd, afterEnd) > start && matches(beforeEnd - 1, afterEnd - 1)) {
      beforeEnd--;
      afterEnd--;
    }
  }

  private boolean reportMove() {
    int last = beforeEnd - 1;
    if (last <= start) {
      return false;
    }
    boolean down = matches(start, last) && matchRun(start + 1, start, last - start);
    if (!down && !(matches(last, start) && matchRun(start, start + 1, last - start))) {
      return false;
    }
    int from = down ? start : last;
    sink.index(from);
    sink.move(row.expose(before.get(from)), down ? last : start);
    sink.up();
    return true;
  }

  /** Reports only removals or only insertions, if the shorter list is the longer with gaps. */
  private boolean reportGaps() {
    boolean removing = beforeEnd > afterEnd;
    int longEnd = Math.max(beforeEnd, afterEnd);
    int shortEnd = Math.min(beforeEnd, afterEnd);
    int[] gaps = new int[longEnd - shortEnd];
    int found = 0;
    for (int i = start; i < longEnd; i++) {
      int other = i - found;
      if (other >= shortEnd || !(removing ? matches(i, other) : matches(other, i))) {
        if (found == gaps.length) {
          return false;
        }
        gaps[found++] = i;
      }
    }
    for (int i = 0; i < gaps.length; i++) {
      if (removing) {
        reportRemoved(gaps[i] - i, before.get(gaps[i]));
      } else {
        reportAdded(gaps[i]);
      }
    }
    return true;
  }

  private boolean reportRow(int index) {
    sink.index(index);
    row.diff(before.get(index), after.get(index), sink);
    sink.up();
    return true;
  }

  private void reportRemoved(int index, @Nullable Object value) {
    sink.index(index);
    sink.remove(row.expose(value));
    sink.up();
  }

  private void reportAdded(int index) {
    sink.index(index);
    sink.add(row.expose(after.get(index)));
    sink.up();
  }

  private boolean matchRun(int beforeFrom, int afterFrom, int length) {
    for (int i = 0; i < length; i++) {
      if (!matches(beforeFrom + i, afterFrom + i)) {
        return false;
      }
    }
    return true;
  }

  private boolean matches(int beforeIndex, int afterIndex) {
    return row.same(before.get(beforeIndex), after.get(afterIndex));
  }
}
