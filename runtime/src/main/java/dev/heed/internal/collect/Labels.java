package dev.heed.internal.collect;

/*
 * Chooses labels: numbers in [0, LIMIT) that ascend with position and, unlike positions, stay put
 * when a neighbour comes or goes.
 *
 * A fresh tree is labelled from the middle of the range, STRIDE apart, and either end grows by
 * STRIDE. An insertion between two entries halves their gap. Halving would use a gap up in thirty
 * steps, so the k-th of a run of insertions that advance in one direction takes only 1/(2k) of
 * it and leaves the rest to those that follow.
 *
 * When a gap is used up, the entries around it are spread evenly over the smallest aligned block of
 * 2^b labels that holds at most 2^(b/2) of them. Larger blocks must be sparser, so each half of a
 * spread block takes insertions in proportion to its size before it overflows, and an insertion
 * relabels O(log n) entries, amortised.
 */
final class Labels {
  private static final int BITS = 62;
  static final long LIMIT = 1L << BITS;
  private static final long ORIGIN = LIMIT / 2;
  private static final long STRIDE = 1L << 30;

  /** New labels for the entries from a position on. */
  static final class Spread {
    final int from;
    final long[] labels;

    private Spread(int from, long[] labels) {
      this.from = from;
      this.labels = labels;
    }
  }

  private Labels() {}

  static long[] fresh(int count) {
    long[] labels = new long[count];
    for (int i = 0; i < count; i++) {
      labels[i] = ORIGIN + i * STRIDE;
    }
    return labels;
  }

  /**
   * Returns a free label for an insertion, or -1 if there is none.
   *
   * @param run how many insertions in a row came just after (positive) or just before (negative)
   *     the previous one
   */
  static long forInsertion(Node tree, int index, int run) {
    int size = tree.size();
    if (size == 0) {
      return ORIGIN;
    }
    long below = index == 0 ? -1 : tree.labelAt(index - 1);
    long above = index == size ? LIMIT : tree.labelAt(index);
    long gap = above - below;
    if (gap < 2) {
      return -1;
    }
    if (gap > STRIDE && (index == 0 || index == size)) {
      return index == 0 ? above - STRIDE : below + STRIDE;
    }
    long step = Math.max(1, gap / Math.max(2, 2 * Math.abs(run)));
    return run < 0 ? above - step : below + step;
  }

  /** Works out labels that leave a free one at a position. */
  static Spread makeRoom(Node tree, int index) {
    long crowded = tree.labelAt(Math.max(0, index - 1));
    // Smaller blocks would be full again at once.
    for (int bits = 8; ; bits += 2) {
      long width = 1L << bits;
      long base = crowded & -width;
      int from = tree.countBelow(base);
      int count = tree.countBelow(base + width) - from;
      if (count < 1L << (bits / 2)) {
        long step = width / (count + 1);
        long[] labels = new long[count];
        for (int i = 0; i < count; i++) {
          labels[i] = base + (i + 1) * step - 1;
        }
        return new Spread(from, labels);
      }
    }
  }
}
