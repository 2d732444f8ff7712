package dev.heed.sync.internal.http;

import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads the header {@code Retry-After}. */
public final class RetryAfter {
  /** So that one wrong header cannot stop a sync for good. */
  private static final long MOST_SECONDS = Duration.ofDays(1).toSeconds();

  private RetryAfter() {}

  /** Zero if it is missing or garbled. A date counts from the server's own {@code date}. */
  public static Duration of(String value, String date) {
    if (value.matches("[0-9]+")) {
      return Duration.ofSeconds(
          new BigInteger(value).min(BigInteger.valueOf(MOST_SECONDS)).longValue());
    }
    Instant until = instant(value);
    if (until == null) {
      return Duration.ZERO;
    }
    Instant now = Objects.requireNonNullElseGet(instant(date), Instant::now);
    long seconds = until.getEpochSecond() - now.getEpochSecond();
    return Duration.ofSeconds(Math.max(0, Math.min(seconds, MOST_SECONDS)));
  }

  private static @Nullable Instant instant(String text) {
    try {
      return DateTimeFormatter.RFC_1123_DATE_TIME.parse(text, Instant::from);
    } catch (DateTimeParseException garbled) {
      return null;
    }
  }
}
