package dev.heed.tools;

import dev.heed.Debug;
import dev.heed.Heed;
import dev.heed.ObservableLong;
import dev.heed.Subscription;
import java.util.Objects;

/**
 * Says that something happened, and carries no state.
 *
 * <pre>{@code
 * Event saved = Event.create();
 * saved.on(() -> toast("Saved"));
 * saved.fire();
 * }</pre>
 *
 * <p>Firing is a write, under all the rules of one. A batch announces it at the commit, once, and
 * not at all if it rolls back; a listener that is busy hears several as one. To lose none, add them
 * to a list.
 */
public final class Event {
  private final ObservableLong count = Debug.name(Heed.observable(0L), "event");

  private Event() {}

  /** A new event. */
  public static Event create() {
    return new Event();
  }

  /** Announces the event. */
  public void fire() {
    count.increment();
  }

  /** Calls {@code listener} after each time that the event is fired. */
  public Subscription on(Runnable listener) {
    Objects.requireNonNull(listener, "listener");
    return count.onChange(change -> listener.run());
  }

  /** Makes the running effect or computed run again when the event is fired. */
  public void track() {
    count.get();
  }
}
