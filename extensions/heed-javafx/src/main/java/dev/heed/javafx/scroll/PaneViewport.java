package dev.heed.javafx.scroll;

import javafx.beans.property.DoubleProperty;
import javafx.geometry.Bounds;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import org.jspecify.annotations.Nullable;

/** A {@link ScrollPane}, whose values are fractions of what does not fit. */
final class PaneViewport implements Viewport {
  private final ScrollPane pane;

  PaneViewport(ScrollPane pane) {
    this.pane = pane;
  }

  @Override
  public @Nullable Position position() {
    Bounds window = pane.getViewportBounds();
    if (window.getWidth() <= 0 || window.getHeight() <= 0) {
      return null;
    }
    double maxX = overflow(Orientation.HORIZONTAL);
    double maxY = overflow(Orientation.VERTICAL);
    double x = maxX * fraction(pane.getHvalue(), pane.getHmin(), pane.getHmax());
    double y = maxY * fraction(pane.getVvalue(), pane.getVmin(), pane.getVmax());
    return new Position(
        Axis.exact(pane.snapPositionX(x), maxX), Axis.exact(pane.snapPositionY(y), maxY));
  }

  @Override
  public void scrollTo(Orientation axis, double pixels) {
    double overflow = overflow(axis);
    double fraction = fraction(pixels, 0, overflow);
    if (axis == Orientation.HORIZONTAL) {
      set(pane.hvalueProperty(), fraction, pane.getHmin(), pane.getHmax());
    } else {
      set(pane.vvalueProperty(), fraction, pane.getVmin(), pane.getVmax());
    }
  }

  private double overflow(Orientation axis) {
    Node content = pane.getContent();
    if (content == null) {
      return 0;
    }
    Bounds all = content.getLayoutBounds();
    Bounds window = pane.getViewportBounds();
    return Math.max(
        0,
        axis == Orientation.HORIZONTAL
            ? pane.snapSizeX(all.getWidth()) - window.getWidth()
            : pane.snapSizeY(all.getHeight()) - window.getHeight());
  }

  private static double fraction(double value, double min, double max) {
    return max > min ? Math.max(0, Math.min(1, (value - min) / (max - min))) : 0;
  }

  private static void set(DoubleProperty value, double fraction, double min, double max) {
    if (!value.isBound()) {
      value.set(min + fraction * (max - min));
    }
  }
}
