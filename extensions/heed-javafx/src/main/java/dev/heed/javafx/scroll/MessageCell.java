package dev.heed.javafx.scroll;

import dev.heed.Scope;
import javafx.geometry.Pos;
import javafx.scene.layout.StackPane;

/** Holds the view of one message, and the scope of what that view subscribed to. */
final class MessageCell extends StackPane {
  final Scope scope;

  /** JavaFX caches no height for a given width, and wrapping text again is slow. */
  private double measuredWidth = -1;

  private double measuredHeight;

  MessageCell(Scope scope) {
    this.scope = scope;
    getStyleClass().add("message-cell");
    setAlignment(Pos.TOP_LEFT);
  }

  /** At least a pixel, so that a viewport holds a bounded number of cells. */
  double heightFor(double width) {
    if (width != measuredWidth) {
      measuredHeight = Math.max(1, snapSizeY(Math.max(minHeight(width), prefHeight(width))));
      measuredWidth = width;
    }
    return measuredHeight;
  }

  @Override
  public void requestLayout() {
    measuredWidth = -1;
    super.requestLayout();
  }
}
