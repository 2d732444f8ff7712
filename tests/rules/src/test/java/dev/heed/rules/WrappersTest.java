package dev.heed.rules;

import static dev.heed.rules.Fixtures.heard;
import static dev.heed.rules.Fixtures.newApp;
import static dev.heed.rules.Fixtures.seen;
import static dev.heed.rules.Fixtures.todo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.entry;

import dev.heed.ObservableDouble;
import dev.heed.annotation.Observable;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The methods that each kind of component adds. */
class WrappersTest {
  @Observable
  @SuppressWarnings("ArrayRecordComponent")
  record Kinds(long big, double real, Todo[] todos, String[] names) {}

  @RegisterExtension final ReportedErrors errors = new ReportedErrors();
  private final ObservableApp app = newApp();
  private final ObservableWrappersTest_Kinds kinds =
      ObservableWrappersTest_Kinds.of(
          new Kinds(1L << 40, 0.5, new Todo[] {todo(1), todo(2)}, new String[] {"a"}));

  @Test
  void numbers_incrementAndReadAsPrimitives() {
    kinds.big().increment();
    kinds.big().increment(2);
    kinds.real().increment();
    kinds.real().increment(0.25);
    assertThat(kinds.big().getAsLong()).isEqualTo((1L << 40) + 3);
    assertThat(kinds.real().getAsDouble()).isEqualTo(1.75);
  }

  @Test
  void heldWrapper_readsEachNewValue() {
    ObservableDouble real = kinds.real();
    for (int i = 0; i < 4; i++) {
      real.set(i + 0.5);
      assertThat(List.of(real.getAsDouble(), real.get(), real.getAsDouble())).containsOnly(i + 0.5);
    }
  }

  @Test
  void list_findsFiltersAndIteratesWrappers() {
    var todos = app.todos();
    assertThat(todos.find(row -> row.id() > 1)).contains(todos.byKey(2L));
    assertThat(todos.find(Todo::done)).isEmpty();
    assertThat(todos.filter(row -> row.id() != 2))
        .containsExactly(todos.byKey(1L), todos.byKey(3L));
    for (ObservableTodo row : todos) {
      row.delete();
    }
    assertThat(todos.size()).isZero();
  }

  @Test
  void findAndFilter_trackTheRows() {
    var done = seen(() -> app.todos().filter(Todo::done).size());
    app.todos().at(2).done().toggle();
    assertThat(done).containsExactly(0, 1);
  }

  @Test
  void removals_tellWhatTheyRemoved() {
    assertThat(app.todos().removeAt(1)).isEqualTo(todo(2));
    assertThat(app.todos().removeKey(2L)).isFalse();
    assertThat(app.todos().removeKey(1L)).isTrue();
    assertThat(app.todos().removeIf(Todo::done)).isFalse();
    assertThat(app.todos().removeIf(row -> !row.done())).isTrue();
  }

  @Test
  void indexOutOfRange_namesTheListAndItsSize() {
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> app.notes().add(4, "x"))
        .withMessageContainingAll("4", "notes", "3");
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> app.notes().removeAt(-1))
        .withMessageContainingAll("notes");
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> app.notes().move(0, 3))
        .withMessageContainingAll("notes");
    assertThatIndexOutOfBoundsException()
        .isThrownBy(() -> app.todos().swap(3, 0))
        .withMessageContainingAll("todos");
  }

  @Test
  void mapAssign_merges() {
    app.cart().assign(Map.of("jam", 5, "egg", 6));
    assertThat(app.cart().get()).containsExactly(entry("tea", 1), entry("jam", 5), entry("egg", 6));
  }

  @Test
  void arrayOfAClassType_hasRows() {
    var second = heard(kinds.todos().byKey(2L));
    List<List<String>> names = heard(kinds.names());
    kinds.todos().add(0, todo(3));
    kinds.todos().byKey(1L).delete();
    kinds.todos().at(1).done().toggle();
    kinds.names().add("b");
    kinds.names().update(old -> List.of(old.get(1), old.get(0)));
    kinds.names().set(List.of("b", "a"));
    assertThat(kinds.get().todos()).containsExactly(todo(3), new Todo(2, "todo 2", true));
    assertThat(kinds.get().names()).containsExactly("b", "a");
    assertThat(second).hasSize(1);
    assertThat(names).containsExactly(List.of("a", "b"), List.of("b", "a"));
  }

  @Test
  void wrappersOfOneRootAndPath_areEqual() {
    assertThat((Object) app.todos().at(1).done())
        .isEqualTo(app.todos().byKey(2L).done())
        .hasSameHashCodeAs(app.todos().byKey(2L).done())
        .isNotEqualTo(app.todos().byKey(1L).done())
        .isNotEqualTo(app.todos().byKey(2L).title())
        .isNotEqualTo(newApp().todos().byKey(2L).done());
    assertThat(ObservableSettings.wrap(app.settings())).isEqualTo(app.settings());
  }

  @Test
  void readonlyView_followsButCannotBeCastBack() {
    var view = app.asReadonly();
    var titles = heard(view.todos().byKey(1L).title());
    app.todos().at(0).title().set("new");
    assertThat(titles).containsExactly("new");
    assertThat(
            List.<Object>of(
                view,
                view.settings(),
                view.todos(),
                view.todos().at(0).done(),
                view.cart().at("tea"),
                view.guest().value(),
                view.tags(),
                app.notes().asReadonly(),
                app.settings().fontSize().asReadonly(),
                app.select(App::notes)))
        .noneMatch(Observable.class::isInstance);
  }
}
