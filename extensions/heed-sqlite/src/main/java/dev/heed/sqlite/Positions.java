package dev.heed.sqlite;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Sort keys with room between any two, so that an insertion renumbers no row.
 *
 * <p>A position is a sequence of positive 64-bit digits, which SQLite compares as bytes. Rows that
 * are added at an end, or one after another anywhere, are a fixed step apart. Otherwise a gap is
 * halved, and when none is left, the position gets one more digit.
 */
final class Positions {
  private static final long MIDDLE = 1L << 62;
  private static final long STEP = 1L << 32;

  private Positions() {}

  /** The position of a row of a table that is written whole. */
  static byte[] at(int index) {
    return extend(new byte[0], 0, MIDDLE / 2 + index * (STEP / 2));
  }

  /**
   * A position after {@code low} and before {@code high}. An empty one is the start, and null the
   * end.
   */
  static byte[] between(byte[] low, byte @Nullable [] high) {
    byte[] above = high;
    for (int level = 0; ; level++) {
      long from = digit(low, level);
      long to = above == null ? Long.MAX_VALUE : digit(above, level);
      if (to - from > 1) {
        long step = Math.min(STEP, (to - from) / 2);
        boolean openBelow = level * Long.BYTES >= low.length;
        if (above == null) {
          return extend(low, level, openBelow ? MIDDLE : from + step);
        }
        return extend(low, level, openBelow ? to - step : from + (to - from) / 2);
      } else if (to != from) {
        above = null;
      }
    }
  }

  /** Zero beyond the end. No position ends in a zero, so that keeps the order. */
  private static long digit(byte[] position, int level) {
    int offset = level * Long.BYTES;
    return offset < position.length ? ByteBuffer.wrap(position).getLong(offset) : 0;
  }

  private static byte[] extend(byte[] prefix, int level, long digit) {
    byte[] position = Arrays.copyOf(prefix, (level + 1) * Long.BYTES);
    ByteBuffer.wrap(position).putLong(level * Long.BYTES, digit);
    return position;
  }
}
