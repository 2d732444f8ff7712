package dev.heed.samples.todo;

import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;

/** Makes controls with their style classes. */
final class Widgets {
  private Widgets() {}

  static <N extends Node> N styled(N node, String... classes) {
    node.getStyleClass().addAll(classes);
    return node;
  }

  static Button button(String name, String text, Runnable action) {
    Button button = styled(new Button(text), name);
    button.setMinWidth(Region.USE_PREF_SIZE);
    button.setOnAction(event -> action.run());
    return button;
  }

  /** A button whose picture is in the style sheet. It leaves the focus where it is. */
  static Button iconButton(String name, String description, Runnable action) {
    Button button = styled(button(name, "", action), "icon-button");
    button.setGraphic(icon());
    button.setAccessibleText(description);
    button.setTooltip(new Tooltip(description));
    button.setFocusTraversable(false);
    return button;
  }

  static Region icon() {
    Region icon = styled(new Region(), "icon");
    icon.setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
    return icon;
  }

  static Region spacer() {
    Region spacer = new Region();
    HBox.setHgrow(spacer, Priority.ALWAYS);
    return spacer;
  }
}
