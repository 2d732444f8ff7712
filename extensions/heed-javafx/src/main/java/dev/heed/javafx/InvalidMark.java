package dev.heed.javafx;

import java.util.Objects;
import javafx.css.PseudoClass;
import javafx.scene.control.Control;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;

/** Shows on a control that its text was refused, and why. */
final class InvalidMark {
  private static final PseudoClass INVALID = PseudoClass.getPseudoClass("invalid");
  private static final String STYLESHEET =
      Objects.requireNonNull(InvalidMark.class.getResource("invalid.css")).toExternalForm();

  private final Control control;
  private @Nullable Tooltip tooltip;

  InvalidMark(Control control) {
    this.control = control;
  }

  /** Null takes the mark away. */
  void show(@Nullable Refusal refusal) {
    control.pseudoClassStateChanged(INVALID, refusal != null);
    if (tooltip != null && tooltip.equals(control.getTooltip())) {
      control.setTooltip(null);
    }
    tooltip = null;
    if (refusal == null) {
      return;
    }
    if (!control.getStylesheets().contains(STYLESHEET)) {
      control.getStylesheets().add(STYLESHEET);
    }
    if (control.getTooltip() == null && !control.tooltipProperty().isBound()) {
      tooltip = new Tooltip(refusal.message());
      // Or it would swallow the Escape that drops the text.
      tooltip.setConsumeAutoHidingEvents(false);
      control.setTooltip(tooltip);
    }
  }
}
