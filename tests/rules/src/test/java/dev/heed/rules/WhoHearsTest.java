package dev.heed.rules;

import static dev.heed.rules.Fixtures.heard;
import static dev.heed.rules.Fixtures.newApp;
import static dev.heed.rules.Fixtures.seen;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Edit;
import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableInt;
import dev.heed.ObservableMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Rule 6: exactly those hear whose value differs. */
class WhoHearsTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();
  private final ObservableApp app = newApp();

  @Test
  void write_isHeardAtAndAboveIt_notBesideIt() {
    var at = heard(app.todos().byKey(2L).done());
    List<List<?>> above = List.of(heard(app.todos().byKey(2L)), heard(app.todos()), heard(app));
    List<List<?>> beside =
        List.of(
            heard(app.todos().byKey(2L).title()),
            heard(app.todos().byKey(1L)),
            heard(app.settings()));
    app.todos().byKey(2L).done().toggle();
    assertThat(at).containsExactly(true);
    assertThat(above).allMatch(values -> values.size() == 1);
    assertThat(beside).allMatch(List::isEmpty);
  }

  @Test
  void write_isHeardBelowItOnlyWhereTheValueDiffers() {
    var sizes = heard(app.settings().fontSize());
    var themes = heard(app.settings().theme());
    app.settings().set(new Settings("light", 14));
    assertThat(sizes).containsExactly(14);
    assertThat(themes).isEmpty();
  }

  @Test
  void effectOnSeveralChangedPlaces_runsOnceACommit() {
    var seen = seen(() -> app.settings().theme().get() + app.settings().fontSize().get());
    app.settings().set(new Settings("dark", 14));
    assertThat(seen).containsExactly("light12", "dark14");
  }

  @Test
  void shapeReaders_ignoreTheContentsOfRows() {
    List<List<?>> readers =
        List.of(
            seen(app.todos()::size),
            seen(() -> app.todos().containsKey(1L)),
            seen(() -> app.todos().at(0)),
            seen(() -> app.todos().iterator().hasNext()),
            seen(() -> app.notes().stream().toList()),
            seen(app.cart()::keys),
            seen(app.cart()::size),
            seen(() -> app.cart().containsKey("tea")),
            seen(app.todos().byKey(1L)::isPresent));
    app.todos().byKey(1L).done().toggle();
    app.notes().at(0).set("z");
    app.cart().at("tea").increment();
    assertThat(readers).allMatch(runs -> runs.size() == 1);
    app.set(
        new App(
            app.settings().get(),
            List.of(),
            List.of(),
            Map.of(),
            Set.of(),
            Optional.empty(),
            null));
    assertThat(readers).allMatch(runs -> runs.size() == 2);
  }

  @Test
  void unobservedComputedOfTheKeys_ignoresTheValuesToo() {
    var keys = Heed.computed(() -> List.of(app.cart().keys(), new Object()));
    Object before = keys.get();
    app.cart().at("tea").increment();
    assertThat((Object) keys.get()).isSameAs(before);
  }

  @Test
  void move_isHeardByIteratorsButNotBySize() {
    var sizes = seen(app.todos()::size);
    var orders = seen(() -> app.todos().stream().map(row -> row.id().peek()).toList());
    app.todos().move(0, 1);
    assertThat(sizes).containsExactly(3);
    assertThat(orders).containsExactly(List.of(1L, 2L, 3L), List.of(2L, 1L, 3L));
  }

  @Test
  void entryThatHoldsNull_isHeardOfByContainsKey() {
    ObservableMap<String, String, Observable<String>> map = Heed.map(Map.of());
    var seen = seen(() -> map.containsKey("k"));
    map.put("k", null);
    map.remove("k");
    assertThat(seen).containsExactly(false, true, false);
  }

  @Test
  void peekAndUntracked_trackNothing() {
    ObservableInt size = app.settings().fontSize();
    var seen = seen(() -> size.peek() + Heed.untracked(size) + app.notes().size());
    size.increment();
    assertThat(seen).containsExactly(27);
    app.notes().clear();
    assertThat(seen).containsExactly(27, 26);
  }

  @Test
  void writesInAnEffect_doNotTrackWhatTheyChange() {
    Heed.observe(
        () -> {
          app.settings().fontSize().increment();
          app.notes().add("d");
        });
    app.settings().fontSize().set(0);
    app.notes().clear();
    assertThat(app.settings().fontSize().get()).isZero();
    assertThat(app.notes().get()).isEmpty();
  }

  @Test
  void edits_printTheirPathFromTheListenedObservable() {
    List<Edit> edits = new ArrayList<>();
    app.onChange(change -> edits.addAll(change.edits()));
    app.todos().byKey(3L).done().toggle();
    app.notes().add(1, "x");
    app.cart().remove("jam");
    app.todos().move(0, 2);
    assertThat(edits)
        .extracting(e -> e.kind() + " " + e.path() + " " + e.oldIndex() + " " + e.newIndex())
        .containsExactly(
            "SET todos[3].done -1 -1",
            "ADD notes[1] -1 1",
            "REMOVE cart[jam] 1 -1",
            "MOVE todos[1] 0 2");
  }
}
