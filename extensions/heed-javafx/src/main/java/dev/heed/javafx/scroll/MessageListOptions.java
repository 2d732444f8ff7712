package dev.heed.javafx.scroll;

import dev.heed.Heed;
import dev.heed.ReadonlyObservable;
import java.time.Duration;
import java.time.InstantSource;
import java.util.Objects;

/**
 * Options of a {@link MessageList}. Immutable: each method returns new options.
 *
 * <pre>{@code
 * MessageListOptions.defaults().entrance(Entrance.SLIDE).entranceTime(Duration.ofMillis(300));
 * }</pre>
 *
 * <p>An option that is given as an observable is read whenever a message appears, and has its
 * default while it is absent.
 */
public final class MessageListOptions {
  static final Duration ENTRANCE_TIME = Duration.ofMillis(200);
  private static final MessageListOptions DEFAULTS =
      new MessageListOptions(
          Heed.constant(Entrance.NONE), Heed.constant(ENTRANCE_TIME), InstantSource.system());

  final ReadonlyObservable<Entrance> entrance;
  final ReadonlyObservable<Duration> entranceTime;
  final InstantSource clock;

  private MessageListOptions(
      ReadonlyObservable<Entrance> entrance,
      ReadonlyObservable<Duration> entranceTime,
      InstantSource clock) {
    this.entrance = entrance;
    this.entranceTime = entranceTime;
    this.clock = clock;
  }

  /** Messages appear at once. An entrance, if you choose one, takes 200 ms. */
  public static MessageListOptions defaults() {
    return DEFAULTS;
  }

  /**
   * How a message appears that is added at the end while the list is showing. One that is loaded
   * above others, or scrolled into sight later, appears at once.
   */
  public MessageListOptions entrance(Entrance entrance) {
    return entrance(Heed.constant(Objects.requireNonNull(entrance, "entrance")));
  }

  /** The same as {@link #entrance(Entrance)}, for a choice that changes. */
  public MessageListOptions entrance(ReadonlyObservable<Entrance> entrance) {
    Objects.requireNonNull(entrance, "entrance");
    return new MessageListOptions(entrance, entranceTime, clock);
  }

  /** How long an entrance takes. */
  public MessageListOptions entranceTime(Duration time) {
    if (time.isNegative()) {
      throw new IllegalArgumentException("Cannot appear in " + time + ". Pass zero or more.");
    }
    return entranceTime(Heed.constant(time));
  }

  /** The same as {@link #entranceTime(Duration)}, for a time that changes. Negative means zero. */
  public MessageListOptions entranceTime(ReadonlyObservable<Duration> time) {
    return new MessageListOptions(entrance, Objects.requireNonNull(time, "time"), clock);
  }

  /** Times entrances with {@code clock}, which is read once a frame. */
  public MessageListOptions clock(InstantSource clock) {
    return new MessageListOptions(entrance, entranceTime, Objects.requireNonNull(clock, "clock"));
  }
}
