package dev.heed.rules;

import static dev.heed.rules.Fixtures.heard;
import static dev.heed.rules.Fixtures.newApp;
import static dev.heed.rules.Fixtures.seen;
import static dev.heed.rules.Fixtures.todo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableBoolean;
import dev.heed.ObservableDouble;
import dev.heed.ObservableLong;
import dev.heed.ObservableType;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The roots that {@link Heed} makes, and wrappers over them. */
class RootsTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();

  @Test
  void primitiveRoots_getTheirOwnWrappers_andAreNotWidened() {
    ObservableBoolean flag = Heed.observable(false);
    ObservableLong big = Heed.observable(1L);
    ObservableDouble real = Heed.observable(1.5);
    Observable<Character> letter = Heed.observable('a');
    Observable<Float> small = Heed.observable(1f);
    flag.toggle();
    big.increment();
    real.increment();
    assertThat(
            List.<Object>of(flag.getAsBoolean(), big.get(), real.get(), letter.get(), small.get()))
        .containsExactly(true, 2L, 2.5, 'a', 1f);
    assertThatNullPointerException().isThrownBy(() -> flag.set(null));
  }

  @Test
  void containerRoots_areCopiedAndHaveTypedRows() {
    List<Todo> given = new ArrayList<>(List.of(todo(1)));
    var todos = Heed.list(given, ObservableTodo.TYPE);
    var days = Heed.map(Map.of("mon", given), ObservableType.list(ObservableTodo.TYPE));
    var tags = Heed.set(Set.of("red"));
    given.clear();
    todos.byKey(1L).done().toggle();
    days.at("mon").byKey(1L).title().set("new");
    tags.toggle("red");
    assertThat(todos.get()).containsExactly(new Todo(1, "todo 1", true));
    assertThat(days.get()).isEqualTo(Map.of("mon", List.of(new Todo(1, "new", false))));
    assertThat(tags.contains("red")).isFalse();
    assertThatIllegalStateException()
        .isThrownBy(() -> days.at("tue").add(todo(1)))
        .withMessageContainingAll("[tue]", "Put that entry");
  }

  @Test
  void wrapOverAPlainRoot_sharesItsState() {
    Observable<Todo> plain = Heed.observable(todo(1));
    ObservableTodo wrapped = ObservableTodo.wrap(plain);
    var whole = heard(plain);
    var titles = heard(wrapped.title());
    wrapped.done().toggle();
    plain.set(null);
    assertThat(plain).isEqualTo(wrapped).hasSameHashCodeAs(wrapped);
    assertThat(whole).containsExactly(new Todo(1, "todo 1", true), null);
    assertThat(titles).containsExactly((String) null);
  }

  @Test
  void wrapOverALeaf_continuesThePath() {
    var rows = Heed.list(List.of(todo(1), todo(2)));
    var heard = heard(rows);
    ObservableTodo.wrap(rows.at(1)).done().toggle();
    ObservableTodo.wrap(rows.at(0)).delete();
    assertThat(heard).hasSize(2).last().isEqualTo(List.of(new Todo(2, "todo 2", true)));
  }

  @Test
  void linked_readsThroughItsGetterAndWritesInOneBatch() {
    var theme = Heed.observable("light");
    var size = Heed.observable(12);
    var settings =
        ObservableSettings.wrap(
            Heed.linked(
                () -> new Settings(theme.get(), size.get()),
                next -> {
                  theme.set(next.theme());
                  size.set(next.fontSize());
                }));
    var whole = heard(settings);
    var themes = heard(settings.theme());
    settings.fontSize().increment();
    settings.set(new Settings("dark", 20));
    size.set(21);
    assertThat(whole).extracting(Settings::fontSize).containsExactly(13, 20, 21);
    assertThat(themes).containsExactly("dark");
  }

  @Test
  void linkedSetterThatThrows_changesNothing() {
    var size = Heed.observable(12);
    Observable<Integer> link =
        Heed.linked(
            size,
            next -> {
              size.set(next);
              throw new ArithmeticException();
            });
    assertThatThrownBy(() -> link.set(1)).isInstanceOf(ArithmeticException.class);
    assertThat(link.get()).isEqualTo(12);
  }

  @Test
  void writeToALinkedFromAnEffect_doesNotTrackWhatTheSetterReads() {
    var size = Heed.observable(12);
    var scale = Heed.observable(2);
    Observable<Integer> scaled =
        Heed.linked(() -> size.get() * scale.get(), next -> size.set(next / scale.get()));
    Heed.observe(() -> scaled.set(100));
    scale.set(10);
    assertThat(size.get()).isEqualTo(50);
  }

  @Test
  void keyedRowsOfAWrappedLinked_areFoundAndWritten() {
    var app = newApp();
    var wrapped = ObservableApp.wrap(Heed.linked(app, app::set));
    var sizes = seen(wrapped.todos()::size);
    wrapped.todos().byKey(2L).done().toggle();
    wrapped.todos().byKey(1L).delete();
    assertThat(app.todos().at(0).done().get()).isTrue();
    assertThat(sizes).containsExactly(3, 2);
  }

  @Test
  void duplicateKeyInAWrappedLeaf_isRefusedAndLeavesTheListenersWorking() {
    Observable<List<Todo>> plain = Heed.observable(List.of(todo(1)));
    var todos = ObservableType.list(ObservableTodo.TYPE).wrap(plain);
    var titles = heard(todos.byKey(1L).title());
    assertThatThrownBy(() -> plain.set(List.of(todo(1), todo(1))))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("key 1");
    todos.at(0).title().set("new");
    assertThat(titles).containsExactly("new");
  }
}
