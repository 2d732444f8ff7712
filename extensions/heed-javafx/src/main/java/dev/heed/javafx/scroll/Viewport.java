package dev.heed.javafx.scroll;

import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableView;
import javafx.scene.control.TreeTableView;
import javafx.scene.control.TreeView;
import org.jspecify.annotations.Nullable;

/** Reads and moves one kind of scrolling node, in pixels. Used on the JavaFX thread. */
interface Viewport {
  /** Where the node stood at its last layout; null if it has had none. */
  @Nullable Position position();

  /** Goes as near to {@code pixels} as it can. Call it only while there is a position. */
  void scrollTo(Orientation axis, double pixels);

  static Viewport of(Node node) {
    if (node instanceof ScrollPane pane) {
      return new PaneViewport(pane);
    } else if (node instanceof MessageList list) {
      return list.viewport();
    } else if (node instanceof ListView
        || node instanceof TableView
        || node instanceof TreeView
        || node instanceof TreeTableView) {
      return new FlowViewport((Control) node);
    }
    throw new IllegalArgumentException(
        "Cannot follow the scrolling of a "
            + node.getClass().getName()
            + ". Pass a ScrollPane, ListView, TableView, TreeView, TreeTableView or MessageList.");
  }
}
