package dev.heed.javafx.scroll;

import java.util.Objects;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.skin.VirtualFlow;
import org.jspecify.annotations.Nullable;

/**
 * A list, table or tree, through the {@link VirtualFlow} of its skin.
 *
 * <p>The flow keeps its offset in pixels private, but its scroll bar gives it away: the bar's value
 * is {@code offset / (length - viewport)}, and its visible amount is {@code viewport / length}.
 * That length is an estimate, so an end that is in sight is measured from its cell instead. Across
 * the rows, the bar counts in pixels already.
 */
final class FlowViewport implements Viewport {
  /** Each jump to an end measures more rows, which can move that end. */
  private static final int MOST_JUMPS = 5;

  private final Control control;

  FlowViewport(Control control) {
    this.control = control;
  }

  @Override
  public @Nullable Position position() {
    VirtualFlow<?> flow = flow();
    if (flow == null || control.getWidth() <= 0 || control.getHeight() <= 0) {
      return null;
    }
    Axis along = alongRows(flow);
    ScrollBar bar = bar(flow, !flow.isVertical());
    Axis across =
        flow.isVisible() && bar.isVisible() ? Axis.exact(bar.getValue(), bar.getMax()) : Axis.FIXED;
    return flow.isVertical() ? new Position(across, along) : new Position(along, across);
  }

  @Override
  public void scrollTo(Orientation axis, double pixels) {
    VirtualFlow<?> flow = Objects.requireNonNull(flow());
    boolean vertical = axis == Orientation.VERTICAL;
    if (vertical != flow.isVertical()) {
      ScrollBar bar = bar(flow, vertical);
      bar.setValue(bar.isVisible() ? Math.max(0, Math.min(bar.getMax(), pixels)) : 0);
      return;
    }
    for (int i = 0; i < MOST_JUMPS; i++) {
      Axis now = alongRows(flow);
      double target = now.clamp(pixels);
      double distance = target - now.offset();
      if (distance == 0) {
        return;
      }
      boolean toEnd = target == 0 || target == now.max();
      if (!toEnd && Math.abs(distance) <= length(flow)) {
        // Exact on the screen, whatever it does to the estimate.
        flow.scrollPixels(distance);
        return;
      }
      if (target == now.max()) {
        // This measures the last rows. By their estimate, the end would fall short.
        flow.scrollToTop(flow.getCellCount() - 1);
        flow.layout();
      }
      flow.setPosition(target / now.max());
      flow.layout();
    }
  }

  private static Axis alongRows(VirtualFlow<?> flow) {
    IndexedCell<?> first = flow.getFirstVisibleCell();
    IndexedCell<?> last = flow.getLastVisibleCell();
    ScrollBar bar = bar(flow, flow.isVertical());
    if (first == null || last == null || !flow.isVisible() || flow.getCellCount() == 0) {
      return Axis.FIXED;
    }
    double viewport = length(flow);
    double hidden = Math.max(0, -start(flow, first));
    double size = flow.isVertical() ? last.getHeight() : last.getWidth();
    double overhang = Math.max(0, start(flow, last) + size - viewport);
    double estimate = bar.getVisibleAmount() > 0 ? viewport / bar.getVisibleAmount() - viewport : 0;
    double before =
        first.getIndex() == 0
            ? hidden
            : Math.max(hidden + 1, snap(flow, bar.getValue() * estimate));
    double after =
        last.getIndex() == flow.getCellCount() - 1
            ? overhang
            : Math.max(overhang + 1, snap(flow, estimate) - before);
    return new Axis(before, before + after, first.getIndex(), hidden);
  }

  private static double snap(VirtualFlow<?> flow, double pixels) {
    return flow.isVertical() ? flow.snapPositionY(pixels) : flow.snapPositionX(pixels);
  }

  private static double start(VirtualFlow<?> flow, Node cell) {
    return flow.isVertical() ? cell.getLayoutY() : cell.getLayoutX();
  }

  /** The length of the viewport, along the rows. */
  private static double length(VirtualFlow<?> flow) {
    for (Node child : flow.getChildrenUnmodifiable()) {
      if (child.getStyleClass().contains("clipped-container")) {
        return flow.isVertical()
            ? child.getLayoutBounds().getHeight()
            : child.getLayoutBounds().getWidth();
      }
    }
    return flow.isVertical() ? flow.getHeight() : flow.getWidth();
  }

  private static ScrollBar bar(VirtualFlow<?> flow, boolean vertical) {
    for (Node child : flow.getChildrenUnmodifiable()) {
      if (child instanceof ScrollBar bar
          && (bar.getOrientation() == Orientation.VERTICAL) == vertical) {
        return bar;
      }
    }
    throw new IllegalStateException("Cannot follow " + flow + ": its scroll bar was removed.");
  }

  /** Looked up each time, since the skin comes late and can be replaced. */
  private @Nullable VirtualFlow<?> flow() {
    for (Node child : control.getChildrenUnmodifiable()) {
      if (child instanceof VirtualFlow<?> flow) {
        return flow;
      }
    }
    return null;
  }
}
