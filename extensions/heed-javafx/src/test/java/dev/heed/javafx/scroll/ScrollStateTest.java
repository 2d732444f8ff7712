package dev.heed.javafx.scroll;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.ReadonlyObservable;
import dev.heed.Scope;
import dev.heed.javafx.testing.Headless;
import dev.heed.javafx.testing.Input;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.geometry.Insets;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Headless.class)
class ScrollStateTest {
  private final ManualTime time = new ManualTime();
  private final ScrollOptions options = ScrollOptions.defaults().scheduler(time);
  private ScrollPane pane;

  @BeforeEach
  void showPane() {
    pane = Headless.show(300, 200, ScrollStateTest::newPane);
  }

  @Test
  void wheel_isReportedInPixels_inOneCommit() {
    ScrollState scroll = state(options);
    List<String> seen = new CopyOnWriteArrayList<>();
    Heed.observe(
        () -> seen.add(scroll.x().get() + " " + scroll.y().get() + " " + scroll.scrolling().get()));

    wheel(30, 120);

    assertThat(seen).containsExactly("0.0 0.0 false", "30.0 120.0 true");
    assertThat(shownY(pane)).isEqualTo(120);
  }

  @Test
  void keysAndTheThumb_areReported() {
    ScrollState scroll = state(options);
    Input.click(pane);

    Input.press(KeyCode.PAGE_DOWN);
    double paged = scroll.y().get();
    assertThat(paged).isPositive().isEqualTo(shownY(pane));

    Input.drag(Headless.read(() -> pane.lookup(".scroll-bar:vertical .thumb")), 0, 50);
    assertThat(scroll.y().get()).isGreaterThan(paged).isEqualTo(shownY(pane));
  }

  @Test
  void writeFromAnotherThread_scrolls_andIsClamped() {
    ScrollState scroll = state(options);

    scroll.y().set(250.0);
    scroll.y().increment(50);
    scroll.x().set(-5.0);
    assertThat(shownY(pane)).isEqualTo(300);
    assertThat(scroll.x().get()).isZero();

    scroll.y().set(Double.POSITIVE_INFINITY);
    assertThat(scroll.y().get()).isEqualTo(shownY(pane)).isEqualTo(maxY());
  }

  @Test
  void writeInABatchThatFails_doesNotScroll() {
    ScrollState scroll = state(options);

    assertThatThrownBy(
            () ->
                Heed.batch(
                    () -> {
                      scroll.y().set(100.0);
                      scroll.x().set(Double.NaN);
                    }))
        .hasMessage("Cannot set x to NaN. Pass pixels.");

    assertThat(shownY(pane)).isZero();
  }

  @Test
  void writeBeforeTheViewIsShown_waitsForIt() {
    ScrollPane later = Headless.call(ScrollStateTest::newPane);
    ScrollState scroll = Headless.call(() -> ScrollState.of(later, options));

    scroll.y().set(400.0);
    Headless.show(300, 200, () -> later);

    assertThat(shownY(later)).isEqualTo(400);
    assertThat(scroll.y().get()).isEqualTo(400);
  }

  @Test
  void writeToABoundPane_isDropped() {
    ScrollState scroll = state(options);
    Headless.run(() -> pane.vvalueProperty().bind(new SimpleDoubleProperty(0)));

    scroll.y().set(100.0);

    assertThat(shownY(pane)).isZero();
    assertThat(scroll.y().get()).isZero();
  }

  @Test
  void scrolling_stopsAfterTheIdleTime_andCallsBackOnce() {
    List<Boolean> stops = new CopyOnWriteArrayList<>();
    ScrollState scroll = state(options.onStop(() -> stops.add(Platform.isFxApplicationThread())));

    wheel(0, 10);
    time.pass(199);
    wheel(0, 10);
    time.pass(199);
    assertThat(scroll.scrolling().get()).isTrue();
    assertThat(stops).isEmpty();

    time.pass(1);
    assertThat(scroll.scrolling().get()).isFalse();
    time.pass(1000);
    assertThat(stops).containsExactly(true);
  }

