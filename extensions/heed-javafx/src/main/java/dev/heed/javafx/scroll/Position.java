package dev.heed.javafx.scroll;

import javafx.geometry.Insets;
import javafx.geometry.Orientation;
import javafx.geometry.Side;

/** Where a view stands. */
record Position(Axis x, Axis y) {
  /** Layout rounds to whole pixels, so an edge may be out of reach by less than this. */
  private static final double ROUNDING = 0.5;

  Axis along(Orientation axis) {
    return axis == Orientation.HORIZONTAL ? x : y;
  }

  boolean isNear(Side edge, Insets offsets) {
    double beyond =
        switch (edge) {
          case TOP -> y.offset() - offsets.getTop();
          case BOTTOM -> y.max() - y.offset() - offsets.getBottom();
          case LEFT -> x.offset() - offsets.getLeft();
          case RIGHT -> x.max() - x.offset() - offsets.getRight();
        };
    return beyond <= ROUNDING;
  }
}
