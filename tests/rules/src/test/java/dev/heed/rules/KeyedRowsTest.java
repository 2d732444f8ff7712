package dev.heed.rules;

import static dev.heed.rules.Fixtures.heard;
import static dev.heed.rules.Fixtures.ids;
import static dev.heed.rules.Fixtures.newApp;
import static dev.heed.rules.Fixtures.todo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableKeyedArray;
import dev.heed.spi.KeyedLists;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Rule 5: a keyed row's wrapper stays with its row. */
class KeyedRowsTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();
  private final ObservableKeyedArray<Long, Todo, ObservableTodo> todos = newApp().todos();

  @Test
  void wrapper_followsItsRowThroughMovesSortsAndReplacement() {
    ObservableTodo first = todos.at(0);
    var heard = heard(first);
    todos.move(0, 2);
    todos.swap(1, 2);
    todos.sort(Comparator.comparing(Todo::id).reversed());
    todos.set(List.of(todo(7), todo(1)));
    assertThat(heard).isEmpty();
    first.done().toggle();
    assertThat(todos.get()).extracting(Todo::done).containsExactly(false, true);
  }

  @Test
  void removedRow_isAbsentUntilItsKeyReturns() {
    ObservableTodo first = todos.at(0);
    var heard = heard(first);
    todos.removeAt(0);
    assertThatIllegalStateException().isThrownBy(first.done()::toggle);
    todos.add(todo(1));
    assertThat(heard).containsExactly(null, todo(1));
  }

  @Test
  void wrapperFromPastTheEnd_neverLandsOnARow() {
    ObservableTodo nothing = todos.at(3);
    todos.add(todo(4));
    assertThat(nothing.get()).isNull();
  }

  @Test
  void emptyList_sharesASnapshot_unlessThatHasOtherKeys() {
    List<Todo> snapshot = todos.get();
    todos.clear();
    todos.set(snapshot);
    assertThat(todos.get()).isSameAs(snapshot);

    todos.clear();
    todos.set(KeyedLists.of(new Object[] {1L, "b", "c"}, snapshot.toArray()));
    assertThat(todos.byKey(2L).get()).isEqualTo(todo(2));
  }

  @Test
  void duplicateKey_isRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> todos.add(todo(2)))
        .withMessageContainingAll("todos", "key 2", "put()");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> todos.add(0, todo(2)))
        .withMessageContainingAll("key 2");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> todos.addAll(List.of(todo(8), todo(8))))
        .withMessageContainingAll("key 8");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> todos.set(List.of(todo(1), todo(1), todo(3))))
        .withMessageContainingAll("key 1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Heed.list(List.of(todo(5), todo(5)), ObservableTodo.TYPE))
        .withMessageContainingAll("key 5");
    assertThat(ids(todos)).containsExactly(1L, 2L, 3L);
  }

  @Test
  void settingARowToAnotherKey_isRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> todos.byKey(1L).set(todo(9)))
        .withMessageContainingAll("todos[1]", "9", "Remove the row");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> todos.at(0).update(old -> todo(2)))
        .withMessageContainingAll("todos[1]", "2");
    assertThat(ids(todos)).containsExactly(1L, 2L, 3L);
  }

  @Test
  void key_cannotBeCastToAWritable() {
    assertThat(todos.at(0).id()).isNotInstanceOf(Observable.class);
  }

  @Test
  void unkeyedRows_goByPosition() {
    var notes = newApp().notes();
    var heard = heard(notes.at(0));
    notes.removeAt(0);
    assertThat(heard).containsExactly("b");
  }
}
