package dev.heed.javafx.scroll;

import dev.heed.Heed;
import dev.heed.ListenerOptions;
import dev.heed.ObservableDouble;
import dev.heed.ReadonlyObservable;
import dev.heed.Scope;
import dev.heed.Subscription;
import dev.heed.javafx.Fx;
import java.lang.ref.WeakReference;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import javafx.application.Platform;
import javafx.geometry.Orientation;
import javafx.geometry.Side;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/**
 * Where a view has scrolled to, as observables.
 *
 * <pre>{@code
 * ScrollState scroll = ScrollState.of(table);
 * Bind.to(backToTop.visibleProperty(), () -> !scroll.arrived(Side.TOP).get());
 * backToTop.setOnAction(event -> scroll.y().set(0.0));
 * }</pre>
 *
 * <p>The target is a {@code ScrollPane}, {@code ListView}, {@code TableView}, {@code TreeView},
 * {@code TreeTableView} or {@link MessageList}. It is measured after the layout of each frame, and
 * all the observables change in one commit, on the JavaFX thread. Make the state on that thread;
 * any thread may then read, write and close it.
 *
 * <p>Without a target the state is inert: x and y are 0, every flag is false, and writes do
 * nothing. The state does not keep its target from being garbage-collected. Like a listener, it is
 * closed with the scope or the run of an effect that made it.
 */
public final class ScrollState implements Subscription {
  private final Scope scope = Scope.create();
  private final Motion motion;
  private final Coordinate x;
  private final Coordinate y;
  private final ReadonlyObservable<Boolean> scrolling;
  private final Map<Side, ReadonlyObservable<Boolean>> arrived = new EnumMap<>(Side.class);
  private final Map<Side, ReadonlyObservable<Boolean>> moving = new EnumMap<>(Side.class);
  private volatile WeakReference<@Nullable Probe> probe = new WeakReference<>(null);

  private ScrollState(ScrollOptions options) {
    motion = new Motion(options);
    ReadonlyObservable<Motion.Report> reports = motion.reports();
    x = new Coordinate(Orientation.HORIZONTAL, reports, () -> probe() != null);
    y = new Coordinate(Orientation.VERTICAL, reports, () -> probe() != null);
    scrolling = reports.select(Motion.Report::isScrolling);
    for (Side side : Side.values()) {
      moving.put(side, reports.select(report -> report.isMoving(side)));
      arrived.put(
          side,
          reports.select(
              report ->
                  report.position() != null
                      && report.position().isNear(side, options.offsets.get())));
    }
  }

  /** The same as {@link #of(Node, ScrollOptions)}, with the default options. */
  public static ScrollState of(@Nullable Node target) {
    return of(target, ScrollOptions.defaults());
  }

  /**
   * The scroll state of {@code target}, which need not be in a scene yet.
   *
   * @throws IllegalArgumentException if that kind of node does not scroll
   */
  public static ScrollState of(@Nullable Node target, ScrollOptions options) {
    Objects.requireNonNull(options, "options");
    requireFxThread("make a ScrollState");
    ScrollState state = new ScrollState(options);
    try {
      state.start();
      state.aimAt(target);
    } catch (RuntimeException refused) {
      state.close();
      throw refused;
    }
    return state;
  }

  /**
   * The scroll state of whichever node {@code target} holds, and inert while that is null. Until it
   * is closed, {@code target} keeps the state alive. A later node that does not scroll goes to the
   * error handler, and counts as null.
   *
   * @throws IllegalArgumentException if the node that it holds now does not scroll
   */
  public static ScrollState following(
      ReadonlyObservable<? extends @Nullable Node> target, ScrollOptions options) {
    ScrollState state = of(target.peek(), options);
    // At once too, in case another thread has written since the peek.
    var onFxThread = ListenerOptions.defaults().on(Fx.executor()).immediately();
    state.scope.run(() -> target.onChange(onFxThread, change -> state.aimAt(change.value())));
    return state;
  }

  /** The same as {@link #y()}, from the left. */
  public ObservableDouble x() {
    return x.pixels;
  }

