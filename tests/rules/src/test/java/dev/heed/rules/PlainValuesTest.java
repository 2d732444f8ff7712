package dev.heed.rules;

import static dev.heed.rules.Fixtures.newApp;
import static dev.heed.rules.Fixtures.todo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.heed.annotation.Observable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Rule 1: what comes out is plain and unmodifiable, and what goes in is copied. */
class PlainValuesTest {
  @Observable
  record Shelf(
      List<List<String>> rows, Map<String, Set<String>> index, Optional<List<String>> extra) {}

  @Observable
  @SuppressWarnings("ArrayRecordComponent")
  record Blob(String[] names, int[] numbers) {}

  @RegisterExtension final ReportedErrors errors = new ReportedErrors();
  private final ObservableApp app = newApp();

  @Test
  void get_givesThePlainRecord() {
    assertThat(app.settings().get()).isEqualTo(new Settings("light", 12));
    assertThat(app.toPlain()).isEqualTo(app.get());
  }

  @Test
  void collectionsThatComeOut_refuseChanges() {
    var shelf =
        ObservablePlainValuesTest_Shelf.of(
            new Shelf(
                new ArrayList<>(List.of(new ArrayList<>())),
                new HashMap<>(Map.of("k", new HashSet<>())),
                Optional.of(new ArrayList<>())));
    List<Runnable> changes =
        List.of(
            () -> shelf.get().rows().clear(),
            () -> shelf.rows().get().get(0).add("x"),
            () -> shelf.index().get().remove("k"),
            () -> shelf.index().keys().clear(),
            () -> shelf.index().at("k").get().add("x"),
            () -> shelf.extra().value().get().add("x"),
            () -> app.todos().get().add(todo(9)));
    changes.forEach(
        change ->
            assertThatThrownBy(change::run).isInstanceOf(UnsupportedOperationException.class));
  }

  @Test
  void initialValue_isCopiedAtAnyDepth() {
    List<String> row = new ArrayList<>(List.of("a"));
    Set<String> words = new HashSet<>(Set.of("w"));
    var shelf =
        ObservablePlainValuesTest_Shelf.of(
            new Shelf(List.of(row), Map.of("k", words), Optional.of(row)));
    row.clear();
    words.clear();
    assertThat(shelf.get())
        .isEqualTo(
            new Shelf(List.of(List.of("a")), Map.of("k", Set.of("w")), Optional.of(List.of("a"))));
  }

  @Test
  void everyKindOfWrite_copiesItsArgument() {
    var shelf =
        ObservablePlainValuesTest_Shelf.of(new Shelf(List.of(), Map.of(), Optional.empty()));
    List<String> row = new ArrayList<>(List.of("a"));
    Set<String> words = new HashSet<>(Set.of("w"));
    shelf.rows().set(List.of(row, List.of(), List.of()));
    shelf.rows().at(1).set(row);
    shelf.rows().at(2).update(old -> row);
    shelf.rows().add(row);
    shelf.rows().add(0, row);
    shelf.rows().addAll(List.of(row));
    shelf.index().put("put", words);
    shelf.index().assign(Map.of("assign", words));
    shelf.assign(p -> p.extra(Optional.of(row)));
    row.clear();
    words.clear();
    assertThat(shelf.rows().get()).hasSize(6).containsOnly(List.of("a"));
    assertThat(shelf.index().get().values()).containsExactly(Set.of("w"), Set.of("w"));
    assertThat(shelf.extra().get()).contains(List.of("a"));
  }

  @Test
  void arrays_areCopiedOnTheWayIn() {
    String[] names = {"a"};
    int[] numbers = {1};
    var blob = ObservablePlainValuesTest_Blob.of(new Blob(names, numbers));
    names[0] = "changed";
    numbers[0] = 9;
    assertThat(blob.names().get()).containsExactly("a");
    assertThat(blob.numbers().get()).containsExactly(1);
    blob.numbers().set(numbers);
    numbers[0] = 5;
    assertThat(blob.get().numbers()).containsExactly(9);
  }

  @Test
  void mapsAndSets_keepTheirOrder() {
    app.tags().set(new LinkedHashSet<>(List.of("z", "a", "m")));
    app.tags().add("b");
    app.cart().put("egg", 1);
    app.cart().put("tea", 5);
    assertThat(app.tags().get()).containsExactly("z", "a", "m", "b");
    assertThat(app.cart().get()).containsExactly(entry("tea", 5), entry("jam", 2), entry("egg", 1));
  }

  @Test
  void snapshot_isUntouchedByLaterWrites_andSharesTheRest() {
    App before = app.get();
    app.todos().byKey(2L).done().toggle();
    assertThat(before.todos().get(1).done()).isFalse();
    assertThat(app.get().settings()).isSameAs(before.settings());
    assertThat(app.get().todos().get(0)).isSameAs(before.todos().get(0));
  }
}
