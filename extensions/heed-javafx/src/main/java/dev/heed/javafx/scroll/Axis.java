package dev.heed.javafx.scroll;

/**
 * Where a view stands along one axis.
 *
 * <p>A virtualised view only estimates {@code offset}, and revises that while nothing moves. So
 * movement is told from {@code row}, the first one in sight, and how many pixels of it are hidden.
 */
record Axis(double offset, double max, int row, double hidden) {
  static final Axis FIXED = exact(0, 0);

  /** For a view that knows its whole length. */
  static Axis exact(double offset, double max) {
    return new Axis(offset, max, 0, offset);
  }

  /** 1 if the view has moved towards its end since {@code before}, -1 if back, else 0. */
  int directionSince(Axis before) {
    return (int) Math.signum(row != before.row ? row - before.row : hidden - before.hidden);
  }

  double clamp(double pixels) {
    return Math.max(0, Math.min(max, pixels));
  }
}
