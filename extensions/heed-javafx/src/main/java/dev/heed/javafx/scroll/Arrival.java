package dev.heed.javafx.scroll;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import javafx.animation.AnimationTimer;
import javafx.animation.Interpolator;
import javafx.scene.Node;

/** Plays the entrance of one cell. */
final class Arrival extends AnimationTimer {
  private static final double SLIDE_PIXELS = 16;

  private final Node cell;
  private final boolean slides;
  private final InstantSource clock;
  private final Instant begun;
  private final double nanos;

  private Arrival(Node cell, boolean slides, Duration time, InstantSource clock) {
    this.cell = cell;
    this.slides = slides;
    this.clock = clock;
    begun = clock.instant();
    nanos = (double) TimeUnit.NANOSECONDS.convert(time);
  }

  /** Starts the entrance that the options ask for, if any. It ends with the cell's scope. */
  static void play(MessageCell cell, MessageListOptions options) {
    Entrance entrance = Objects.requireNonNullElse(options.entrance.peek(), Entrance.NONE);
    Duration time =
        Objects.requireNonNullElse(options.entranceTime.peek(), MessageListOptions.ENTRANCE_TIME);
    if (entrance != Entrance.NONE && time.compareTo(Duration.ZERO) > 0) {
      Arrival arrival = new Arrival(cell, entrance == Entrance.SLIDE, time, options.clock);
      arrival.show(0);
      arrival.start();
      cell.scope.own(arrival::stop);
    }
  }

  @Override
  public void handle(long frameTime) {
    double progress =
        TimeUnit.NANOSECONDS.convert(Duration.between(begun, clock.instant())) / nanos;
    // A clock that was set back must not leave the message invisible.
    if (progress >= 1 || progress < 0) {
      show(1);
      stop();
    } else {
      show(Interpolator.EASE_OUT.interpolate(0.0, 1.0, progress));
    }
  }

  private void show(double progress) {
    cell.setOpacity(progress);
    cell.setTranslateY(slides ? SLIDE_PIXELS * (1 - progress) : 0);
  }
}
