package dev.heed.tools;

import static dev.heed.testing.Probes.heard;
import static dev.heed.testing.Probes.isCollected;
import static dev.heed.testing.Probes.onAnotherThread;
import static dev.heed.testing.Probes.rolledBack;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.ReadonlyObservable;
import dev.heed.Scope;
import dev.heed.Subscription;
import dev.heed.testing.ManualTime;
import dev.heed.testing.ReportedErrors;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ExternalTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();

  private final ManualTime time = new ManualTime();
  private final ReadonlyObservable<Long> now =
      External.now(Duration.ofSeconds(1), time, time).select(Instant::toEpochMilli);
  private final List<String> log = new ArrayList<>();
  private Consumer<Integer> emit;
  private final ReadonlyObservable<Integer> sensor =
      External.of(
          0,
          callback -> {
            emit = callback;
            log.add("open");
            return () -> log.add("close");
          });

  @Test
  void isConnected_fromTheFirstObserverToTheLast() {
    assertThat(sensor.get()).isZero();
    assertThat(log).isEmpty();

    Subscription direct = sensor.onChange(change -> {});
    Subscription indirect = Heed.observe(sensor.select(n -> n + 1)::get);
    direct.close();
    assertThat(log).containsExactly("open");
    indirect.close();
    sensor.onChange(change -> {});

    assertThat(log).containsExactly("open", "close", "open");
  }

  @Test
  void staysConnectedAcrossRuns_untilAnEffectStopsReading() {
    Heed.observe(
        () -> log.add(Heed.untracked(() -> "run") + (sensor.peek() < 2 ? sensor.get() : "")));

    emit.accept(1);
    onAnotherThread(() -> emit.accept(2));

    assertThat(log).containsExactly("run0", "open", "run1", "run", "close");
  }

  @Test
  void callbackOfAnOldConnection_isIgnored() {
    Subscription first = sensor.onChange(change -> {});
    Consumer<Integer> old = emit;
    old.accept(1);
    first.close();
    List<Integer> heard = heard(sensor);

    old.accept(2);
    emit.accept(3);

    assertThat(heard).containsExactly(3);
  }

  @Test
  void connecting_holdsNoLock_andMayEmitAtOnce() {
    ReadonlyObservable<Integer> eager =
        External.of(
            0,
            callback -> {
              onAnotherThread(() -> callback.accept(7));
              return () -> onAnotherThread(() -> Heed.batch(() -> log.add("close")));
            });

    Subscription listener = eager.onChange(change -> log.add("heard " + change.value()));
    Heed.batch(listener::close);

    assertThat(log).containsExactly("heard 7", "close");
  }

  @Test
  void valueThatIsEmittedInsideARollbackOrAComputed_isNotLost() {
    List<Integer> heard = heard(sensor);

    rolledBack(() -> emit.accept(1));
    Heed.computed(
            () -> {
              emit.accept(2);
              return 0;
            })
        .get();

    assertThat(heard).containsExactly(1, 2);
  }

  @Test
  void valueThatWaitedForABatch_doesNotReplaceALaterOne() {
    sensor.onChange(change -> {});

    Heed.observe(
        () -> {
          Heed.batch(() -> emit.accept(1));
          emit.accept(2);
        });

    assertThat(sensor.get()).isEqualTo(2);
  }

  @Test
  void connection_doesNotBelongToTheScopeThatMadeOrFirstObservedIt() {
    Scope scope = Scope.create();
    ReadonlyObservable<Instant> clock =
        scope.call(() -> External.now(Duration.ofSeconds(1), time, time));
    scope.run(() -> clock.onChange(change -> {}));
    List<Instant> heard = heard(clock);

    scope.close();
    time.advance(1000);

    assertThat(heard).containsExactly(Instant.ofEpochSecond(1));
  }

  @Test
  void failureToConnect_isReported_andTriedAgainForTheNextObserver() {
    ReadonlyObservable<Integer> broken =
        External.of(
            0,
            callback -> {
              throw new IllegalStateException("no device");
            });

    broken.onChange(change -> {}).close();
    broken.onChange(change -> {}).close();

    assertThat(errors.take()).containsExactly("no device", "no device");
  }

  @Test
  void unobservedSource_canBeCollected() {
    WeakReference<AtomicInteger> device = new WeakReference<>(observeBriefly(new AtomicInteger()));

    assertThat(isCollected(device)).isTrue();
  }

  @Test
  void polled_catchesAChangeJustBeforeTheConnection() {
    AtomicInteger device = new AtomicInteger();

    List<Integer> heard =
        heard(
            External.polled(
                device::get,
                changed -> {
                  device.set(1);
                  return () -> {};
                }));

    assertThat(heard).containsExactly(1);
  }

  @Test
  void now_unobserved_isCurrent_withoutATimer() {
    assertThat(now.get()).isZero();

    time.advance(2500);

    assertThat(now.get()).isEqualTo(2000);
    assertThat(time.timers()).isZero();
  }

  @Test
  void now_ticksOnWholePeriods_whileItIsObserved() {
    time.advance(300);
    Subscription effect = Heed.observe(() -> log.add(now.get() + " at " + time.millis()));

    time.advance(1700);
    time.jump(3400);
    time.advance(600);
    effect.close();
    time.advance(1000);

    assertThat(log)
        .containsExactly(
            "0 at 300", "1000 at 1000", "2000 at 2000", "5000 at 5400", "6000 at 6000");
    assertThat(time.timers()).isZero();
    assertThat(now.get()).isEqualTo(7000);
  }

  @Test
  void now_refusesAPeriodThatItCannotKeep() {
    for (Duration period : List.of(Duration.ZERO, Duration.ofNanos(1_500_000))) {
      assertThatThrownBy(() -> External.now(period)).hasMessageContaining("whole, positive");
    }
  }

  private static AtomicInteger observeBriefly(AtomicInteger device) {
    External.polled(device::get, changed -> device::incrementAndGet).onChange(change -> {}).close();
    assertThat(device).hasValue(1);
    return device;
  }
}
