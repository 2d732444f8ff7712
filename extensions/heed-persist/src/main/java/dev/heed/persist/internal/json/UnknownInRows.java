package dev.heed.persist.internal.json;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;

/**
 * The unknown fields in rows that have no key. Between two saves, a row is followed by its content;
 * one that was edited, by the fields that it kept, or else by its position.
 */
final class UnknownInRows extends Unknown {
  /** Beyond this many pairs of edited rows, only position counts. */
  private static final long MAX_COMPARISONS = 1_000_000;

  /** The rows at the last save, without their unknown fields. */
  private List<JsonNode> rows;

  private Map<Integer, Unknown> below;

  UnknownInRows(List<JsonNode> rows, Map<Integer, Unknown> below) {
    this.rows = rows;
    this.below = below;
  }

  @Override
  void restore(JsonNode node) {
    List<JsonNode> now = new ArrayList<>();
    node.forEach(row -> now.add(row.deepCopy()));
    int[] origins = origins(now);
    Map<Integer, Unknown> moved = new HashMap<>();
    for (int i = 0; i < origins.length; i++) {
      Unknown unknown = below.get(origins[i]);
      if (unknown != null) {
        moved.put(i, unknown);
        unknown.restore(node.path(i));
      }
    }
    rows = now;
    below = moved;
  }

  /** For each row, its index at the last save, or -1. */
  private int[] origins(List<JsonNode> now) {
    int[] origins = new int[now.size()];
    Arrays.fill(origins, -1);
    Map<JsonNode, Deque<Integer>> unclaimed = new HashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      if (rows.size() == now.size() && rows.get(i).equals(now.get(i))) {
        origins[i] = i;
      } else {
        unclaimed.computeIfAbsent(rows.get(i), row -> new ArrayDeque<>()).add(i);
      }
    }
    for (int i = 0; i < origins.length; i++) {
      Deque<Integer> equal = origins[i] < 0 ? unclaimed.get(now.get(i)) : null;
      if (equal != null && !equal.isEmpty()) {
        origins[i] = equal.remove();
      }
    }
    List<Integer> gone = unclaimed.values().stream().flatMap(Deque::stream).sorted().toList();
    int[] fresh = IntStream.range(0, origins.length).filter(i -> origins[i] < 0).toArray();
    pairEdited(gone, fresh, now, origins);
    return origins;
  }

  private void pairEdited(List<Integer> gone, int[] fresh, List<JsonNode> now, int[] origins) {
    record Pair(int from, int to, long shared) {}
    List<Pair> pairs = new ArrayList<>();
    boolean few = (long) gone.size() * fresh.length <= MAX_COMPARISONS;
    for (int from : gone) {
      for (int to : few ? fresh : new int[] {from}) {
        long shared = to < now.size() ? sharedFields(rows.get(from), now.get(to)) : -1;
        if (shared >= 0 && (from == to || 2 * shared >= Math.max(1, rows.get(from).size()))) {
          pairs.add(new Pair(from, to, shared));
        }
      }
    }
    pairs.sort(
        Comparator.comparingLong((Pair pair) -> -pair.shared())
            .thenComparingInt(pair -> Math.abs(pair.from() - pair.to())));
    boolean[] taken = new boolean[rows.size()];
    for (Pair pair : pairs) {
      if (!taken[pair.from()] && origins[pair.to()] < 0) {
        taken[pair.from()] = true;
        origins[pair.to()] = pair.from();
      }
    }
  }

  private static long sharedFields(JsonNode a, JsonNode b) {
    return a.properties().stream()
        .filter(field -> field.getValue().equals(b.get(field.getKey())))
        .count();
  }
}
