package dev.heed.sync.internal;

import java.time.Duration;
import java.util.random.RandomGenerator;

/** How long to wait before trying again. */
public final class Backoff {
  private Backoff() {}

  /** Between half and all of a wait that doubles with each failure. */
  public static Duration delay(
      int failures, Duration first, Duration longest, RandomGenerator random) {
    double doubled = first.toMillis() * Math.pow(2, Math.min(failures - 1, 62));
    double millis = Math.min(doubled, (double) longest.toMillis());
    return Duration.ofMillis((long) Math.ceil(millis * (1 - random.nextDouble() / 2)));
  }
}
