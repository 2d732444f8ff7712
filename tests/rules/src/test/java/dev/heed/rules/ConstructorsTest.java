package dev.heed.rules;

import static dev.heed.rules.Fixtures.heard;
import static dev.heed.rules.Fixtures.ids;
import static dev.heed.rules.Fixtures.seen;
import static dev.heed.rules.Fixtures.todo;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.annotation.Observable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Rule 3: every write goes through the constructor of each record above it. */
class ConstructorsTest {
  private static final List<String> CALLS = new ArrayList<>();

  /** Pushes its upper end up. */
  @Observable
  record Range(int low, int high) {
    Range {
      CALLS.add("Range");
      if (low < 0) {
        throw new ArithmeticException("negative");
      }
      low = Math.min(low, 100);
      high = Math.max(low, high);
    }
  }

  @Observable
  record Plan(Range range, List<Todo> todos) {
    Plan {
      CALLS.add("Plan");
      if (range.high() > 1000 || todos.size() > 2) {
        throw new ArithmeticException("too much");
      }
    }
  }

  @Observable
  record Copied(
      List<Todo> todos,
      List<String> notes,
      Map<String, Integer> cart,
      Set<String> tags,
      int other) {
    Copied {
      todos = List.copyOf(todos);
      notes = new ArrayList<>(notes);
      cart = Map.copyOf(cart);
      tags = Set.copyOf(tags);
    }
  }

  @Observable
  record Sorted(List<Todo> todos) {
    Sorted {
      todos = todos.stream().sorted(Comparator.comparing(Todo::title)).toList();
    }
  }

  @Observable
  @SuppressWarnings("ArrayRecordComponent")
  record SortedInPlace(String[] names, Todo[] todos) {
    SortedInPlace {
      Arrays.sort(names);
      Arrays.sort(todos, Comparator.comparing(Todo::id));
    }
  }

  @RegisterExtension final ReportedErrors errors = new ReportedErrors();
  private final ObservableConstructorsTest_Plan plan =
      ObservableConstructorsTest_Plan.of(new Plan(new Range(1, 5), List.of(todo(1), todo(2))));

  @Test
  void write_callsEachConstructorAboveItOnce() {
    CALLS.clear();
    plan.range().low().set(2);
    assertThat(CALLS).containsExactly("Range", "Plan");
  }

  @Observable
  record Labelled(Set<String> labels) {
    Labelled {
      labels = Set.copyOf(labels.stream().map(String::strip).toList());
    }
  }

  @Test
  void addThatTheConstructorTakesBack_saysFalse() {
    var labels = ObservableConstructorsTest_Labelled.of(new Labelled(Set.of("a"))).labels();
    assertThat(List.of(labels.add(" a"), labels.add(" b"))).containsExactly(false, true);
  }

  @Test
  void assign_callsEachConstructorOnce() {
    CALLS.clear();
    plan.range().assign(p -> p.low(7).high(9));
    assertThat(CALLS).containsExactly("Range", "Plan");
    assertThat(plan.range().get()).isEqualTo(new Range(7, 9));
  }

  @Test
  void throwingConstructor_reachesTheCallerAndChangesNothing() {
    Plan before = plan.get();
    var heard = heard(plan.range());
    assertThatThrownBy(() -> plan.range().low().set(-1))
        .isInstanceOf(ArithmeticException.class)
        .hasMessage("negative");
    assertThatThrownBy(() -> plan.range().high().set(2000)).hasMessage("too much");
    assertThatThrownBy(() -> plan.todos().add(todo(3))).hasMessage("too much");
    assertThat(plan.get()).isSameAs(before);
    assertThat(heard).isEmpty();
  }

  @Test
  void normalisedValue_isWhatListenersHear_inSiblingsToo() {
    var lows = heard(plan.range().low());
    var highs = heard(plan.range().high());
    plan.range().low().set(500);
    plan.range().low().set(600);
    assertThat(lows).containsExactly(100);
    assertThat(highs).containsExactly(100);
  }

  @Test
  void constructorThatSortsRows_movesThemUnderTheirWrappers() {
    var sorted = ObservableConstructorsTest_Sorted.of(new Sorted(List.of(todo(1), todo(2))));
    var first = sorted.todos().at(0);
    var firstIds = seen(() -> sorted.todos().at(0).id().get());
    first.title().set("z");
    assertThat(firstIds).containsExactly(1L, 2L);
    assertThat(first.get()).isEqualTo(new Todo(1, "z", false));
  }

  @Test
  void copyingConstructor_isOrdinary() {
    var copied =
        ObservableConstructorsTest_Copied.of(
            new Copied(
                List.of(todo(1), todo(2)), List.of("a"), Map.of("tea", 1), Set.of("red"), 0));
    var first = heard(copied.todos().byKey(1L));
    var second = heard(copied.todos().byKey(2L).done());
    var tea = heard(copied.cart().at("tea"));
    var notes = heard(copied.notes());
    copied.other().increment();
    copied.todos().byKey(2L).done().toggle();
    copied.todos().add(0, todo(3));
    copied.notes().add("b");
    copied.cart().at("jam").increment();
    copied.tags().toggle("blue");
    assertThatIllegalArgumentException().isThrownBy(() -> copied.todos().add(todo(1)));
    assertThat(first).isEmpty();
    assertThat(tea).isEmpty();
    assertThat(second).containsExactly(true);
    assertThat(notes).containsExactly(List.of("a", "b"));
    assertThat(ids(copied.todos())).containsExactly(3L, 1L, 2L);
    assertThat(copied.cart().get()).isEqualTo(Map.of("tea", 1, "jam", 1));
    assertThat(copied.tags().get()).isEqualTo(Set.of("red", "blue"));
  }

  @Test
  void constructorThatScramblesOrder_doesNotMakeARepeatedWriteAChange() {
    Map<String, Integer> cart = new LinkedHashMap<>();
    IntStream.range(0, 200).forEach(i -> cart.put("item " + i * 7919, i));
    Copied value = new Copied(List.of(), List.of(), cart, cart.keySet(), 0);
    var copied = ObservableConstructorsTest_Copied.of(value);
    var heard = heard(copied);
    copied.set(value);
    copied.set(copied.get());
    copied.other().set(0);
    assertThat(heard.size()).isZero();
  }

  @Test
  void constructorThatSortsAnArrayInPlace_isWhatReadersSee() {
    var sorted =
        ObservableConstructorsTest_SortedInPlace.of(
            new SortedInPlace(new String[] {"m"}, new Todo[] {todo(5)}));
    var names = heard(sorted.names());
    sorted.names().add("a");
    sorted.todos().add(todo(2));
    assertThat(names).containsExactly(List.of("a", "m"));
    assertThat(ids(sorted.todos())).containsExactly(2L, 5L);
    sorted.assign(p -> p.todos(new Todo[] {todo(9), todo(8)}));
    assertThat(ids(sorted.todos())).containsExactly(8L, 9L);
  }
}
