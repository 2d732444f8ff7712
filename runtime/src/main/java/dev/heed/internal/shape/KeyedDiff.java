package dev.heed.internal.shape;

import dev.heed.internal.collect.Keyed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The edits between two keyed lists, maps or sets: removals, then insertions and moves, then what
 * changed inside the rows.
 *
 * <p>The work depends on the <em>candidates</em>, the keys that the two do not visibly share, and
 * not on the size. All other rows are <em>anchors</em>: they stay, and keep their order. A row's
 * <em>gap</em> is the number of anchors before it. A candidate with the same gap on both sides
 * becomes an anchor too, if it is in the longest run of those that kept their order. Each of the
 * rest has a place that it leaves, a place that it enters, or both; its position at any moment is
 * its gap plus the occupied places before it.
 */
final class KeyedDiff {
  private final Shape shape;
  private final Keyed before;
  private final Keyed after;
  private final boolean pathsByKey;
  private final EditSink sink;

  KeyedDiff(Shape shape, Keyed before, Keyed after, boolean pathsByKey, EditSink sink) {
    this.shape = shape;
    this.before = before;
    this.after = after;
    this.pathsByKey = pathsByKey;
    this.sink = sink;
  }

  /** Whether the two have equal values under the same keys in the same order. */
  static boolean same(Shape shape, Keyed a, Keyed b, Comparison parts) {
    return a.hasSameKeys(b)
        && a.forEachDifference(b, key -> parts.same(shape, a.valueOf(key), b.valueOf(key)));
  }

  /** The keys that may differ, each once. */
  static Set<@Nullable Object> candidates(Keyed a, Keyed b) {
    Set<@Nullable Object> keys = new HashSet<>();
    a.forEachDifference(
        b,
        key -> {
          keys.add(key);
          return true;
        });
    return keys;
  }

  void run() {
    List<Row> leaving = new ArrayList<>();
    List<Row> entering = new ArrayList<>();
    for (Object key : candidates(before, after)) {
      Row row = new Row(key, before.indexOfKey(key), after.indexOfKey(key));
      if (row.from >= 0) {
        leaving.add(row);
      }
      if (row.to >= 0) {
        entering.add(row);
      }
    }
    leaving.sort(Comparator.comparingInt(row -> row.from));
    entering.sort(Comparator.comparingInt(row -> row.to));
    List<Row> kept = entering.stream().filter(row -> row.from >= 0).toList();

    measureGaps(leaving, entering);
    Set<Row> anchors = longestOrderedRun(kept.stream().filter(r -> r.fromGap == r.toGap).toList());
    leaving.removeAll(anchors);
    entering.removeAll(anchors);
    measureGaps(leaving, entering);

    reportStructure(leaving, entering);
    for (Row row : kept) {
      stepTo(row, row.to);
      shape.diff(before.valueOf(row.key), after.valueOf(row.key), sink);
      sink.up();
    }
  }

  private static void measureGaps(List<Row> leaving, List<Row> entering) {
    for (int i = 0; i < leaving.size(); i++) {
      leaving.get(i).fromGap = leaving.get(i).from - i;
    }
    for (int i = 0; i < entering.size(); i++) {
      entering.get(i).toGap = entering.get(i).to - i;
    }
  }

  /** Of rows in their new order, the most that are in their old order too. */
  private static Set<Row> longestOrderedRun(List<Row> rows) {
    int[] tails = new int[rows.size()];
    int[] predecessors = new int[rows.size()];
    int length = 0;
    for (int i = 0; i < rows.size(); i++) {
      int low = 0;
      int high = length;
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (rows.get(tails[middle]).from < rows.get(i).from) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      predecessors[i] = low == 0 ? -1 : tails[low - 1];
      tails[low] = i;
      length = Math.max(length, low + 1);
    }
    Set<Row> run = new HashSet<>();
    for (int i = length == 0 ? -1 : tails[length - 1]; i >= 0; i = predecessors[i]) {
      run.add(rows.get(i));
    }
    return run;
  }

  private void reportStructure(List<Row> leaving, List<Row> entering) {
    Places places = new Places(leaving.size() + entering.size());
    int entered = 0;
    for (int left = 0; left + entered < places.size(); ) {
      int place = left + entered;
      if (left == leaving.size()
          || (entered < entering.size()
              && entering.get(entered).toGap <= leaving.get(left).fromGap)) {
        entering.get(entered++).toPlace = place;
      } else {
        leaving.get(left++).fromPlace = place;
        places.add(place, 1);
      }
    }
    for (Row row : leaving) {
      if (row.to < 0) {
        stepTo(row, row.fromGap + places.add(row.fromPlace, -1));
        sink.remove(shape.expose(before.valueOf(row.key)));
        sink.up();
      }
    }
    for (Row row : entering) {
      int from = row.from < 0 ? -1 : row.fromGap + places.add(row.fromPlace, -1);
      int to = row.toGap + places.add(row.toPlace, 1);
      stepTo(row, from < 0 ? to : from);
      if (from < 0) {
        sink.add(shape.expose(after.valueOf(row.key)));
      } else if (from != to) {
        sink.move(shape.expose(before.valueOf(row.key)), to);
      }
      sink.up();
    }
  }

  private void stepTo(Row row, int position) {
    if (pathsByKey) {
      sink.key(row.key, position);
    } else {
      sink.index(position);
    }
  }

  private static final class Row {
    final @Nullable Object key;
    final int from;
    final int to;
    int fromGap;
    int toGap;
    int fromPlace;
    int toPlace;

    Row(@Nullable Object key, int from, int to) {
      this.key = key;
      this.from = from;
      this.to = to;
    }
  }

  /** Which places are occupied, as a Fenwick tree. */
  private static final class Places {
    private final int[] sums;

    Places(int size) {
      sums = new int[size + 1];
    }

    int size() {
      return sums.length - 1;
    }

    /** Occupies or frees a place, and returns how many before it are occupied. */
    int add(int place, int delta) {
      for (int i = place + 1; i < sums.length; i += i & -i) {
        sums[i] += delta;
      }
      int occupied = 0;
      for (int i = place; i > 0; i -= i & -i) {
        occupied += sums[i];
      }
      return occupied;
    }
  }
}
