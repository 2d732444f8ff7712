package dev.heed.tables;

import java.time.Instant;
import java.time.LocalDate;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Numbers that stand in for the values of one column while rows are sorted. Of two values, that
 * with the lesser rank comes first. Equal ranks say nothing, and leave it to the comparator.
 */
final class Rank {
  static final ToLongFunction<@Nullable Object> NONE = value -> 0;

  private Rank() {}

  static ToLongFunction<@Nullable Object> natural(boolean descending, boolean nullsFirst) {
    long missing = nullsFirst ? Long.MIN_VALUE : Long.MAX_VALUE;
    long flip = descending ? -1 : 0;
    return value -> value == null ? missing : of(value) ^ flip;
  }

  @SuppressWarnings("EnumOrdinal") // It is the natural order.
  private static long of(Object value) {
    if (value instanceof Integer number) {
      return number;
    } else if (value instanceof Long number) {
      return number;
    } else if (value instanceof Double number) {
      // The bits of a negative number rise as it falls.
      long bits = Double.doubleToLongBits(number);
      return bits < 0 ? bits ^ Long.MAX_VALUE : bits;
    } else if (value instanceof String text) {
      return ofStart(text);
    } else if (value instanceof Instant time) {
      return time.getEpochSecond();
    } else if (value instanceof LocalDate date) {
      return date.toEpochDay();
    }
    return value instanceof Enum<?> constant ? constant.ordinal() : 0;
  }

  private static long ofStart(String text) {
    long chars = 0;
    for (int i = 0; i < Long.SIZE / Character.SIZE; i++) {
      chars = (chars << Character.SIZE) | (i < text.length() ? text.charAt(i) : 0);
    }
    return chars + Long.MIN_VALUE;
  }
}
