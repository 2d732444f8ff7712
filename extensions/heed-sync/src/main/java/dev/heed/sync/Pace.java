package dev.heed.sync;

import dev.heed.sync.internal.Backoff;
import dev.heed.sync.remote.RemoteException;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/** When the engine may call, and when it should read. Guarded by Heed's write lock. */
final class Pace {
  private final SyncOptions.Values<?, ?> options;
  private final Alarm backoff;
  private final Alarm embargo;
  private final Alarm quiet;
  private final Alarm deadline;
  private final Alarm poll;

  boolean wantsRead = true;
  int readFailures;
  int writeFailures;

  /** Whether the attempts are used up. */
  private boolean stalled;

  Pace(SyncOptions.Values<?, ?> options, Supplier<Alarm> alarms) {
    this.options = options;
    backoff = alarms.get();
    embargo = alarms.get();
    quiet = alarms.get();
    deadline = alarms.get();
    poll = alarms.get();
  }

  static Duration delay(int failures, SyncOptions.Values<?, ?> options) {
    return Backoff.delay(failures, options.firstRetry, options.longestRetry, options.random);
  }

  boolean mayCall() {
    return !stalled && !backoff.isSet() && !embargo.isSet();
  }

  boolean isDebouncing() {
    return quiet.isSet();
  }

  void edited() {
    revive();
    if (!options.quiet.isZero()) {
      quiet.set(options.quiet, deadline::cancel);
      if (!deadline.isSet()) {
        deadline.set(options.longest, quiet::cancel);
      }
    }
  }

  /** There may be news, and so a connection too. */
  void hinted() {
    revive();
    wantsRead = true;
    if (readFailures > 0) {
      backoff.cancel();
    }
  }

  /** The user wants a round now. Only a wait that the server asked for stays. */
  void hurry() {
    hinted();
    backoff.cancel();
    quiet.cancel();
    deadline.cancel();
  }

  void obey(RemoteException failure) {
    if (!failure.leastDelay().isZero()) {
      embargo.set(failure.leastDelay());
    }
  }

  /** Waits before the next call, and tells whether there is to be one. */
  boolean backOff(int failures) {
    stalled = failures >= options.maxAttempts;
    if (!stalled) {
      pause(failures);
    }
    return !stalled;
  }

  void pause(int failures) {
    backoff.set(delay(failures, options));
  }

  /** Call it when a read has ended, or the engine has given up. */
  void pollLater() {
    if (options.poll != null && !options.manual) {
      poll.set(
          options.poll,
          () -> {
            revive();
            wantsRead = true;
          });
    }
  }

  /** Stops all timers, and forgets all failures. */
  void reset() {
    List.of(backoff, embargo, quiet, deadline, poll).forEach(Alarm::cancel);
    stalled = true;
    revive();
    wantsRead = true;
  }

  private void revive() {
    if (stalled) {
      stalled = false;
      readFailures = 0;
      writeFailures = 0;
    }
  }
}