  @Test
  void directions_areThoseOfTheLastMovement_untilItStops() {
    ScrollState scroll = state(options);

    wheel(20, 20);
    assertThat(sides(scroll::moving)).containsExactly(Side.BOTTOM, Side.RIGHT);
    wheel(0, -5);
    assertThat(sides(scroll::moving)).containsExactly(Side.TOP);
    wheel(-5, 0);
    assertThat(sides(scroll::moving)).containsExactly(Side.LEFT);
    time.pass(200);
    assertThat(sides(scroll::moving)).isEmpty();
  }

  @Test
  void arrival_countsEachOffset_toThePixel() {
    ScrollState scroll = state(options.offsets(new Insets(10, 20, 30, 40)));
    assertThat(sides(scroll::arrived)).containsExactly(Side.TOP, Side.LEFT);

    wheel(40, 11);
    assertThat(sides(scroll::arrived)).containsExactly(Side.LEFT);
    wheel(1, -1);
    assertThat(sides(scroll::arrived)).containsExactly(Side.TOP);

    wheel(5000, 5000);
    wheel(-20, -31);
    assertThat(sides(scroll::arrived)).containsExactly(Side.RIGHT);
    wheel(-1, 1);
    assertThat(sides(scroll::arrived)).containsExactly(Side.BOTTOM);
  }

  @Test
  void contentThatFits_isAtEveryEdge_untilItGrows_whichIsNotScrolling() {
    Headless.run(() -> content().setPrefSize(50, 50));
    ScrollState scroll = state(options);
    assertThat(sides(scroll::arrived)).containsExactly(Side.values());

    Headless.run(() -> content().setPrefHeight(500));

    assertThat(scroll.arrived(Side.BOTTOM).get()).isFalse();
    assertThat(scroll.scrolling().get()).isFalse();
  }

  @Test
  void throttle_reportsTheFirstAtOnce_andTheLatestWhenThePeriodEnds() {
    ScrollState scroll = state(options.throttle(Duration.ofMillis(100)));
    time.pass(100);
    List<Double> heard = new CopyOnWriteArrayList<>();
    scroll.y().onChange(change -> heard.add(change.value()));

    IntStream.range(0, 5).forEach(i -> wheel(0, 10));
    time.pass(99);
    assertThat(heard).containsExactly(10.0);

    time.pass(1);
    assertThat(heard).containsExactly(10.0, 50.0);
  }

  @Test
  void throttle_holdsBackNeitherAWrite_norAStop() {
    ScrollState scroll = state(options.throttle(Duration.ofHours(1)));
    wheel(0, 10);
    wheel(0, 90);

    scroll.y().set(20.0);
    assertThat(shownY(pane)).isEqualTo(20).isEqualTo(scroll.y().get());

    wheel(0, 5);
    time.pass(200);
    assertThat(scroll.y().get()).isEqualTo(25);
  }

  @Test
  void measure_waitsNeitherForAFrameNorForTheThrottle() {
    ScrollState scroll = state(options.throttle(Duration.ofHours(1)));
    wheel(0, 5000);

    List<Boolean> atBottom =
        Headless.call(
            () -> {
              content().setPrefHeight(5000);
              boolean before = scroll.arrived(Side.BOTTOM).get();
              scroll.measure();
              return List.of(before, scroll.arrived(Side.BOTTOM).get());
            });

    assertThat(atBottom).containsExactly(true, false);
  }

  @Test
  void options_mayBeObservables() {
    var idle = Heed.observable(Duration.ofMillis(10));
    var throttle = Heed.<Duration>observable(null);
    var offsets = Heed.observable(Insets.EMPTY);
    ScrollState scroll = state(options.idle(idle).throttle(throttle).offsets(offsets));

    wheel(0, 50);
    time.pass(10);
    assertThat(scroll.scrolling().get()).isFalse();
    assertThat(scroll.arrived(Side.TOP).get()).isFalse();
    offsets.set(new Insets(50));
    assertThat(scroll.arrived(Side.TOP).get()).isTrue();

    idle.set(Duration.ofSeconds(1));
    throttle.set(Duration.ofSeconds(1));
    wheel(0, 1);
    wheel(0, 1);
    time.pass(999);
    assertThat(scroll.scrolling().get()).isTrue();
    assertThat(scroll.y().get()).isEqualTo(51);
  }

