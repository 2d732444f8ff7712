package dev.heed.rules;

import static dev.heed.rules.Fixtures.heard;
import static dev.heed.rules.Fixtures.newApp;
import static dev.heed.rules.Fixtures.seen;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.ObservableInt;
import dev.heed.Subscription;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Faults that are common in reactive libraries. The sixth is in {@link LifetimeTest}. */
class FamiliarFaultsTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();
  private final ObservableApp app = newApp();
  private final ObservableInt count = Heed.observable(0);

  @Test
  void computedList_notifiesWhenItShrinksEmptiesOrTurnsNull() {
    var heard = heard(count.select(n -> n == 3 ? null : List.of("a", "b").subList(n, 2)));
    IntStream.range(0, 3).forEach(i -> count.increment());
    assertThat(heard).containsExactly(List.of("b"), List.of(), null);
  }

  @Test
  void computedModel_notifiesWhenItTurnsNull() {
    var first = app.todos().select(rows -> rows.isEmpty() ? null : rows.get(0));
    var titles = heard(ObservableTodo.view(first).title());
    var rows = heard(first);
    app.todos().clear();
    assertThat(rows).containsExactly((Todo) null);
    assertThat(titles).containsExactly((String) null);
  }

  @Test
  void computed_isFreshForANewObserverAfterTheLastOneLeft() {
    var label = count.select(n -> n * 2).select(n -> "is " + n);
    Subscription first = label.onChange(change -> {});
    count.set(7);
    first.close();
    count.set(1);
    var seen = seen(label);
    count.set(2);
    assertThat(seen).containsExactly("is 2", "is 4");
  }

  @Test
  void listenerThatClosesItselfAndAnother_makesNoThirdMissOut() {
    List<Subscription> doomed = new ArrayList<>();
    List<String> calls = new ArrayList<>();
    doomed.add(
        count.onChange(
            change -> {
              calls.add("first");
              doomed.forEach(Subscription::close);
            }));
    doomed.add(count.onChange(change -> calls.add("second")));
    count.onChange(change -> calls.add("third"));
    count.set(1);
    count.set(2);
    assertThat(calls).containsExactly("first", "third", "third");
  }

  @Test
  void listenerThatCorrectsTheValue_breaksNobodysChain() {
    List<String> before = new ArrayList<>();
    List<String> after = new ArrayList<>();
    count.onChange(change -> before.add(change.previous() + ">" + change.value()));
    count.onChange(change -> count.set(Math.min(change.value(), 10)));
    count.onChange(change -> after.add(change.previous() + ">" + change.value()));
    count.set(50);
    assertThat(before).containsExactly("0>50", "50>10");
    assertThat(after).containsExactly("0>10");
  }

  @Test
  void replacedParent_reachesExactlyTheGrandchildrenThatDiffer() {
    app.user().set(new User("Ann", 30, new Settings("dark", 1000)));
    var themes = heard(app.user().settings().theme());
    var sizes = heard(app.user().settings().fontSize());
    app.user().set(new User("Bo", 31, new Settings("light", 1000)));
    assertThat(themes).containsExactly("light");
    assertThat(sizes).isEmpty();
  }
}
