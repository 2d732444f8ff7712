package dev.heed.rules;

import static dev.heed.rules.Fixtures.heard;
import static dev.heed.rules.Fixtures.rollBack;
import static dev.heed.rules.Fixtures.seen;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.ObservableInt;
import dev.heed.ReadonlyObservable;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Rule 7: a batch is a transaction over any number of roots. */
class BatchTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();
  private final ObservableInt a = Heed.observable(1);
  private final ObservableInt b = Heed.observable(10);
  private final ReadonlyObservable<Integer> sum = Heed.computed(() -> a.get() + b.get());

  @Test
  void observers_hearOnceAtTheEnd() {
    var sums = heard(sum);
    Heed.batch(
        () -> {
          a.increment();
          Heed.batch(b::increment);
          a.increment();
          assertThat(sums).isEmpty();
        });
    assertThat(sums).containsExactly(14);
  }

  @Test
  void readsAndComputedsInside_seeItsWrites() {
    assertThat(sum.get() + a.getAsInt() + a.getAsInt()).isEqualTo(13);
    Heed.batch(
        () -> {
          a.set(2);
          assertThat(a.getAsInt()).isEqualTo(2);
          assertThat(sum.get()).isEqualTo(12);
          b.set(20);
          assertThat(sum.get()).isEqualTo(22);
        });
  }

  @Test
  void valueChangedAndChangedBack_tellsNobody() {
    var values = heard(a);
    var sums = seen(sum);
    Heed.batch(
        () -> {
          a.set(2);
          assertThat(sum.get()).isEqualTo(12);
          a.set(1);
        });
    assertThat(values).isEmpty();
    assertThat(sums).containsExactly(11);
  }

  @Test
  void failure_undoesAllRootsAndTellsNobody() {
    var values = heard(a);
    var fresh = heard(sum.select(total -> new Object()));
    var view = sum.select(total -> new Object());
    Object before = view.get();
    rollBack(
        () -> {
          a.set(2);
          b.set(20);
          assertThat(view.get()).isNotSameAs(before);
        });
    assertThat(List.of(a.get(), b.get(), sum.get())).containsExactly(1, 10, 11);
    assertThat(view.get()).isSameAs(before);
    assertThat(values).isEmpty();
    assertThat(fresh).isEmpty();
  }

  @Test
  void innerFailure_undoesOnlyItsOwn() {
    var sums = heard(sum);
    Heed.batch(
        () -> {
          a.set(2);
          rollBack(
              () -> {
                a.set(3);
                b.set(30);
                assertThat(sum.get()).isEqualTo(33);
              });
          assertThat(sum.get()).isEqualTo(12);
        });
    assertThat(sums).containsExactly(12);
  }

  @Test
  void outerFailure_undoesAnInnerSuccess() {
    rollBack(() -> Heed.batch(a::increment));
    assertThat(a.get()).isEqualTo(1);
  }

  @Test
  void updateFunctionThatThrows_undoesWhatItWrote() {
    assertThatThrownBy(
            () ->
                a.update(
                    old -> {
                      b.set(0);
                      throw new ArithmeticException();
                    }))
        .isInstanceOf(ArithmeticException.class);
    assertThat(b.get()).isEqualTo(10);
  }

  @Test
  void listenerMadeInside_hearsOnlyLaterWrites() {
    List<String> heard = new ArrayList<>();
    Heed.batch(
        () -> {
          a.set(2);
          b.set(20);
          a.onChange(c -> heard.add("a"));
          b.onChange(c -> heard.add(c.previous() + ">" + c.value()));
          b.set(30);
        });
    assertThat(heard).containsExactly("20>30");
  }

  @Test
  void listenerMadeInAFailedBatch_doesNotHearItFail() {
    List<String> heard = new ArrayList<>();
    rollBack(
        () -> {
          a.set(2);
          sum.onChange(c -> heard.add(c.previous() + ">" + c.value()));
        });
    a.set(5);
    assertThat(heard).containsExactly("11>15");
  }

  @Test
  void effectMadeInAFailedBatch_startsOnTheRestoredState() {
    List<Integer> seen = new ArrayList<>();
    rollBack(
        () -> {
          a.set(2);
          Heed.observe(() -> seen.add(a.get()));
        });
    assertThat(seen).containsExactly(1);
  }

  @Test
  void effectThatReadsInItsOwnFailedBatch_doesNotRunAgain() {
    List<Integer> seen = new ArrayList<>();
    Heed.observe(
        () ->
            rollBack(
                () -> {
                  a.set(5000);
                  seen.add(sum.get());
                }));
    assertThat(seen).containsExactly(5010);
  }
}
