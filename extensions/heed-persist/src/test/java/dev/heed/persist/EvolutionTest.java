package dev.heed.persist;

import static dev.heed.persist.contract.StorageContract.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.heed.annotation.Observable;
import dev.heed.persist.contract.App;
import dev.heed.persist.contract.Settings;
import dev.heed.persist.contract.Todo;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class EvolutionTest {
  private final Shelf shelf = new Shelf();

  @Observable
  record Line(String text, int indent) {}

  @Observable
  sealed interface Mark {}

  record Dot(int size) implements Mark {}

  record Cross(int size) implements Mark {}

  @Observable
  record Note(
      List<Line> lines, Map<Settings.Theme, Line> byTheme, Mark mark, Optional<Line> last) {}

  @Test
  void missingComponent_comesFromTheInitialState_atAnyDepth() {
    App loaded = shelf.put("{\"settings\": {\"theme\": \"DARK\"}, \"cart\": {}}").load(App.fresh());

    assertThat(loaded)
        .isEqualTo(
            new App(
                new Settings(Settings.Theme.DARK, 12, "nobody"),
                App.fresh().todos().get(),
                Map.of()));
  }

  @Test
  void missingComponentOfARow_comesFromTheRowDefault_andIsNeverGuessed() {
    shelf.put("{\"todos\": [\n{\"id\": 1, \"title\": \"a\"}]}");
    assertThat(refusal(() -> shelf.load(App.fresh())))
        .hasMessageContainingAll(
            "line 2", "todos[0]", "\"done\" is missing", "rowDefault for Todo");

    shelf.options = shelf.options.setAsideUnreadable();
    assertThat(refusal(() -> shelf.load(App.fresh()))).hasMessageContaining("rowDefault for Todo");

    shelf.options = shelf.options.rowDefault(new Todo(0, "", true));
    assertThat(shelf.load(App.fresh()).todos()).containsExactly(new Todo(1, "a", true));
    shelf.options = PersistOptions.defaults().rowDefault(Todo.of(0));
    assertThat(refusal(() -> shelf.put("{\"todos\": [{\"title\": \"a\"}]}").load(App.fresh())))
        .hasMessageContaining("the key \"id\" is missing");
  }

  @Test
  void variant_takesNothingFromAnotherVariant() {
    assertThat(shelf.put("{\"mark\": {\"@type\": \"Dot\"}}").load(note()).mark())
        .isEqualTo(new Dot(1));
    assertThat(refusal(() -> shelf.put("{\"mark\": {\"@type\": \"Cross\"}}").load(note())))
        .hasMessageContaining("\"size\" is missing");
    assertThat(refusal(() -> shelf.put("{\"mark\": {\"@type\": \"Star\"}}").load(note())))
        .hasMessageContainingAll("Star", "[Cross, Dot]");
  }

  @Test
  void unknownFields_followRowsThatHaveNoKey() {
    shelf.put(
        """
        {"lines": [{"text": "a", "indent": 0, "x": 1}, {"TEXT": "b", "indent": "0", "x": 2},
                   {"text": "c", "indent": 0, "x": 3}]}""");

    assertThat(after(note -> note.lines().move(0, 2))).contains("[b0+2,c0+3,a0+1]");
    assertThat(
            after(
                note -> {
                  note.lines().removeAt(0);
                  note.lines().at(0).indent().set(5);
                  note.lines().add(new Line("d", 7));
                }))
        .contains("[c5+3,a0+1,d7]");
    assertThat(after(note -> note.lines().at(1).set(new Line("e", 9)))).contains("[c5+3,e9+1,d7]");
  }

  @Test
  void unknownFields_surviveInMapsVariantsAndOptionals_andGoWithThem() {
    shelf.put(
        """
        {"byTheme": {"dark": {"text": "a", "indent": 0, "x": 1}},
         "mark": {"@type": "dot", "size": 1, "y": null}, "last": {"text": "b", "indent": 0, "x": 2}}
        """);
    assertThat(after(note -> note.mark().asDot().size().set(2)))
        .contains("\"DARK\":a0+1", "\"size\":2,\"y\":null", "b0+2");

    assertThat(
            after(note -> note.set(new Note(List.of(), Map.of(), new Cross(2), Optional.empty()))))
        .doesNotContain("+", "\"y\"");
  }

  @Test
  void unknownFields_goWithWhatIsDeleted_evenIfItsPlaceIsTakenBeforeTheSave() {
    shelf.put(
        """
        {"lines": [{"text": "a", "indent": 0, "x": 1}, {"text": "b", "indent": 0, "x": 2},
                   {"text": "c", "indent": 0, "x": 3}],
         "byTheme": {"dark": {"text": "d", "indent": 0, "x": 4},
                     "light": {"text": "e", "indent": 0, "x": 5}},
         "mark": {"@type": "Dot", "size": 1, "y": 6}, "last": {"text": "f", "indent": 0, "x": 7}}
        """);
    String json =
        after(
            note -> {
              note.lines().at(1).set(new Line("B", 1));
              note.lines().removeAt(0);
              note.lines().removeAt(1);
              note.lines().add(new Line("g", 0));
              note.byTheme().remove(Settings.Theme.DARK);
              note.byTheme().put(Settings.Theme.DARK, new Line("h", 0));
              note.mark().set(new Cross(1));
              note.mark().set(new Dot(1));
              note.last().delete();
              note.last().set(Optional.of(new Line("i", 0)));
            });

    assertThat(json).contains("[B1+2,g0]", "e0+5", ":h0}", "\"size\":1}", ":i0}");
  }

  @Test
  void dataOfAnotherModel_isLeftAsItIs() {
    shelf.put("{\"other\": 1}").load(note());

    assertThat(shelf.json()).isEqualTo("{\"other\":1}");
  }

  @Test
  void migrations_mustBeNumberedInOrder_andCoverTheStoredVersion() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> shelf.options.migration(1, tree -> tree).migration(3, tree -> tree))
        .withMessageContaining("Add migration 2");

    shelf.options = shelf.options.migration(3, tree -> tree);
    assertThat(refusal(() -> shelf.put("{}").load(note()))).hasMessageContaining("Add migration 1");
  }

  /** The stored JSON, with each line as its text, its indent, and "+" and its x. */
  private String after(Consumer<ObservableEvolutionTest_Note> edits) {
    shelf.edit(note(), edits);
    return shelf
        .json()
        .replace(",\"x\":", "+")
        .replaceAll("\\{\"text\":\"(.)\",\"indent\":([\\d+]+)}", "$1$2");
  }

  private static ObservableEvolutionTest_Note note() {
    return ObservableEvolutionTest_Note.of(
        new Note(List.of(), Map.of(), new Dot(1), Optional.empty()));
  }
}
