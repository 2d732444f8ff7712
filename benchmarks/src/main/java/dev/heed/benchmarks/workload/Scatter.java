package dev.heed.benchmarks.workload;

import java.util.stream.IntStream;

/** Visits every row once a round, in a shuffled order. node/data.js makes the same order. */
final class Scatter {
  private final int[] order;
  private int position;

  Scatter(int size) {
    order = IntStream.range(0, size).toArray();
    long seed = 1;
    for (int i = size - 1; i > 0; i--) {
      // The products of this generator are small enough to be exact in JavaScript too.
      seed = seed * 48_271 % Integer.MAX_VALUE;
      int other = (int) (seed % (i + 1));
      int moved = order[i];
      order[i] = order[other];
      order[other] = moved;
    }
  }

  int next() {
    if (position == order.length) {
      position = 0;
    }
    return order[position++];
  }
}
