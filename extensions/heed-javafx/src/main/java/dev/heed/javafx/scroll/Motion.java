package dev.heed.javafx.scroll;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ReadonlyObservable;
import java.time.Duration;
import javafx.geometry.Side;
import org.jspecify.annotations.Nullable;

/** Turns the positions of a view, frame by frame, into throttled reports of its movement. */
final class Motion {
  /** The position is null until there is one. A direction is -1, 0 or 1. */
  record Report(@Nullable Position position, int directionX, int directionY) {
    static final Report NONE = new Report(null, 0, 0);

    boolean isScrolling() {
      return directionX != 0 || directionY != 0;
    }

    boolean isMoving(Side towards) {
      return switch (towards) {
        case TOP -> directionY < 0;
        case BOTTOM -> directionY > 0;
        case LEFT -> directionX < 0;
        case RIGHT -> directionX > 0;
      };
    }
  }

  private final Observable<Report> published = Heed.observable(Report.NONE);
  private final ScrollOptions options;
  private final Alarm idle;
  private final Alarm throttle;
  private Report latest = Report.NONE;

  Motion(ScrollOptions options) {
    this.options = options;
    idle = new Alarm(options.scheduler, this::stop);
    throttle = new Alarm(options.scheduler, this::publishThrottled);
  }

  ReadonlyObservable<Report> reports() {
    return published;
  }

  boolean isNews(Position now) {
    return !now.equals(latest.position);
  }

  /** Takes note of a position, and reports it when the throttle allows. */
  void saw(Position now) {
    Position before = latest.position;
    int dx = before == null ? 0 : now.x().directionSince(before.x());
    int dy = before == null ? 0 : now.y().directionSince(before.y());
    if (dx == 0 && dy == 0) {
      latest = new Report(now, latest.directionX, latest.directionY);
    } else {
      latest = new Report(now, dx, dy);
      idle.set(options.idleNow());
    }
    if (before == null) {
      publish();
    } else if (!throttle.isSet()) {
      publishThrottled();
    }
  }

  /** Reports the last position now, whatever the throttle says. */
  void publish() {
    published.set(latest);
  }

  /** Comes to rest with no call of {@code onStop}, and keeps the position or forgets it. */
  void halt(boolean keepPosition) {
    idle.cancel();
    throttle.cancel();
    latest = new Report(keepPosition ? latest.position : null, 0, 0);
    publish();
  }

  private void publishThrottled() {
    if (!latest.equals(published.peek())) {
      Duration period = options.throttleNow();
      if (!period.isZero()) {
        throttle.set(period);
      }
      publish();
    }
  }

  private void stop() {
    latest = new Report(latest.position, 0, 0);
    publish();
    options.onStop.run();
  }
}