  @Test
  void nullTarget_isInert() {
    ScrollState scroll = Headless.call(() -> ScrollState.of(null, options));

    scroll.y().set(100.0);
    Headless.run(scroll::measure);

    assertThat(scroll.y().get()).isZero();
    assertThat(scroll.scrolling().get()).isFalse();
    assertThat(sides(scroll::arrived)).isEmpty();
    assertThat(time.waiting()).isZero();
  }

  @Test
  void target_mayBeAnObservable() {
    var target = Heed.<Node>observable(null);
    ScrollState scroll = Headless.call(() -> ScrollState.following(target, options));
    wheel(0, 70);
    assertThat(scroll.y().get()).isZero();

    target.set(pane);
    Headless.settle();
    assertThat(scroll.y().get()).isEqualTo(70);
    assertThat(scroll.scrolling().get()).isFalse();

    target.set(null);
    wheel(0, 10);
    assertThat(scroll.y().get()).isZero();
  }

  @Test
  void closedWithItsScope_keepsItsPosition_andDoesNothingMore() {
    AtomicInteger stops = new AtomicInteger();
    Scope scope = Scope.create();
    ScrollState scroll =
        Headless.call(
            () -> scope.call(() -> ScrollState.of(pane, options.onStop(stops::incrementAndGet))));
    wheel(0, 10);

    scope.close();
    scroll.y().set(500.0);
    wheel(0, 10);

    assertThat(time.waiting()).isZero();
    assertThat(shownY(pane)).isEqualTo(20);
    assertThat(scroll.y().get()).isEqualTo(10);
    assertThat(scroll.scrolling().get()).isFalse();
    assertThat(stops).hasValue(0);
  }

  @Test
  void removedView_isCollected_whileItsScrollStateLives() {
    StackPane root = Headless.show(300, 200, () -> new StackPane(newPane()));
    var view = new WeakReference<>(root.getChildren().get(0));
    ScrollState scroll = Headless.call(() -> ScrollState.of(view.get(), options));
    assertThat(Headless.isCollected(view)).isFalse();
    scroll.y().set(10.0);
    assertThat(shownY((ScrollPane) view.get())).as("still followed").isEqualTo(10);

    Headless.run(() -> root.getChildren().clear());

    assertThat(Headless.isCollected(view)).isTrue();
    assertThat(scroll.y().get()).isEqualTo(10);
  }

  @Test
  void removedView_isCollected_withAListenerThatHoldsItAndWasNeverClosed() {
    StackPane root = Headless.show(300, 200, () -> new StackPane(newPane()));
    var view = new WeakReference<>(root.getChildren().get(0));
    Headless.run(
        () -> {
          Node held = view.get();
          ScrollState.of(held, options).arrived(Side.TOP).onChange(change -> held.setId("heard"));
        });

    Headless.run(() -> root.getChildren().clear());

    assertThat(Headless.isCollected(view)).isTrue();
  }

  @Test
  void mistakes_nameTheRemedy() {
    assertThatThrownBy(() -> Headless.call(() -> ScrollState.of(new Label())))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("javafx.scene.control.Label. Pass a ScrollPane");
    assertThatThrownBy(() -> ScrollState.of(pane)).hasMessageEndingWith("on the JavaFX thread.");
    assertThatThrownBy(() -> options.idle(Duration.ofSeconds(-1)))
        .hasMessage("Cannot wait for PT-1S. Pass zero or more.");
  }

  private static ScrollPane newPane() {
    Region content = new Region();
    content.setPrefSize(1000, 2000);
    return new ScrollPane(content);
  }

  private ScrollState state(ScrollOptions chosen) {
    return Headless.call(() -> ScrollState.of(pane, chosen));
  }

  private Region content() {
    return (Region) pane.getContent();
  }

  private double maxY() {
    return Headless.read(() -> 2000 - pane.getViewportBounds().getHeight());
  }

  private void wheel(double right, double down) {
    Input.wheel(content(), -right, -down);
  }

  /** From where the content really is, and not from the pane's value. */
  private static double shownY(ScrollPane pane) {
    return Headless.read(
        () ->
            pane.lookup(".viewport").localToScene(0, 0).getY()
                - pane.getContent().localToScene(0, 0).getY());
  }

  private static List<Side> sides(Function<Side, ReadonlyObservable<Boolean>> flag) {
    return Stream.of(Side.values()).filter(side -> flag.apply(side).get()).toList();
  }
}
