package dev.heed.tools;

import java.time.Duration;
import java.time.InstantSource;
import java.util.Objects;

/**
 * Options of a {@link History} or an {@link Undo}. Immutable: each method returns new options.
 *
 * <pre>{@code
 * Undo.of(note, HistoryOptions.defaults().limit(500).mergeWithin(Duration.ofSeconds(1)));
 * }</pre>
 */
public final class HistoryOptions {
  private static final HistoryOptions DEFAULTS =
      new HistoryOptions(100, Duration.ZERO, InstantSource.system());

  final int limit;
  final Duration mergeWindow;
  final InstantSource clock;

  private HistoryOptions(int limit, Duration mergeWindow, InstantSource clock) {
    this.limit = limit;
    this.mergeWindow = mergeWindow;
    this.clock = clock;
  }

  /** The last 100 commits, unmerged, by the system's clock. */
  public static HistoryOptions defaults() {
    return DEFAULTS;
  }

  /** Keeps at most {@code steps}, and drops the oldest. */
  public HistoryOptions limit(int steps) {
    if (steps < 1) {
      throw new IllegalArgumentException("Cannot keep " + steps + " steps. Pass 1 or more.");
    }
    return new HistoryOptions(steps, mergeWindow, clock);
  }

  /**
   * Merges keystrokes: a commit joins the step before it if it comes less than {@code window} after
   * the last one, and sets exactly the same paths. Adding, removing and moving never merge.
   */
  public HistoryOptions mergeWithin(Duration window) {
    if (window.isNegative()) {
      throw new IllegalArgumentException("Cannot merge within " + window + ". Pass zero or more.");
    }
    return new HistoryOptions(limit, window, clock);
  }

  /** Takes times from {@code clock}. A {@code java.time.Clock} is one. */
  public HistoryOptions clock(InstantSource clock) {
    return new HistoryOptions(limit, mergeWindow, Objects.requireNonNull(clock, "clock"));
  }
}
