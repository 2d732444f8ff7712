package dev.heed.tables;

import java.util.Arrays;

/**
 * The least few of the {@linkplain Rank ranks} that a search has met, and so a bar for the rest.
 */
final class LeastRanks {
  private final int wanted;

  /** Once there are as many as are wanted, a heap with the greatest first. */
  private long[] ranks = new long[1];

  private int size;
  private long bar = Long.MAX_VALUE;

  LeastRanks(int wanted) {
    this.wanted = wanted;
  }

  /** Whether as many ranks as are wanted are less than this one. */
  boolean exclude(long rank) {
    return rank > bar;
  }

  /** Counts {@code rank} in, unless it is excluded. */
  boolean admit(long rank) {
    if (exclude(rank)) {
      return false;
    }
    if (size < wanted) {
      append(rank);
    } else if (rank < bar) {
      sink(0, rank);
      bar = ranks[0];
    }
    return true;
  }

  private void append(long rank) {
    if (size == ranks.length) {
      ranks = Arrays.copyOf(ranks, (int) Math.min(wanted, 16L + 2L * size));
    }
    ranks[size++] = rank;
    if (size == wanted) {
      for (int i = size / 2 - 1; i >= 0; i--) {
        sink(i, ranks[i]);
      }
      bar = ranks[0];
    }
  }

  /** Puts {@code rank} in the place of the one at {@code from}, or as far below as it belongs. */
  private void sink(int from, long rank) {
    int at = from;
    while (at < size / 2) {
      int left = 2 * at + 1;
      int right = Math.min(left + 1, size - 1);
      int child = ranks[right] > ranks[left] ? right : left;
      if (ranks[child] <= rank) {
        break;
      }
      ranks[at] = ranks[child];
      at = child;
    }
    ranks[at] = rank;
  }
}
