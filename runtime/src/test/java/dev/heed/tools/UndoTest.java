package dev.heed.tools;

import static dev.heed.testing.Probes.heard;
import static dev.heed.testing.Probes.rolledBack;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Debug;
import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableArray;
import dev.heed.ObservableMap;
import dev.heed.Scope;
import dev.heed.spi.Commits;
import dev.heed.spi.MergingOrigin;
import dev.heed.testing.ManualTime;
import dev.heed.testing.ReportedErrors;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class UndoTest {
  @RegisterExtension final ReportedErrors errors = new ReportedErrors();

  private final ManualTime time = new ManualTime();
  private final HistoryOptions merging =
      HistoryOptions.defaults().mergeWithin(Duration.ofSeconds(1)).clock(time);
  private final ObservableMap<String, String, Observable<String>> form = Heed.map(Map.of("a", ""));
  private final Observable<String> text = form.at("a");

  @Test
  void undoAndRedo_walkTheSteps_andSayWhenTheyCan() {
    Undo<String> undo = Undo.of(text);
    List<Boolean> canUndo = heard(undo.canUndo());
    List<Boolean> canRedo = heard(undo.canRedo());
    List<String> texts = heard(text);
    type("1", "2");

    assertThat(List.of(undo.undo(), undo.undo(), undo.undo())).containsExactly(true, true, false);
    assertThat(List.of(undo.redo(), undo.redo(), undo.redo())).containsExactly(true, true, false);

    assertThat(texts).containsExactly("1", "2", "1", "", "1", "2");
    assertThat(canUndo).containsExactly(true, false, true);
    assertThat(canRedo).containsExactly(true, false);
  }

  @Test
  void listenersCorrection_isPartOfTheStep() {
    Undo<String> undo = Undo.of(text);
    text.onChange(change -> text.set(change.value().strip()));
    type("1", " 2 ", "2 ");

    assertThat(undo.undo()).isTrue();
    assertThat(text.get()).isEqualTo("1");
    assertThat(List.of(undo.undo(), undo.undo())).containsExactly(true, false);
    assertThat(List.of(undo.redo(), undo.redo(), undo.redo())).containsExactly(true, true, false);
    assertThat(text.get()).isEqualTo("2");
  }

  @Test
  void listenersAnswerToAnUndo_isNoStep_andKeepsRedo() {
    Undo<Map<String, String>> undo = Undo.of(form);
    Observable<String> relay = Heed.observable("");
    text.onChange(change -> relay.set(change.previous() + ">" + change.value()));
    relay.onChange(change -> form.put("log", change.value()));
    type("1");

    assertThat(List.of(undo.undo(), undo.undo())).containsExactly(true, false);
    assertThat(form.get()).isEqualTo(Map.of("a", "", "log", "1>"));
    assertThat(undo.redo()).isTrue();
    assertThat(text.get()).isEqualTo("1");
  }

  @Test
  void writesOfAListenerOfSomethingElse_areStepsOfTheirOwn() {
    Undo<String> undo = Undo.of(text);
    Event click = Event.create();
    click.on(() -> type("2", "3"));
    type("1");
    click.fire();

    List<String> texts = heard(text);
    assertThat(List.of(undo.undo(), undo.undo(), undo.undo())).containsOnly(true);
    assertThat(texts).containsExactly("2", "1", "");
  }

  @Test
  void link_isRefused() {
    assertThatThrownBy(() -> Undo.of(Heed.linkTo(() -> text)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("Track the state that it writes to");
  }

  @Test
  void endStepInsideABatch_endsThatBatchsStep() {
    Undo<String> undo = Undo.of(text, merging);
    Heed.batch(
        () -> {
          type("1");
          undo.endStep();
        });
    type("2");

    undo.undo();
    assertThat(text.get()).isEqualTo("1");
  }

  @Test
  void subtree_leavesItsSiblingsAlone() {
    Undo<String> undo = Undo.of(text);
    text.set("1");
    form.put("b", "kept");

    undo.undo();

    assertThat(form.get()).isEqualTo(Map.of("a", "", "b", "kept"));
  }

  @Test
  void entryThatWasMissing_goesAgain() {
    Undo<String> undo = Undo.of(form.at("b"));
    form.put("b", "new");

    undo.undo();
    assertThat(form.keys()).containsExactly("a");
    undo.redo();

    assertThat(form.at("b").get()).isEqualTo("new");
  }

  @Test
  void trackedList_bringsBackNullRowsAndRemovedRows() {
    ObservableArray<String, Observable<String>> rows = Heed.list(Arrays.asList(null, "b"));
    Undo<List<String>> undo = Undo.of(rows);
    rows.at(0).set("a");
    rows.removeAt(1);

    undo.undo();
    undo.undo();

    assertThat(rows.get()).containsExactly(null, "b");
  }

  @Test
  void batch_isOneStep_andARollbackIsNone() {
    Undo<String> undo = Undo.of(text);
    Heed.batch(() -> type("1", "2"));
    rolledBack(() -> type("3"));

    assertThat(undoAll(undo)).containsExactly("");
  }

  @Test
  void newChange_endsRedo() {
    Undo<String> undo = Undo.of(text);
    type("1");
    undo.undo();

    type("2");

    assertThat(undo.canRedo().get()).isFalse();
    assertThat(undoAll(undo)).containsExactly("");
  }

  @Test
  void limit_dropsTheOldest() {
    Undo<String> undo = Undo.of(text, HistoryOptions.defaults().limit(2));
    type("1", "2", "3", "4");

    assertThat(undoAll(undo)).containsExactly("3", "2");
    assertThatThrownBy(() -> HistoryOptions.defaults().limit(0)).hasMessageContaining("1 or more");
  }

  @Test
  void keystrokes_merge_untilAPauseOrEndStep() {
    Undo<String> undo = Undo.of(text, merging);
    type("h");
    time.advance(999);
    type("hi");
    time.advance(1000);
    type("hi y", "hi you");
    undo.endStep();
    type("hi you!");

    assertThat(undoAll(undo)).containsExactly("hi you", "hi", "");
  }

  @Test
  void keystrokes_doNotMergeAcrossFieldsAdditionsOrAnUndo() {
    Undo<Map<String, String>> undo = Undo.of(form, merging);
    form.put("b", "");
    form.put("b", "x");
    type("1");
    form.put("b", "y");
    undo.undo();
    type("12");

    undo.undo();
    assertThat(form.get()).isEqualTo(Map.of("a", "1", "b", "x"));
    assertThat(List.of(undo.undo(), undo.undo(), undo.undo(), undo.undo()))
        .containsExactly(true, true, true, false);
  }

  @Test
  void typingThatWasAllTakenBack_leavesNoStep() {
    Undo<String> undo = Undo.of(text, merging);

    type("h", "");

    assertThat(undo.canUndo().get()).isFalse();
  }

  @Test
  void undoThatIsRolledBack_keepsItsStep() {
    Undo<String> undo = Undo.of(text);
    type("1");

    rolledBack(undo::undo);

    assertThat(undo.canRedo().get()).isFalse();
    assertThat(undoAll(undo)).containsExactly("");
  }

  @Test
  void undoInsideABatch_takesBackThatBatchsWritesFirst() {
    Undo<String> undo = Undo.of(text);
    type("1");

    Heed.batch(
        () -> {
          type("2");
          undo.undo();
        });

    assertThat(text.get()).isEqualTo("1");
    assertThat(undo.redo()).isTrue();
    assertThat(undoAll(undo)).containsExactly("1", "");
  }

  @Test
  void batchThatUndoesAndWritesTheSameAgain_isANewChange() {
    Undo<String> undo = Undo.of(text);
    type("1");

    Heed.batch(
        () -> {
          undo.undo();
          type("1");
        });

    assertThat(undo.canRedo().get()).isFalse();
    type("2");
    assertThat(undoAll(undo)).containsExactly("1", "");
  }

  @Test
  void madeInsideARollback_neverBringsBackWhatWasRolledBack() {
    List<Undo<String>> made = new ArrayList<>();
    rolledBack(
        () -> {
          type("never");
          made.add(Undo.of(text));
        });

    assertThat(made.get(0).undo()).isFalse();
    type("1");
    assertThat(undoAll(made.get(0))).containsExactly("");
  }

  @Test
  void targetThatRefuses_keepsTheStep() {
    ObservableArray<String, Observable<String>> rows = Heed.list(List.of("a"));
    Undo<String> undo = Undo.of(rows.at(0));
    rows.clear();

    assertThatThrownBy(undo::undo).isInstanceOf(IllegalStateException.class);

    assertThat(undo.canUndo().get()).isTrue();
  }

  @Test
  void listenerOfTheTarget_canUndoTheChangeThatItHears() {
    Undo<String> undo = Undo.of(text);
    text.onChange(
        change -> {
          if (change.value().equals("bad")) {
            undo.undo();
          }
        });

    type("good", "bad");

    assertThat(text.get()).isEqualTo("good");
  }

  @Test
  void effectThatUndoes_dependsOnNothing_andTheCommitNamesTheUndo() {
    Undo<String> undo = Undo.of(text);
    type("1");
    List<Object> origins = new ArrayList<>();
    Commits.observe(text, commit -> origins.add(commit.origin()));

    assertThat(Debug.dependencies(Heed.observe(undo::undo))).isEmpty();
    assertThat(origins).containsExactly(undo);
  }

  @Test
  void clearAll_endsTheStepsOfThatRootAlone_andItsBatchIsNoStep() {
    var numbers = Heed.list(List.of(1, 2));
    var other = Heed.observable("a");
    var ofRow = Undo.of(numbers.at(0));
    var ofOther = Undo.of(other);
    numbers.at(0).set(3);
    other.set("b");
    Heed.batch(
        () -> {
          numbers.at(0).set(4);
          Undo.clearAll(numbers);
        });

    assertThat(ofRow.canUndo().get()).isFalse();
    assertThat(ofOther.canUndo().get()).isTrue();
    numbers.at(0).set(5);
    ofRow.undo();
    assertThat(numbers.get()).containsExactly(4, 2);
  }

  @Test
  void changeOfAMergingOrigin_isNoStep_andIsMergedWithAnUndo() {
    var count = Heed.observable(0);
    var undo = Undo.of(count);
    MergingOrigin adding =
        (schema, base, edited, current) -> (int) current + (int) edited - (int) base;
    count.increment();
    Commits.batch(adding, () -> count.increment(10));

    undo.undo();
    assertThat(count.get()).isEqualTo(10);
    assertThat(undo.canUndo().get()).isFalse();
    undo.redo();
    assertThat(count.get()).isEqualTo(11);
  }

  @Test
  void clear_insideTheBatchThatLoads_leavesNoStep() {
    Undo<String> undo = Undo.of(text);
    type("1");

    Heed.batch(
        () -> {
          type("loaded");
          undo.clear();
        });
    type("2");

    assertThat(undoAll(undo)).containsExactly("loaded");
  }

  @Test
  void closingItsScope_forgetsAndStops() {
    Scope scope = Scope.create();
    Undo<String> undo = scope.call(() -> Undo.of(text));
    type("1");

    rolledBack(scope::close);
    type("2");

    assertThat(undo.canUndo().get()).isFalse();
    assertThat(undo.undo()).isFalse();
  }

  private void type(String... texts) {
    List.of(texts).forEach(text::set);
  }

  private List<String> undoAll(Undo<String> undo) {
    List<String> texts = new ArrayList<>();
    while (undo.undo()) {
      texts.add(text.get());
    }
    return texts;
  }
}
