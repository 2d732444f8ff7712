package dev.heed.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Change;
import dev.heed.Edit;
import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableInt;
import dev.heed.Subscription;
import dev.heed.tools.Undo;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each test runs on a new thread, since the main thread's stack can be larger than the default. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DeepModelTest {
  private static final int DEPTH = 1_000;
  private static final int TOO_DEEP = 50_000;

  @RegisterExtension final Reported reported = new Reported();

  enum Through {
    MEMBER,
    LIST,
    KEYED_LIST,
    MAP,
    OPTIONAL;

    Object nest(int depth, int bottom) {
      if (this == KEYED_LIST) {
        Twig twig = new Twig(1, bottom, List.of());
        for (int i = 0; i < depth; i++) {
          twig = new Twig(1, 0, List.of(twig));
        }
        return twig;
      }
      Nest nest = new Nest(bottom, null, List.of(), Map.of(), Optional.empty());
      for (int i = 0; i < depth; i++) {
        nest =
            new Nest(
                0,
                this == MEMBER ? nest : null,
                this == LIST ? List.of(nest) : List.of(),
                this == MAP ? Map.of("k", nest) : Map.of(),
                this == OPTIONAL ? Optional.of(nest) : Optional.empty());
      }
      return nest;
    }

    Observable<Object> root(Object nest) {
      return untyped(
          nest instanceof Twig twig ? ObservableTwig.of(twig) : ObservableNest.of((Nest) nest));
    }

    Observable<Object> descend(Observable<?> from, int depth) {
      Observable<?> at = from;
      for (int i = 0; i < depth; i++) {
        at =
            switch (this) {
              case MEMBER -> ((ObservableNest) at).member();
              case LIST -> ((ObservableNest) at).list().at(0);
              case KEYED_LIST -> ((ObservableTwig) at).twigs().byKey(1);
              case MAP -> ((ObservableNest) at).map().at("k");
              case OPTIONAL -> ((ObservableNest) at).optional().value();
            };
      }
      return untyped(at);
    }

    ObservableInt valueAt(Observable<?> from, int depth) {
      Observable<?> at = descend(from, depth);
      return at instanceof ObservableTwig twig ? twig.value() : ((ObservableNest) at).value();
    }

    @SuppressWarnings("unchecked")
    private static Observable<Object> untyped(Observable<?> observable) {
      return (Observable<Object>) observable;
    }
  }

  @ParameterizedTest
  @EnumSource
  void writeAtTheBottom_reachesListenersAtBothEnds(Through way) {
    Observable<Object> root = way.root(way.nest(DEPTH, 1));
    ObservableInt bottom = way.valueAt(root, DEPTH);
    List<Edit> edits = new ArrayList<>();
    List<Integer> values = new ArrayList<>();
    root.onChange(change -> edits.addAll(change.edits()));
    Subscription low = bottom.onChange(change -> values.add(change.value()));

    bottom.increment();
    low.close();
    bottom.increment();

    assertThat(values).containsExactly(2);
    assertThat(edits).extracting(Edit::newValue).containsExactly(2, 3);
    assertThat(edits.get(0).path().toString()).endsWith(".value").hasSizeGreaterThan(4 * DEPTH);
  }

  @ParameterizedTest
  @EnumSource
  void replacingTheRoot_isHeardOnlyIfTheBottomDiffers_andCanBeUndone(Through way) {
    Observable<Object> root = way.root(way.nest(DEPTH, 1));
    ObservableInt bottom = way.valueAt(root, DEPTH);
    Undo<Object> undo = Undo.of(root);
    List<Object> heard = new ArrayList<>();
    root.onChange(change -> change.edits().forEach(edit -> heard.add(edit.newValue())));
    Heed.observe(() -> heard.add("bottom " + bottom.get()));

    root.set(way.nest(DEPTH, 1));
    root.set(way.nest(DEPTH, 2));
    undo.undo();

    assertThat(heard).containsExactly("bottom 1", 2, "bottom 2", 1, "bottom 1");
  }

  @ParameterizedTest
  @EnumSource
  void valueThatIsTooDeep_isRefused_andNothingChanges(Through way) {
    Object tooDeep = way.nest(TOO_DEEP, 1);
    Observable<Object> root = way.root(way.nest(0, 1));
    List<Object> heard = new ArrayList<>();
    root.onChange(change -> heard.add(change.value()));

    assertThatThrownBy(() -> way.root(tooDeep))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("nests too deeply");
    assertThatThrownBy(() -> root.set(tooDeep))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("nests too deeply");

    assertThat(root.get()).isEqualTo(way.nest(0, 1));
    way.valueAt(root, 0).set(2);
    assertThat(heard).containsExactly(way.nest(0, 2));
  }

  /** Growing it piece by piece gets past the check that a whole value meets on its way in. */
  @ParameterizedTest
  @EnumSource(names = {"MEMBER", "MAP"})
  void modelThatGrewTooDeep_isEitherWrittenAndHeard_orRefusedClearly(Through way) {
    Observable<Object> root = way.root(way.nest(0, 0));
    Observable<Object> end = root;
    for (int depth = 0; depth < TOO_DEEP; depth += 500) {
      end.set(way.nest(500, 0));
      end = way.descend(end, 500);
    }
    ObservableInt bottom = way.valueAt(end, 0);
    List<Integer> heard = new ArrayList<>();
    bottom.onChange(change -> heard.add(change.value()));

    for (Runnable write :
        List.<Runnable>of(bottom::increment, () -> Heed.batch(bottom::increment))) {
      int before = bottom.get();
      try {
        write.run();
        assertThat(heard).endsWith(before + 1);
      } catch (IllegalStateException refused) {
        assertThat(refused.getMessage().contains("nests too deeply")).isTrue();
        assertThat(bottom.get()).isEqualTo(before);
      }
    }

    way.valueAt(root, 0).set(9);
    assertThat(way.valueAt(root, 0).get()).isEqualTo(9);
  }

  @Test
  void deepValue_isCopiedToTheBottom_andAFaultThereIsNamedByItsWholePath() {
    List<Twig> bottom = new ArrayList<>();
    Twig twig = new Twig(1, 0, bottom);
    for (int i = 0; i < DEPTH; i++) {
      twig = new Twig(1, 0, List.of(twig));
    }
    Twig whole = twig;
    ObservableTwig root = ObservableTwig.of(whole);

    bottom.addAll(List.of(new Twig(7, 0, List.of()), new Twig(7, 0, List.of())));

    assertThatThrownBy(() -> root.set(whole))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(
            "Twig" + ".twigs[1]".repeat(DEPTH) + ".twigs would hold the duplicate key 7");
    assertThat(Through.KEYED_LIST.descend(root, DEPTH).get()).isEqualTo(new Twig(1, 0, List.of()));
  }

  @Test
  void valueThatContainsItselfTwice_isRefused() {
    List<Twig> twigs = new ArrayList<>();
    twigs.addAll(List.of(new Twig(1, 0, twigs), new Twig(2, 0, twigs)));

    assertThatThrownBy(() -> ObservableTwig.of(twigs.get(0)))
        .hasMessageContaining("contains itself");
  }

  @Test
  void editsAtManyDepths_comeInOrder() {
    Twig before = new Twig(1, 0, List.of());
    Twig after = before;
    for (int level = 1; level <= DEPTH; level++) {
      before = new Twig(1, 0, List.of(before, new Twig(2, 0, List.of())));
      after = new Twig(1, -level, List.of(after, new Twig(2, level, List.of())));
    }

    List<Edit> edits = Change.between(ObservableTwig.of(before), before, after).edits();

    assertThat(edits.stream().map(Edit::newValue).toList())
        .isEqualTo(IntStream.rangeClosed(-DEPTH, DEPTH).filter(n -> n != 0).boxed().toList());
    assertThat(edits.get(DEPTH).path().steps()).hasSize(2 * DEPTH + 1);
  }
}
