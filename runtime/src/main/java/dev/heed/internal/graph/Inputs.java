package dev.heed.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a computed or an effect read, in order and without repeats.
 *
 * <p>A run usually reads what the run before it read, so reads are matched against the old edges
 * one by one and then allocate nothing. From the first new source on, the old edges are set aside.
 * Recording touches no link, which lets an effect do it without the lock.
 */
class Inputs {
  private static final Edge[] NONE = {};

  /** Up to this many edges, scanning for a repeat is cheaper than hashing. */
  private static final int SCAN_LIMIT = 8;

  /** Seen by an effect that read two values of one source. It is the same as no value. */
  private static final Failure TWO_VALUES = new Failure(new IllegalStateException());

  private final Observer observer;
  private Edge[] edges = NONE;
  private int size;

  /** How many edges the run or check in progress has passed. */
  int cursor;

  private boolean grew;
  private @Nullable List<Edge> dropped;
  private boolean resumed;

  /**
   * The first edges. It outlives a run that resumed, as the next is likely to resume too, and would
   * else hash all the edges again to record a few reads.
   */
  private @Nullable Map<Source, Edge> bySource;

  Inputs(Observer observer) {
    this.observer = observer;
  }

  int size() {
    return size;
  }

  Edge get(int index) {
    return edges[index];
  }

  void addTo(Collection<Edge> target) {
    for (int i = 0; i < size; i++) {
      target.add(edges[i]);
    }
  }

  List<Source> sources() {
    List<Source> sources = new ArrayList<>();
    for (Edge edge : edges) {
      // An effect may be recording on another thread, so size and edges can disagree.
      if (edge != null && sources.size() < size) {
        sources.add(edge.source);
      }
    }
    return sources;
  }

  void begin() {
    cursor = 0;
  }

  /** Notes a read that was made in {@code transaction}, or without the lock. */
  @SuppressWarnings("ReferenceEquality")
  void record(Source source, @Nullable Object value, @Nullable Transaction transaction) {
    if (cursor < size) {
      Edge edge = edges[cursor];
      if (edge.source == source || edge.source.equals(source)) {
        if (edge.seen != value) {
          edge.seen = value;
        }
        if (transaction != null) {
          edge.suspect = edge.node == null;
        }
        cursor++;
        return;
      }
    }
    Edge earlier = find(source);
    if (earlier == null) {
      append(new Edge(source, observer, value));
    } else if ((transaction == null || !transaction.hasWrites())
        && !source.sameOutcome(earlier.seen, value)) {
      earlier.seen = TWO_VALUES;
    }
  }

  /** Ends a run, and tells whether it read a source in a place where the run before did not. */
  boolean finish(boolean observed, Transaction transaction) {
    if (cursor < size) {
      dropRest();
    }
    if (!resumed) {
      bySource = null;
    }
    resumed = false;
    if (!grew && dropped == null) {
      return false;
    }
    boolean hasNewEdges = grew;
    // Linking comes first, so that a computed that both runs read stays observed throughout.
    if (hasNewEdges && observed) {
      for (int i = 0; i < size; i++) {
        Node.link(edges[i], transaction);
      }
    }
    if (dropped != null) {
      for (Edge edge : dropped) {
        Node.unlink(edge, transaction);
      }
      dropped = null;
    }
    grew = false;
    return hasNewEdges;
  }

  /**
   * Gives {@code update} of {@code last}, with the rest of the last run's reads counted as made
   * again. Gives null, and counts none, if this run has not repeated that one so far, if one of the
   * rest has changed, or if {@code update} gives null.
   */
  @Nullable Object resume(Object last, Function<Object, @Nullable Object> update) {
    int start = cursor;
    if (grew) {
      return null;
    }
    for (int i = start; i < size; i++) {
      if (edges[i].suspect && edges[i].hasChanged()) {
        return null;
      }
    }
    cursor = size;
    Object result = update.apply(last);
    resumed = result != null;
    if (!resumed) {
      cursor = start;
    }
    return result;
  }

  void clear(Transaction transaction) {
    begin();
    finish(false, transaction);
  }

  /** Takes the values as they are now for those that were read from position {@code from} on. */
  void readAgain(int from) {
    for (int i = from; i < cursor; i++) {
      edges[i].seen = edges[i].source.current();
    }
  }

  private @Nullable Edge find(Source source) {
    if (cursor <= SCAN_LIMIT) {
      for (int i = 0; i < cursor; i++) {
        if (edges[i].source.equals(source)) {
          return edges[i];
        }
      }
      return null;
    }
    if (bySource == null || bySource.size() > cursor) {
      bySource = new HashMap<>();
    }
    for (int i = bySource.size(); i < cursor; i++) {
      bySource.put(edges[i].source, edges[i]);
    }
    return bySource.get(source);
  }

  private void append(Edge edge) {
    if (cursor < size) {
      dropRest();
    }
    if (size == edges.length) {
      edges = Arrays.copyOf(edges, Math.max(2, size * 2));
    }
    edges[size] = edge;
    cursor = ++size;
    grew = true;
  }

  private void dropRest() {
    if (dropped == null) {
      dropped = new ArrayList<>();
    }
    dropped.addAll(Arrays.asList(edges).subList(cursor, size));
    edges = Arrays.copyOf(edges, cursor);
    size = cursor;
    bySource = null;
  }
}
