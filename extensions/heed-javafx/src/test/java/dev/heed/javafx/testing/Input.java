package dev.heed.javafx.testing;

import java.util.List;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.ScrollEvent;
import javafx.scene.robot.Robot;
import javafx.stage.Stage;
import javafx.stage.Window;

/**
 * The keyboard and the mouse of a {@link Headless} test. Call it on the test's thread. Each method
 * returns once the toolkit has settled.
 */
public final class Input {
  private static final boolean MAC = System.getProperty("os.name").startsWith("Mac");

  private Input() {}

  /** Types into whatever has the focus, a character at a time. */
  public static void type(String text) {
    text.codePoints()
        .mapToObj(Character::toString)
        .forEach(c -> Headless.run(() -> key(KeyEvent.KEY_TYPED, c, KeyCode.UNDEFINED, List.of())));
  }

  /** Presses and releases a key, while holding any of SHIFT, ALT and SHORTCUT. */
  public static void press(KeyCode code, KeyCode... held) {
    Headless.run(() -> key(KeyEvent.KEY_PRESSED, "", code, List.of(held)));
    Headless.run(() -> key(KeyEvent.KEY_RELEASED, "", code, List.of(held)));
  }

  /** Clicks the middle of {@code node}, and so whatever is on top there. */
  public static void click(Node node) {
    clicks(node, 1);
  }

  /** Clicks the middle of {@code node} twice. */
  public static void doubleClick(Node node) {
    clicks(node, 2);
  }

  /** Drags from the middle of {@code node} by this many pixels. */
  public static void drag(Node node, double dx, double dy) {
    Point2D from = Headless.read(() -> middle(node));
    Robot robot = Headless.call(() -> approach(from));
    Headless.run(() -> robot.mousePress(MouseButton.PRIMARY));
    Headless.run(() -> robot.mouseMove(from.add(dx / 2, dy / 2)));
    Headless.run(() -> robot.mouseMove(from.add(dx, dy)));
    Headless.run(() -> robot.mouseRelease(MouseButton.PRIMARY));
  }

  /** Sends {@code node} a wheel event, in pixels. A negative {@code dy} scrolls down. */
  public static void wheel(Node node, double dx, double dy) {
    var x = ScrollEvent.HorizontalTextScrollUnits.NONE;
    var y = ScrollEvent.VerticalTextScrollUnits.NONE;
    var type = ScrollEvent.SCROLL;
    Event event =
        new ScrollEvent(
            type, 0, 0, 0, 0, false, false, false, false, false, false, dx, dy, dx, dy, x, 0, y, 0,
            0, null);
    Headless.run(() -> Event.fireEvent(node, event));
  }

  private static void clicks(Node node, int count) {
    Robot robot = Headless.call(() -> approach(middle(node)));
    Headless.run(
        () -> {
          for (int i = 0; i < count; i++) {
            robot.mouseClick(MouseButton.PRIMARY);
          }
        });
  }

  /** Comes from some way off, so that two clicks in a row do not count as a double one. */
  private static Robot approach(Point2D target) {
    Robot robot = new Robot();
    robot.mouseMove(target.add(target.getX() > 30 ? -30 : 30, 0));
    robot.mouseMove(target);
    return robot;
  }

  private static Point2D middle(Node node) {
    Bounds bounds = node.localToScreen(node.getLayoutBounds());
    return new Point2D(bounds.getCenterX(), bounds.getCenterY());
  }

  private static void key(EventType<KeyEvent> type, String text, KeyCode code, List<KeyCode> held) {
    boolean shift = held.contains(KeyCode.SHIFT);
    boolean alt = held.contains(KeyCode.ALT);
    boolean shortcut = held.contains(KeyCode.SHORTCUT);
    Scene scene =
        Window.getWindows().stream()
            .filter(Stage.class::isInstance)
            .reduce((older, newer) -> newer)
            .orElseThrow(() -> new IllegalStateException("No window is showing."))
            .getScene();
    Event.fireEvent(
        scene.getFocusOwner() == null ? scene : scene.getFocusOwner(),
        new KeyEvent(type, text, "", code, shift, shortcut && !MAC, alt, shortcut && MAC));
  }
}
