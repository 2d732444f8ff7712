package dev.heed.rules;

import static dev.heed.rules.Fixtures.assertCollected;
import static dev.heed.rules.Fixtures.seen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.heed.Heed;
import dev.heed.ObservableInt;
import dev.heed.ReadonlyObservable;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Rule 8: computeds are lazy, cached and consistent. */
class ComputedTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();
  private final ObservableInt source = Heed.observable(1);
  private final AtomicInteger runs = new AtomicInteger();

  private <T> ReadonlyObservable<T> counted(Supplier<T> function) {
    return Heed.computed(
        () -> {
          runs.incrementAndGet();
          return function.get();
        });
  }

  @Test
  void computed_runsOnlyWhenReadAndOnlyAfterAChange() {
    var doubled = counted(() -> source.get() * 2);
    source.set(2);
    assertThat(runs).hasValue(0);
    assertThat(doubled.get()).isEqualTo(4);
    Heed.observable(0).increment();
    assertThat(doubled.get()).isEqualTo(4);
    source.set(3);
    source.set(4);
    assertThat(runs).hasValue(1);
    assertThat(doubled.peek()).isEqualTo(8);
    assertThat(runs).hasValue(2);
  }

  @Test
  void diamond_runsOnceAndNeverOnHalfAChange() {
    var left = source.select(n -> n + 1);
    var right = source.select(n -> n * 10).select(n -> n);
    var seen = seen(counted(() -> left.get() + " " + right.get()));
    source.set(2);
    assertThat(seen).containsExactly("2 10", "3 20");
    assertThat(runs).hasValue(2);
  }

  @Test
  void equalResult_stopsTheWave() {
    var odd = source.select(n -> List.of(n % 2));
    var seen = seen(counted(odd));
    source.set(3);
    assertThat(runs).hasValue(1);
    assertThat(seen).singleElement().isSameAs(odd.get());
  }

  @Test
  void inputThatIsNoLongerNeeded_isNotRun() {
    var inverse = counted(() -> 10 / source.get());
    var seen = seen(Heed.computed(() -> source.get() == 0 ? 0 : inverse.get()));
    source.set(0);
    assertThat(seen).containsExactly(10, 0);
    assertThat(runs).hasValue(1);
  }

  @Test
  void exception_isRethrownUntilAnInputChanges() {
    var inverse = counted(() -> 10 / (source.get() - 1));
    Throwable first = catchThrowable(inverse::get);
    assertThat(first).isInstanceOf(ArithmeticException.class);
    assertThatThrownBy(inverse::peek).isSameAs(first);
    assertThatThrownBy(inverse::isPresent).isSameAs(first);
    assertThatThrownBy(inverse.select(n -> n)::get).isSameAs(first);
    assertThat(runs).hasValue(1);
    source.set(3);
    assertThat(inverse.get()).isEqualTo(5);
  }

  @Test
  void writeFromInside_isRefused() {
    var other = Heed.observable(0);
    assertThatIllegalStateException()
        .isThrownBy(
            Heed.computed(
                    () -> {
                      other.set(1);
                      return 0;
                    })
                ::get)
        .withMessageContainingAll("inside a computed", "effect");
    assertThatIllegalStateException()
        .isThrownBy(
            Heed.computed(
                    () ->
                        Heed.untracked(
                            () -> {
                              Heed.batch(other::increment);
                              return 0;
                            }))
                ::get);
    assertThat(other.get()).isZero();
  }

  @Test
  void cycle_isRefusedForAsLongAsItExists() {
    List<ReadonlyObservable<Integer>> ring = new ArrayList<>();
    ring.add(Heed.computed(() -> source.get() == 1 ? ring.get(1).get() : 7));
    ring.add(Heed.computed(() -> ring.get(0).get() + 1));
    for (int round = 0; round < 4; round++) {
      source.set(1);
      assertThatIllegalStateException()
          .isThrownBy(ring.get(round % 2)::get)
          .withMessageContainingAll("cycle");
      source.set(2);
      assertThat(ring.get(1).get()).isEqualTo(8);
    }
  }

  @Test
  void dependencyThatChangesDirection_isNoCycle() {
    List<ReadonlyObservable<Integer>> pair = new ArrayList<>();
    pair.add(Heed.computed(() -> source.get() == 1 ? pair.get(1).get() + 1 : 10));
    pair.add(Heed.computed(() -> source.get() == 1 ? 20 : pair.get(0).get() + 1));
    var first = seen(pair.get(0));
    var second = seen(pair.get(1));
    source.set(2);
    source.set(1);
    assertThat(first).containsExactly(21, 10, 21);
    assertThat(second).containsExactly(20, 11, 20);
  }

  @Test
  void unobservedComputed_isCollectedWhileItsSourceLives() {
    assertCollected(resultOfADroppedComputed());
    assertThat(source.get()).isOne();
  }

  private WeakReference<Object> resultOfADroppedComputed() {
    var computed = source.select(n -> new Object());
    computed.select(Object::hashCode).onChange(change -> {}).close();
    return new WeakReference<>(computed.get());
  }
}
