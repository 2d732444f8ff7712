package dev.heed;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way from an observable down to an {@link Edit}, printed as {@code todos[7].done}. It is empty
 * for the observable itself. An {@code Optional} or a sealed interface on the way adds no step.
 */
public record EditPath(List<Step> steps) {
  /** Copies {@code steps}. */
  public EditPath {
    steps = List.copyOf(steps);
  }

  /** One step down. */
  public sealed interface Step {}

  /** To a component of a model. */
  public record Component(String name) implements Step {}

  /** To a keyed row or a map entry. */
  public record Key(@Nullable Object key) implements Step {}

  /** To an unkeyed row or an element of a set. */
  public record Index(int index) implements Step {}

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Step step : steps) {
      if (step instanceof Component component) {
        text.append(text.isEmpty() ? "" : ".").append(component.name());
      } else if (step instanceof Key key) {
        text.append('[').append(key.key()).append(']');
      } else if (step instanceof Index index) {
        text.append('[').append(index.index()).append(']');
      }
    }
    return text.toString();
  }
}
