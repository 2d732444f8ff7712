package dev.heed;

import static dev.heed.testing.Probes.heard;
import static dev.heed.testing.Probes.rolledBack;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.testing.ReportedErrors;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class LinkToTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();

  private final ObservableMap<String, Integer, ObservableInt> stock =
      Heed.map(Map.of("a", 1, "b", 2), ObservableType.INT);
  private final Observable<String> selected = Heed.observable("a");
  private final Observable<Integer> link =
      Heed.linkTo(() -> selected.isPresent() ? stock.at(selected.get()) : null);

  @Test
  void link_followsItsTarget_andTheChoice() {
    List<Integer> heard = heard(link);

    stock.put("a", 10);
    selected.set("b");
    stock.put("a", 11);
    selected.set(null);

    assertThat(heard).containsExactly(10, 2, null);
    assertThat(link.isPresent()).isFalse();
  }

  @Test
  void writeUnderAnAbsentTarget_namesTheLink() {
    var lists =
        Heed.map(
            Map.<String, List<String>>of(), ObservableType.list(ObservableType.<String>leaf()));
    var list =
        ObservableType.list(ObservableType.<String>leaf()).wrap(Heed.linkTo(() -> lists.at("a")));

    assertThatThrownBy(() -> list.add("x"))
        .hasMessage(
            "Cannot add to link: what link stands for is absent. Choose or add that first.");
  }

  @Test
  void writes_goToTheTargetOfTheMoment_insideABatchToo() {
    Heed.batch(
        () -> {
          link.set(10);
          selected.set("b");
          link.update(n -> n * 10);
          selected.set("c");
          link.set(30);
        });

    assertThat(stock.get()).isEqualTo(Map.of("a", 10, "b", 20, "c", 30));
  }

  @Test
  void delete_takesTheTargetOut() {
    link.delete();

    assertThat(stock.get()).isEqualTo(Map.of("b", 2));
  }

  @Test
  void rollback_restoresTheChoiceAndTheTarget() {
    List<Integer> heard = heard(link);

    rolledBack(
        () -> {
          selected.set("b");
          link.set(20);
        });
    link.set(10);

    assertThat(stock.get()).isEqualTo(Map.of("a", 10, "b", 2));
    assertThat(heard).containsExactly(10);
  }

  @Test
  void linkWithNoTarget_refusesWrites() {
    selected.set(null);

    assertThatThrownBy(() -> link.set(1)).hasMessageContaining("has no target");
    assertThatThrownBy(link::delete).hasMessageContaining("has no target");
  }

  @Test
  void wrap_keepsTypedPaths() {
    ObservableType<List<Integer>, ObservableArray<Integer, ObservableInt>> type =
        ObservableType.list(ObservableType.INT);
    var lists = Heed.map(Map.of("a", List.of(1, 2), "b", List.of(1, 5)), type);
    var shown = type.wrap(Heed.linkTo(() -> lists.at(selected.get())));
    List<Integer> first = heard(shown.at(0));
    List<Integer> second = heard(shown.at(1));

    selected.set("b");
    shown.at(1).increment();
    shown.add(7);

    assertThat(lists.get()).isEqualTo(Map.of("a", List.of(1, 2), "b", List.of(1, 6, 7)));
    assertThat(first).isEmpty();
    assertThat(second).containsExactly(5, 6);
  }

  @Test
  void effectThatOnlyWritesThroughALink_dependsOnNothing() {
    Subscription effect = Heed.observe(() -> ObservableType.INT.wrap(link).increment());

    assertThat(Debug.dependencies(effect)).isEmpty();
    assertThat(stock.at("a").get()).isEqualTo(2);
  }

  @Test
  void linkToALink_reachesTheState() {
    Heed.linkTo(() -> link).set(5);

    assertThat(stock.at("a").get()).isEqualTo(5);
  }
}
