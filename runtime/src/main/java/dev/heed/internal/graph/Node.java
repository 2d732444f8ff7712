package dev.heed.internal.graph;

import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/** The linked edges of one place that can change. */
public class Node {
  @Nullable Edge first;

  /** Whether any edge is linked here. */
  public final boolean isObserved() {
    return first != null;
  }

  /** Tells every observer that the value here may have changed, to {@code value} if not null. */
  public final void mark(Transaction transaction, @Nullable Object value) {
    for (Edge edge = first; edge != null; edge = edge.next) {
      edge.suspect = true;
      edge.observer.mark(transaction, value);
    }
  }

  /** The last edge has been unlinked. */
  protected void abandoned() {}

  /** Links an edge, and the inputs of every computed that thereby becomes observed. */
  static void link(Edge start, Transaction transaction) {
    ArrayDeque<Edge> waiting = null;
    for (Edge edge = start; edge != null; edge = waiting == null ? null : waiting.poll()) {
      if (edge.node == null && edge.source.node().add(edge)) {
        waiting = cascade(edge, true, waiting, transaction);
      }
    }
  }

  /** Unlinks an edge, and the inputs of every computed that thereby ceases to be observed. */
  static void unlink(Edge start, Transaction transaction) {
    ArrayDeque<Edge> waiting = null;
    for (Edge edge = start; edge != null; edge = waiting == null ? null : waiting.poll()) {
      if (edge.node != null && edge.node.remove(edge)) {
        waiting = cascade(edge, false, waiting, transaction);
      }
    }
  }

  private static @Nullable ArrayDeque<Edge> cascade(
      Edge edge, boolean observed, @Nullable ArrayDeque<Edge> waiting, Transaction transaction) {
    Computed computed = edge.source.upstream();
    if (computed == null) {
      return waiting;
    }
    ArrayDeque<Edge> queue = waiting == null ? new ArrayDeque<>() : waiting;
    computed.observedChanged(observed, transaction);
    computed.inputs.addTo(queue);
    return queue;
  }

  /** Returns whether it is the only edge. */
  private boolean add(Edge edge) {
    Edge next = first;
    edge.node = this;
    edge.next = next;
    first = edge;
    if (next != null) {
      next.previous = edge;
    }
    return next == null;
  }

  /** Returns whether it was the only edge. */
  private boolean remove(Edge edge) {
    if (edge.previous == null) {
      first = edge.next;
    } else {
      edge.previous.next = edge.next;
    }
    if (edge.next != null) {
      edge.next.previous = edge.previous;
    }
    edge.node = null;
    edge.previous = null;
    edge.next = null;
    edge.suspect = true;
    if (first != null) {
      return false;
    }
    abandoned();
    return true;
  }
}
