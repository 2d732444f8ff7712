package dev.heed.internal.graph;

import org.jspecify.annotations.Nullable;

/** One observer's dependency on one source, and a link in the list of that source's node. */
final class Edge {
  final Source source;
  final Observer observer;

  /** What the observer last saw. Guarded by the observer's claim if that is a reaction. */
  @Nullable Object seen;

  /** False only while the edge is linked and has had no mark since it was last checked. */
  boolean suspect = true;

  @Nullable Node node;
  @Nullable Edge previous;
  @Nullable Edge next;

  Edge(Source source, Observer observer, @Nullable Object seen) {
    this.source = source;
    this.observer = observer;
    this.seen = seen;
  }

  /** Compares what was seen with the value now. If they are the same, the edge is clean again. */
  boolean hasChanged() {
    Object now;
    try {
      now = source.current();
      if (!source.sameOutcome(seen, now)) {
        return true;
      }
    } catch (RuntimeException thrownByEqualsOrAccessor) {
      // Running the observer again is always safe, and takes the exception to where it belongs.
      return true;
    }
    if (seen != now) {
      seen = now;
    }
    suspect = node == null;
    return false;
  }
}
