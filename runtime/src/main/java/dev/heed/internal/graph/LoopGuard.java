package dev.heed.internal.graph;

import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Stops reactions that set each other off without end.
 *
 * <p>It refuses the write, and does not drop a reaction: that way every listener, the innocent ones
 * too, still ends on the latest value. The depth travels with each reaction, so a loop through
 * executors or other threads is caught as well.
 */
final class LoopGuard {
  static final int LIMIT = 10_000;

  /** Paths are collected only in the last rounds, so that ordinary writes pay nothing. */
  static final int WATCH_FROM = LIMIT - 100;

  private static final int MOST_PATHS = 20;

  /** Lets the error handler show the report in an observable, but not go on looping itself. */
  private static final int HANDLER_ALLOWANCE = 3;

  private static final Set<String> PATHS = new LinkedHashSet<>();
  private static int lastDepth;

  private LoopGuard() {}

  static void check(int depth, Source place, boolean reporting) {
    if (depth == WATCH_FROM && lastDepth != WATCH_FROM) {
      PATHS.clear();
    }
    lastDepth = depth;
    if (PATHS.size() < MOST_PATHS && !reporting) {
      PATHS.add(place.toString());
    }
    if (depth > LIMIT + (reporting ? HANDLER_ALLOWANCE : 0)) {
      throw new IllegalStateException(
          "Cannot set "
              + place
              + ": listeners and effects have set each other off "
              + LIMIT
              + " times in an endless loop, writing "
              + String.join(", ", PATHS)
              + ". Write only what differs, or read with peek() what an effect also writes.");
    }
  }
}
