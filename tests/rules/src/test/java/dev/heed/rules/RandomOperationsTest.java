package dev.heed.rules;

import static dev.heed.rules.Fixtures.rollBack;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Random writes on a nested model and on a naive copy: same values, and exactly who was told. */
class RandomOperationsTest {
  @Property(tries = 120, seed = "20260101", shrinking = ShrinkingMode.OFF)
  void modelAndNaiveCopy_agreeOnValuesAndOnWhoHears(@ForAll long seed) {
    ReportedErrors.expectNone(() -> new Run(seed).play());
  }

  private static final class Run {
    private final Dice dice;
    private final RandomWrites writes;
    private final List<Witness> open = new ArrayList<>();
    private final List<Witness> closed = new ArrayList<>();

    Run(long seed) {
      dice = new Dice(seed);
      writes = new RandomWrites(dice);
    }

    void play() {
      for (int i = dice.below(40); i >= 0; i--) {
        open.add(new Witness(dice, writes.copy));
      }
      for (int step = 0; step < 60; step++) {
        if (dice.oneIn(4)) {
          open.add(new Witness(dice, writes.copy));
        }
        operate(0);
        open.forEach(witness -> witness.checkTold(writes.copy));
        closed.forEach(Witness::checkSilent);
      }
    }

    private void operate(int depth) {
      if (depth < 3 && dice.oneIn(4)) {
        batch(depth + 1);
      } else {
        writes.writeOnce();
      }
      assertThat(Plain.text(dice.root.wrapper().get())).isEqualTo(Plain.text(writes.copy));
      if (open.size() > 1 && dice.oneIn(10)) {
        Witness leaving = open.remove(dice.below(open.size()));
        leaving.close();
        if (depth == 0) {
          leaving.checkTold(writes.copy);
        }
        closed.add(leaving);
      }
    }

    private void batch(int depth) {
      Runnable body =
          () -> {
            for (int i = dice.below(5); i > 0; i--) {
              operate(depth);
              for (int reads = dice.below(4); reads > 0; reads--) {
                open.get(dice.below(open.size())).checkRead(writes.copy);
              }
            }
          };
      World before = writes.copy;
      if (dice.oneIn(3)) {
        rollBack(body);
        writes.copy = before;
      } else {
        Heed.batch(body);
      }
    }
  }
}
