package dev.heed.javafx.scroll;

import java.util.function.IntToDoubleFunction;

/**
 * Decides which messages are in the viewport, and where.
 *
 * <p>The position is a message and how many of its pixels are hidden, and everything is placed from
 * there by measured heights. So no estimate, and no change out of sight, can move what is on the
 * screen. JavaFX's {@code VirtualFlow} will not do: its position is a fraction of an estimated
 * length, it pulls the last cell down to the bottom edge, and it calls {@code updateIndex} on every
 * visible cell when one of them changes.
 *
 * <p>The furthest position is the later of two: the newest question at the top, and the last
 * message at the bottom. The blank space under a short answer is just what the first leaves over.
 */
final class Placement {
  private enum Mode {
    /** Keeps the newest question at the top. Without one, it follows. */
    ANCHORED,
    /** Keeps the end of the last message at the bottom. */
    FOLLOWING,
    /** Keeps still. */
    READING
  }

  /** Less than any wheel event, and more than the error of adding heights. */
  private static final double EPSILON = 0.001;

  private final Heights heights;
  private Mode mode = Mode.ANCHORED;
  private int top;
  private double hidden;

  /** Scrolling that was asked for since the last layout. */
  private double pending;

  /** How far {@link #top} has been renumbered by messages that came or went above it. */
  private int renumbered;

  private int end;
  private double viewport;
  private boolean atEnd = true;
  private Axis axis = Axis.FIXED;

  Placement(Heights heights) {
    this.heights = heights;
  }

  /** The first message in sight. */
  int top() {
    return top;
  }

  /** How much of the first message is above the viewport. */
  double hidden() {
    return hidden;
  }

  /** The position after the last message in sight. */
  int end() {
    return end;
  }

  /** The result of the last layout. */
  Axis axis() {
    return axis;
  }

  void anchor() {
    mode = Mode.ANCHORED;
    pending = 0;
  }

  void follow() {
    mode = Mode.FOLLOWING;
    pending = 0;
  }

  void show(int index) {
    mode = Mode.READING;
    top = index;
    hidden = 0;
    pending = 0;
    atEnd = false;
  }

  void questionChanged() {
    if (mode == Mode.FOLLOWING) {
      mode = Mode.ANCHORED;
    }
  }

  /** Goes on from another message, or the same under a new number, after a change of the list. */
  void rebase(int index, double hiddenPixels) {
    renumbered += index - top;
    end += index - top;
    top = index;
    hidden = hiddenPixels;
  }

  /** Scrolls, and tells whether there is room to. */
  boolean scrollBy(double pixels) {
    boolean room = pixels < 0 ? top > 0 || hidden > 0 : pixels > 0 && !atEnd;
    if (!room && pending == 0) {
      return false;
    }
    mode = Mode.READING;
    pending += pixels;
    return true;
  }

  void scrollTo(double pixels) {
    if (pixels >= axis.max()) {
      follow();
    } else if (pixels <= 0) {
      show(0);
    } else {
      pending = 0;
      scrollBy(pixels - axis.offset());
    }
  }

  /** Works out the position. {@code height} is asked only about messages near the viewport. */
  void layOut(int size, int question, double viewportHeight, IntToDoubleFunction height) {
    viewport = viewportHeight;
    start(size, question);
    pullDown(-1, height);
    while (top < size && hidden >= height.applyAsDouble(top) - EPSILON) {
      hidden = Math.max(0, hidden - height.applyAsDouble(top++));
    }
    double blank = fill(size, height);
    if (blank > 0 && top >= question) {
      hidden -= blank;
      pullDown(question, height);
      blank = fill(size, height);
    }
    atEnd = end == size && blank > -EPSILON && top >= question;
    if (atEnd && mode != Mode.ANCHORED) {
      mode = top == question && hidden == 0 ? Mode.ANCHORED : Mode.FOLLOWING;
    }
  }

  /** Works out the {@link #axis}, once the heights have been brought up to date. */
  void locate(int size, int question) {
    double offset = heights.before(top) + hidden;
    double max = Math.max(heights.before(Math.max(0, question)), heights.before(size) - viewport);
    axis = new Axis(offset, atEnd ? offset : Math.max(offset, max), top - renumbered, hidden);
  }

  private void start(int size, int question) {
    if (mode != Mode.READING) {
      top = mode == Mode.ANCHORED && question >= 0 ? question : size;
      hidden = 0;
    } else if (Math.abs(pending) > 2 * viewport) {
      // Too far to make a cell for each message on the way.
      double target = Math.max(0, heights.before(top) + hidden + pending);
      top = heights.indexAt(target);
      hidden = top == size ? 0 : target - heights.before(top);
    } else {
      hidden += pending;
    }
    pending = 0;
  }

  /** Fills a gap at the top with earlier messages, but with none before {@code limit}. */
  private void pullDown(int limit, IntToDoubleFunction height) {
    while (hidden < -EPSILON && top > Math.max(0, limit)) {
      hidden += height.applyAsDouble(--top);
    }
    hidden = hidden < EPSILON ? 0 : hidden;
  }

  /** Finds the {@link #end}, and returns the space under it: negative if it is cut off. */
  private double fill(int size, IntToDoubleFunction height) {
    double bottom = -hidden;
    for (end = top; end < size && bottom < viewport; end++) {
      bottom += height.applyAsDouble(end);
    }
    return viewport - bottom;
  }
}
