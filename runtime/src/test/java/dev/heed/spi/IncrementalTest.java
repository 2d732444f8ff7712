package dev.heed.spi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Debug;
import dev.heed.Heed;
import dev.heed.ObservableInt;
import dev.heed.ObservableType;
import dev.heed.ReadonlyArray;
import dev.heed.ReadonlyObservable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What a computed needs to follow a change, in place of starting afresh. */
class IncrementalTest {
  private final ObservableInt followed = Heed.observable(0);
  private final ObservableInt other = Heed.observable(0);
  private final ReadonlyObservable<String> trail =
      Heed.computed(
          () -> {
            int step = followed.get();
            String updated = Observation.resume((String last) -> step < 0 ? null : last + step);
            return updated != null ? updated : (step < 0 ? "none" : other.get()) + ":";
          });

  @Test
  void resume_keepsTheOtherInputs() {
    List<String> heard = new ArrayList<>();
    trail.onChange(change -> heard.add(change.value()));

    followed.set(1);
    followed.set(2);
    other.set(7);

    assertThat(heard).containsExactly("0:1", "0:12", "7:");
  }

  @Test
  void resume_goesOnFromBeforeARollback() {
    trail.get();

    assertThatThrownBy(
            () ->
                Heed.batch(
                    () -> {
                      other.set(7);
                      throw new IllegalStateException(trail.get());
                    }))
        .hasMessage("7:");
    followed.set(1);

    assertThat(trail.get()).isEqualTo("0:1");
    assertThat(Observation.resume((String last) -> last)).isNull();
  }

  @Test
  void resume_doesNotHashTheOtherInputsAgain_andStillHearsThemAll() {
    AtomicInteger hashes = new AtomicInteger();
    record Name(int id, AtomicInteger hashes) {
      @Override
      public int hashCode() {
        hashes.incrementAndGet();
        return id;
      }

      @Override
      public boolean equals(Object object) {
        return object instanceof Name name && name.id == id;
      }
    }
    var scores = Heed.map(Map.<Name, Integer>of(), ObservableType.INT);
    IntUnaryOperator score = id -> scores.at(new Name(id, hashes)).orElse(0);
    var total =
        Heed.computed(
            () -> {
              int id = followed.get();
              Integer updated = Observation.resume((Integer last) -> last + score.applyAsInt(id));
              return updated != null ? updated : IntStream.range(0, 500).map(score).sum();
            });
    total.onChange(change -> {});
    followed.set(1);

    hashes.set(0);
    followed.set(2);
    followed.set(700);
    assertThat(hashes.get()).isLessThan(50);

    scores.put(new Name(700, hashes), 9);
    followed.set(3);
    scores.put(new Name(499, hashes), 4);
    assertThat(total.get()).isEqualTo(4);
    assertThat(Debug.dependencies(total)).hasSize(501);
  }

  @Test
  void givingUp_dropsTheOtherInputs() {
    trail.onChange(change -> {});

    followed.set(-1);

    assertThat(trail.get()).isEqualTo("none:");
    assertThat(Debug.dependencies(trail)).hasSize(1);
  }

  @Test
  void computedList_hasTheWrappersOfItsSource() {
    var stock = Heed.map(Map.of("tea", 1, "rice", 2), ObservableType.INT);
    ReadonlyArray<Object, ObservableInt> withoutTea =
        Observation.computedList(
            stock, () -> KeyedLists.without(Schema.of(stock).rows(stock.get()), "tea"));

    withoutTea.at(0).increment();

    assertThat(withoutTea.at(0)).isEqualTo(stock.at("rice"));
    assertThat(withoutTea.get()).containsExactly(3);
    assertThatThrownBy(() -> withoutTea.at(1).set(5)).isInstanceOf(IllegalStateException.class);
    assertThat(stock.size()).isEqualTo(2);
  }

  @Test
  void keyedLists_differInTheEditedKeys() {
    List<String> before = KeyedLists.of(new Object[] {1, 2}, new Object[] {"a", "b"});
    List<String> after = KeyedLists.with(KeyedLists.without(before, 1), 1, 3, "c");
    List<Object> keys = new ArrayList<>();

    KeyedLists.forEachDifference(before, after, keys::add);

    assertThat(after).containsExactly("b", "c");
    assertThat(keys).containsOnly(1, 3);
  }

  @Test
  void reader_followsAPathInAnyValue() {
    var stock = Heed.map(Map.of("tea", 1), ObservableType.INT);

    assertThat(Schema.reader(stock, stock.at("tea")).apply(Map.of("tea", 9))).isEqualTo(9);
    assertThat(Schema.reader(stock.at("tea"), stock)).isNull();
    assertThat(Schema.reader(stock, other)).isNull();
  }
}
