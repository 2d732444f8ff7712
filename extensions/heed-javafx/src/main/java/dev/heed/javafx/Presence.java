package dev.heed.javafx;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Tab;
import javafx.scene.control.TableColumn;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** Tells when a node, a scene or a window comes into view and when it goes. */
final class Presence {
  private final Set<Runnable> listeners = new LinkedHashSet<>();
  private boolean shown;

  private Presence() {}

  /** The presence of {@code owner}; null if that is nothing that can be in a window. */
  static @Nullable Presence of(@Nullable Object owner) {
    if (owner instanceof Node node) {
      return cached(node.getProperties(), made -> made.follow(node.sceneProperty()));
    } else if (owner instanceof Scene scene) {
      return cached(scene.getProperties(), made -> made.follow(scene.windowProperty()));
    } else if (owner instanceof Window window) {
      return cached(window.getProperties(), made -> made.followShowing(window));
    } else if (owner instanceof Tab tab) {
      return cached(tab.getProperties(), made -> made.follow(tab.tabPaneProperty()));
    } else if (owner instanceof TableColumn<?, ?> column) {
      return cached(column.getProperties(), made -> made.follow(column.tableViewProperty()));
    }
    return null;
  }

  boolean isShown() {
    return shown;
  }

  void addListener(Runnable listener) {
    listeners.add(listener);
  }

  void removeListener(Runnable listener) {
    listeners.remove(listener);
  }

  private static Presence cached(Map<Object, Object> properties, Consumer<Presence> connect) {
    Presence presence = (Presence) properties.get(Presence.class);
    if (presence == null) {
      presence = new Presence();
      connect.accept(presence);
      properties.put(Presence.class, presence);
    }
    return presence;
  }

  private void followShowing(Window window) {
    window.showingProperty().addListener((showing, before, now) -> set(window.isShowing()));
    set(window.isShowing());
  }

  /** Is shown whenever what holds it is. */
  private void follow(ObservableValue<?> holder) {
    Runnable copy =
        () -> {
          Presence outer = of(holder.getValue());
          set(outer != null && outer.shown);
        };
    ChangeListener<@Nullable Object> moved =
        (source, before, now) -> {
          Presence left = of(before);
          if (left != null) {
            left.removeListener(copy);
          }
          Presence joined = of(holder.getValue());
          if (joined != null) {
            joined.addListener(copy);
          }
          copy.run();
        };
    holder.addListener(moved);
    moved.changed(holder, null, holder.getValue());
  }

  private void set(boolean now) {
    if (shown != now) {
      shown = now;
      List.copyOf(listeners).forEach(Runnable::run);
    }
  }
}
