package dev.heed.javafx.scroll;

import javafx.beans.value.ChangeListener;
import javafx.scene.Node;
import javafx.scene.Scene;
import org.jspecify.annotations.Nullable;

/**
 * Calls back after each layout pass of a node's scene.
 *
 * <p>Listening to the node's own properties would report the steps in between, such as a new height
 * with the old scroll value. Only the node and its scene hold a probe, so it goes with them.
 */
final class Probe {
  final Viewport viewport;
  private final Node node;
  private final Runnable afterLayout;
  private final ChangeListener<@Nullable Scene> sceneListener =
      (property, before, after) -> move(before, after);

  Probe(Node node, Runnable afterLayout) {
    this.viewport = Viewport.of(node);
    this.node = node;
    this.afterLayout = afterLayout;
    node.sceneProperty().addListener(sceneListener);
    move(null, node.getScene());
  }

  boolean watches(@Nullable Node other) {
    return node.equals(other);
  }

  /** Does the layout that the next frame would do. */
  void layOut() {
    Scene scene = node.getScene();
    if (scene != null) {
      scene.getRoot().layout();
    }
  }

  /** Does the styling that the next frame would do, which also makes the skins of new controls. */
  void style() {
    Scene scene = node.getScene();
    if (scene != null) {
      scene.getRoot().applyCss();
    }
  }

  /** Whether the node is in a window that is showing, and so has its real size. */
  boolean isShowing() {
    Scene scene = node.getScene();
    return scene != null && scene.getWindow() != null && scene.getWindow().isShowing();
  }

  void remove() {
    node.sceneProperty().removeListener(sceneListener);
    move(node.getScene(), null);
  }

  private void move(@Nullable Scene from, @Nullable Scene to) {
    if (from != null) {
      from.removePostLayoutPulseListener(afterLayout);
    }
    if (to != null) {
      to.addPostLayoutPulseListener(afterLayout);
    }
  }
}
