package dev.heed.javafx.scroll;

import dev.heed.ReadonlyKeyedArray;
import dev.heed.javafx.Fx;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/**
 * A conversation whose answers stream in.
 *
 * <pre>{@code
 * MessageList list = MessageList.of(messages, Message::question, message -> {
 *   Label text = new Label();
 *   text.setWrapText(true);
 *   Bind.to(text.textProperty(), message.text());
 *   return text;
 * });
 * }</pre>
 *
 * <p>The newest question stays at the top, over blank space that its answer uses up. A reader who
 * scrolls away is left there, whatever is added or grows out of sight. One who scrolls to the end
 * of a long answer follows it, until the next question.
 *
 * <p>Only the messages in sight have a view. The list listens only while it is in a window that is
 * showing, so it needs no closing. Use it on the JavaFX thread; any thread may write the messages.
 * {@link ScrollState} takes it as a target. Its style class is {@code message-list}, and each view
 * is in a {@code message-cell}.
 */
public final class MessageList extends Region {
  private static final double PREFERRED_SIZE = 400;
  private static final double LINE = 40;

  private final Sheet<?, ?, ?> sheet;
  private final Placement placement;
  private final ScrollBar bar = new ScrollBar();
  private boolean arranged;
  private boolean adjustingBar;

  private MessageList(Sheet<?, ?, ?> sheet) {
    this.sheet = sheet;
    placement = sheet.placement;
    getStyleClass().add("message-list");
    setFocusTraversable(true);
    bar.setOrientation(Orientation.VERTICAL);
    bar.setUnitIncrement(LINE);
    bar.setVisible(false);
    bar.valueProperty().addListener((value, before, after) -> barMoved(after.doubleValue()));
    getChildren().addAll(sheet, bar);
    addEventHandler(ScrollEvent.SCROLL, this::wheelTurned);
    addEventHandler(KeyEvent.KEY_PRESSED, this::keyPressed);
    // Not on the bar: a reader who drags that can go on typing.
    sheet.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> takeFocus());
  }

  /** The same as the other {@code of}, with the default options. */
  public static <K, E, O> MessageList of(
      ReadonlyKeyedArray<K, E, O> messages,
      Predicate<? super E> isQuestion,
      Function<? super O, ? extends Node> view) {
    return of(messages, isQuestion, view, MessageListOptions.defaults());
  }

  /**
   * A list of {@code messages}, oldest first, which opens at the newest question.
   *
   * <p>{@code view} makes a new node whenever a message comes into sight. It runs in a scope that
   * is closed when the message leaves, and the node is measured as soon as it returns. What either
   * function throws goes to Heed's error handler; that message is then empty, or not a question.
   *
   * @param isQuestion which messages anchor at the top. If none does, the list follows its end.
   */
  public static <K, E, O> MessageList of(
      ReadonlyKeyedArray<K, E, O> messages,
      Predicate<? super E> isQuestion,
      Function<? super O, ? extends Node> view,
      MessageListOptions options) {
    Sheet<K, E, O> sheet =
        new Sheet<>(
            Objects.requireNonNull(messages, "messages"),
            Objects.requireNonNull(isQuestion, "isQuestion"),
            Objects.requireNonNull(view, "view"),
            Objects.requireNonNull(options, "options"));
    MessageList list = new MessageList(sheet);
    Fx.whileShown(list, sheet::connect);
    return list;
  }

  /** Anchors the newest question, wherever the reader is. Call it when the reader asks one. */
  public void scrollToQuestion() {
    placement.anchor();
    requestLayout();
  }

  /** Shows the end of the last message, and follows it if the answer has filled the viewport. */
  public void scrollToEnd() {
    sheet.catchUp();
    placement.follow();
    requestLayout();
  }

  /**
   * Brings the message at {@code index} to the top, or as near as the list scrolls.
   *
   * @throws IndexOutOfBoundsException if there is no such message
   */
  public void scrollTo(int index) {
    placement.show(Objects.checkIndex(index, sheet.catchUp()));
    requestLayout();
  }

  @Override
  protected void layoutChildren() {
    // The bar's gutter is always kept, so that text does not wrap anew when the bar appears.
    double gutter = snapSizeX(bar.prefWidth(-1));
    double width = Math.max(0, getWidth() - snappedLeftInset() - snappedRightInset() - gutter);
    double height = Math.max(0, getHeight() - snappedTopInset() - snappedBottomInset());
    sheet.resizeRelocate(snappedLeftInset(), snappedTopInset(), width, height);
    bar.resizeRelocate(snappedLeftInset() + width, snappedTopInset(), gutter, height);
    arranged = sheet.arrange();

    Axis axis = placement.axis();
    adjustingBar = true;
    bar.setVisible(arranged && axis.max() > 0);
    if (bar.isVisible()) {
      bar.setMax(axis.max());
      bar.setValue(axis.offset());
      bar.setVisibleAmount(axis.max() * height / (axis.max() + height));
      bar.setBlockIncrement(page());
    }
    adjustingBar = false;
  }

  @Override
  protected double computePrefWidth(double height) {
    return snappedLeftInset() + PREFERRED_SIZE + snappedRightInset();
  }

  @Override
  protected double computePrefHeight(double width) {
    return snappedTopInset() + PREFERRED_SIZE + snappedBottomInset();
  }

  Viewport viewport() {
    return new Viewport() {
      @Override
      public @Nullable Position position() {
        return arranged ? new Position(Axis.FIXED, placement.axis()) : null;
      }

      @Override
      public void scrollTo(Orientation axis, double pixels) {
        if (axis == Orientation.VERTICAL) {
          placement.scrollTo(pixels);
          requestLayout();
        }
      }
    };
  }

  private void barMoved(double pixels) {
    if (!adjustingBar) {
      placement.scrollTo(pixels);
      requestLayout();
    }
  }

  private void wheelTurned(ScrollEvent event) {
    // At an end the event goes on, to whatever scrolls around the list.
    if (placement.scrollBy(-event.getDeltaY())) {
      requestLayout();
      event.consume();
    }
  }

  private void keyPressed(KeyEvent event) {
    if (event.isAltDown() || event.isShiftDown()) {
      return;
    }
    switch (event.getCode()) {
      case UP -> placement.scrollBy(-LINE);
      case DOWN -> placement.scrollBy(LINE);
      case PAGE_UP -> placement.scrollBy(-page());
      case PAGE_DOWN -> placement.scrollBy(page());
      case HOME -> placement.show(0);
      case END -> placement.follow();
      default -> {
        return;
      }
    }
    requestLayout();
    event.consume();
  }

  private void takeFocus() {
    if (isFocusTraversable() && !isFocusWithin()) {
      requestFocus();
    }
  }

  /** A viewport, less a line that stays in sight. */
  private double page() {
    return Math.max(LINE, sheet.getHeight() - LINE);
  }
}
