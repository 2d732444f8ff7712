package dev.heed.tools;

import static dev.heed.testing.Probes.onAnotherThread;
import static dev.heed.testing.Probes.rolledBack;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.ReadonlyObservable;
import dev.heed.Subscription;
import dev.heed.testing.ReportedErrors;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class EventTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();

  private final Event event = Event.create();
  private final AtomicInteger calls = new AtomicInteger();

  @Test
  void listener_hearsEachFiring_untilItIsClosed() {
    event.fire();
    Subscription listener = event.on(calls::incrementAndGet);

    event.fire();
    onAnotherThread(event::fire);
    listener.close();
    event.fire();

    assertThat(calls).hasValue(2);
  }

  @Test
  void batch_announcesOnce_andARollbackNever() {
    event.on(calls::incrementAndGet);

    rolledBack(event::fire);
    Heed.batch(
        () -> {
          event.fire();
          event.fire();
          assertThat(calls).hasValue(0);
        });

    assertThat(calls).hasValue(1);
  }

  @Test
  void track_runsAnEffectAgain_butFiringDoesNot() {
    Heed.observe(
        () -> {
          event.track();
          calls.incrementAndGet();
        });

    Heed.observe(event::fire);
    event.fire();

    assertThat(calls).hasValue(3);
  }

  @Test
  void firingInsideAComputed_isRefused() {
    ReadonlyObservable<Integer> firing =
        Heed.computed(
            () -> {
              event.fire();
              return 0;
            });

    assertThatThrownBy(firing::get).hasMessageContaining("inside a computed");
  }
}
