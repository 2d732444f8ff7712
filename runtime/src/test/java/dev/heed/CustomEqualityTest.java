package dev.heed;

import static dev.heed.testing.Probes.heard;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.testing.ReportedErrors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class CustomEqualityTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();

  private record Quote(int price, long fetchedAt) {
    boolean samePrice(Quote other) {
      return price == other.price;
    }
  }

  @Test
  void root_dropsAWriteOfTheSame() {
    Observable<Quote> quote = Heed.observable(new Quote(5, 0), Quote::samePrice);
    List<Quote> heard = heard(quote);

    quote.set(new Quote(5, 1));
    assertThat(quote.get()).isEqualTo(new Quote(5, 0));
    quote.set(new Quote(6, 2));
    quote.set(null);
    quote.set(new Quote(6, 3));

    assertThat(heard).containsExactly(new Quote(6, 2), null, new Quote(6, 3));
  }

  @Test
  void root_dropsABatchThatComesBackToTheSame() {
    Observable<Quote> quote = Heed.observable(new Quote(5, 0), Quote::samePrice);
    List<Quote> heard = heard(quote);

    Heed.batch(
        () -> {
          quote.set(new Quote(6, 1));
          quote.set(new Quote(5, 2));
        });

    assertThat(quote.get()).isEqualTo(new Quote(5, 0));
    assertThat(heard).isEmpty();
  }

  @Test
  void computedThatMissedAValue_agreesWithItsInput() {
    Observable<Quote> quote = Heed.observable(new Quote(5, 0), Quote::samePrice);
    ReadonlyObservable<Quote> kept = Heed.computed(quote, Quote::samePrice);
    List<ReadonlyObservable<Long>> times =
        List.of(quote.select(Quote::fetchedAt), kept.select(Quote::fetchedAt));
    times.forEach(ReadonlyObservable::get);

    quote.set(new Quote(6, 1));
    assertThat(kept.get().price()).isEqualTo(6);
    quote.set(new Quote(5, 2));

    assertThat(times).extracting(ReadonlyObservable::get).containsExactly(2L, 2L);
  }

  @Test
  void root_canBeStricterThanEquals() {
    Observable<Quote> quote = Heed.observable(new Quote(5, 0), (a, b) -> false);
    List<Quote> heard = heard(quote);

    quote.set(new Quote(5, 0));

    assertThat(heard).hasSize(1);
  }

  @Test
  void batchThatEndsOnTheSame_notifiesNobody() {
    Observable<Quote> quote = Heed.observable(new Quote(5, 0), Quote::samePrice);
    List<Quote> heard = heard(quote);

    Heed.batch(
        () -> {
          quote.set(new Quote(6, 1));
          quote.set(new Quote(5, 2));
        });

    assertThat(heard).isEmpty();
  }

  @Test
  void typedRoot_appliesItsTestToWritesBelow() {
    ObservableArray<String, Observable<String>> words =
        ObservableType.list(ObservableType.<String>leaf())
            .of(List.of("a"), (a, b) -> a.toString().equalsIgnoreCase(b.toString()));
    List<String> heard = heard(words.at(0));

    words.at(0).set("A");
    words.at(0).set("b");

    assertThat(heard).containsExactly("b");
  }

  @Test
  void testThatThrows_failsTheWrite() {
    Observable<Integer> ratio = Heed.observable(1, (a, b) -> a / b == 1);

    assertThatThrownBy(() -> ratio.set(0)).isInstanceOf(ArithmeticException.class);
    assertThat(ratio.get()).isOne();
  }

  @Test
  void computed_keepsItsResult_andStopsTheWave() {
    Observable<Quote> polled = Heed.observable(new Quote(5, 0));
    ReadonlyObservable<Quote> quote = Heed.computed(polled, Quote::samePrice);
    List<Long> heard = heard(quote.select(Quote::fetchedAt));

    polled.set(new Quote(5, 1));
    assertThat(quote.get()).isEqualTo(new Quote(5, 0));
    polled.set(new Quote(6, 2));

    assertThat(heard).containsExactly(2L);
  }

  @Test
  void listener_comparesWithWhatItLastHeard() {
    ObservableInt level = Heed.observable(0);
    List<String> log = new ArrayList<>();
    level.onChange(
        ListenerOptions.defaults().same((Integer a, Integer b) -> Math.abs(a - b) < 3),
        change -> log.add(change.previous() + ">" + change.value()));

    IntStream.rangeClosed(1, 7).forEach(level::set);

    assertThat(log).containsExactly("0>3", "3>6");
  }
}
