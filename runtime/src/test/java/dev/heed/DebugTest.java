package dev.heed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.testing.ReportedErrors;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class DebugTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();

  private final ObservableMap<String, Integer, ObservableInt> stock =
      Debug.name(Heed.map(Map.of("tea", 1), ObservableType.INT), "stock");

  @Test
  void toString_showsPathAndValue_withoutTracking() {
    ReadonlyObservable<Integer> kinds = Debug.name(Heed.computed(stock::size), "kinds");
    List<String> shown = new ArrayList<>();
    Heed.observe(() -> shown.add(stock.at("tea") + ", " + stock.at("rum") + ", " + kinds));

    stock.put("tea", 2);
    stock.put("rum", 2);

    assertThat(shown).containsExactly("stock[tea] = 1, stock[rum] = null, kinds = 1");
  }

  @Test
  void toString_ofAFailingComputed_showsTheFailure() {
    ReadonlyObservable<Integer> broken = stock.at("tea").select(n -> n / (n - 1));

    assertThat(Debug.name(broken, "broken").toString())
        .startsWith("broken = failed")
        .contains("zero");
  }

  @Test
  void dependencies_areThoseOfTheLastRun() {
    ReadonlyObservable<Integer> tea = Debug.name(stock.at("tea").select(n -> n), "tea");
    Subscription effect =
        Heed.observe(
            () -> {
              if (stock.size() == 1) {
                tea.get();
              }
            });
    assertThat(Debug.dependencies(effect)).containsExactly("stock.size()", "tea");
    assertThat(Debug.dependencies(tea)).containsExactly("stock[tea]");
    assertThat(Debug.dependencies(stock.onChange(change -> {}))).containsExactly("stock");

    stock.put("rum", 1);
    assertThat(Debug.dependencies(effect)).containsExactly("stock.size()");
    effect.close();
    assertThat(Debug.dependencies(effect)).isEmpty();
  }

  @Test
  void whyRan_namesWhatChanged() {
    Subscription effect = Heed.observe(() -> stock.at("tea").orElse(stock.size()));
    assertThat(Debug.whyRan(effect)).isEmpty();

    stock.put("tea", 2);
    assertThat(Debug.whyRan(effect)).hasValue("stock[tea]");
    stock.put("rum", 2);
    assertThat(Debug.whyRan(effect)).hasValue("stock.size()");
  }

  @Test
  void wrongArguments_areExplained() {
    assertThatThrownBy(() -> Debug.name(stock.at("tea"), "x"))
        .hasMessageContaining("Name its root");
    assertThatThrownBy(() -> Debug.whyRan(Scope.create())).hasMessageContaining("not an effect");
  }

  @Test
  void warning_isOptIn_andNamesWhatReadNothing() {
    List<String> warnings = new ArrayList<>();
    Logger logger = Logger.getLogger("dev.heed");
    logger.setFilter(entry -> !warnings.add(entry.getMessage()));
    try {
      Heed.observe(stock::peek);
      Debug.warnIfNothingRead(true);
      Heed.observe(stock::get);
      Heed.observe(Heed.constant(1)::get);
      Heed.batch(() -> Debug.name(Heed.observe(stock::peek), "peeker"));
      Debug.name(Heed.computed(stock::peek), "frozen").get();
    } finally {
      Debug.warnIfNothingRead(false);
      logger.setFilter(null);
    }

    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).startsWith("peeker read no observable").contains("peek()");
    assertThat(warnings.get(1)).startsWith("frozen read no observable");
  }
}