  /**
   * How many pixels lie above the viewport. In a list whose rows differ in height, this counts an
   * estimate for the rows that were never shown.
   *
   * <p>A write scrolls the view in the next frame, as far as it can go, so {@link
   * Double#POSITIVE_INFINITY} means the end. If the view is not showing, the write waits for it.
   * NaN is refused with {@link IllegalArgumentException}.
   */
  public ObservableDouble y() {
    return y.pixels;
  }

  /** Whether the view has moved within the {@linkplain ScrollOptions#idle idle time}. */
  public ReadonlyObservable<Boolean> scrolling() {
    return scrolling;
  }

  /**
   * Whether the view is at {@code edge}, or within its {@linkplain ScrollOptions#offsets offset}.
   * Content that fits is at both ends.
   */
  public ReadonlyObservable<Boolean> arrived(Side edge) {
    return Objects.requireNonNull(arrived.get(edge), "edge");
  }

  /** Whether the view is scrolling, and its last movement was {@code towards} that edge. */
  public ReadonlyObservable<Boolean> moving(Side towards) {
    return Objects.requireNonNull(moving.get(towards), "towards");
  }

  /**
   * Brings the state up to date now, without waiting for the next frame or the throttle. It
   * {@linkplain Fx#flush updates the controls}, styles and lays out the scene, and carries out
   * writes to x and y. Call it on the JavaFX thread, and not during layout. It measures nothing
   * while the target is not showing.
   */
  public void measure() {
    requireFxThread("measure");
    Fx.flush();
    Probe current = probe();
    if (current != null && current.isShowing()) {
      current.style();
      current.layOut();
      read(true);
    }
  }

  /** Lets go of the target. The state keeps its last position, and ignores writes. */
  @Override
  public void close() {
    scope.close();
  }

  private void start() {
    scope.run(
        () -> {
          var onFxThread = ListenerOptions.defaults().on(Fx.executor());
          x.request.onChange(onFxThread, change -> requestFrame(change.value()));
          y.request.onChange(onFxThread, change -> requestFrame(change.value()));
          Heed.onCleanUp(
              () -> {
                if (Platform.isFxApplicationThread()) {
                  release(true);
                } else {
                  Fx.executor().execute(() -> release(true));
                }
              });
        });
  }

  private void aimAt(@Nullable Node target) {
    Probe current = probe();
    if (scope.isClosed() || (current != null && current.watches(target))) {
      return;
    }
    release(false);
    if (target != null) {
      probe = new WeakReference<>(new Probe(target, () -> read(false)));
      Platform.requestNextPulse();
    }
  }

  private void release(boolean keepPosition) {
    Probe current = probe.get();
    probe = new WeakReference<>(null);
    if (current != null) {
      current.remove();
    }
    Heed.batch(
        () -> {
          x.request.set(Coordinate.NONE);
          y.request.set(Coordinate.NONE);
          motion.halt(keepPosition);
        });
  }

  private void read(boolean unthrottled) {
    Probe current = probe();
    if (current == null || !current.isShowing() || current.viewport.position() == null) {
      return;
    }
    double wantedX = serve(x, current);
    double wantedY = serve(y, current);
    Position now = current.viewport.position();
    if (now == null) {
      return;
    }
    boolean atOnce = unthrottled || !Double.isNaN(wantedX) || !Double.isNaN(wantedY);
    if (atOnce || motion.isNews(now)) {
      Heed.batch(
          () -> {
            x.done(wantedX);
            y.done(wantedY);
            motion.saw(now);
            if (atOnce) {
              motion.publish();
            }
          });
    }
  }

  private @Nullable Probe probe() {
    return scope.isClosed() ? null : probe.get();
  }

  private static double serve(Coordinate coordinate, Probe probe) {
    double wanted = coordinate.request.peek();
    if (!Double.isNaN(wanted)) {
      probe.viewport.scrollTo(coordinate.axis, wanted);
      probe.layOut();
    }
    return wanted;
  }

  private static void requestFrame(double wanted) {
    if (!Double.isNaN(wanted)) {
      Platform.requestNextPulse();
    }
  }

  private static void requireFxThread(String action) {
    if (!Platform.isFxApplicationThread()) {
      throw new IllegalStateException(
          "Cannot "
              + action
              + " on thread "
              + Thread.currentThread().getName()
              + ". Do it on the JavaFX thread.");
    }
  }
}
