package dev.heed.javafx.scroll;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.javafx.testing.Headless;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Headless.class)
class StreamingTest {
  private static final String LONG = "line\n".repeat(60);

  @Test
  void list_opensAtTheNewestQuestion_andMakesNoOtherCell() {
    Chat chat = new Chat(10_000);

    assertThat(chat.top(9998)).isZero();
    assertThat(chat.inSight()).containsExactly(9998L, 9999L);
    assertThat(chat.made).hasValue(2);
  }

  @Test
  void amongTenThousand_aTokenUpdatesOneCell_andTheAnchorStays() {
    Chat chat = new Chat(10_000);
    chat.add(10_000, true, "Why?");
    chat.add(10_001, false, "");
    List<Double> anchor = new CopyOnWriteArrayList<>();
    Headless.run(
        () ->
            chat.list
                .getScene()
                .addPostLayoutPulseListener(
                    () -> anchor.add(chat.cell(10_000).localToScene(0, 0).getY())));
    chat.updates.clear();
    int made = chat.made.get();

    List<Double> blank = new ArrayList<>();
    for (int i = 0; i < 80; i++) {
      chat.append(10_001, "a rather long token ");
      blank.add(chat.spaceUnder(10_001));
    }

    assertThat(chat.updates).hasSize(80).containsOnly(10_001L);
    assertThat(chat.made).hasValue(made);
    assertThat(anchor).as("in every frame").hasSizeGreaterThan(80).containsOnly(0.0);
    assertThat(blank).isSortedAccordingTo(Comparator.reverseOrder());
    assertThat(blank.get(0)).isGreaterThan(300);
    assertThat(blank.get(79)).as("the answer has outgrown the viewport").isNegative();
  }

  @Test
  void burstOfTokens_updatesTheCellOnce() {
    Chat chat = new Chat(10);
    chat.updates.clear();

    Headless.run(
        () -> IntStream.range(0, 500).forEach(i -> chat.messages.byKey(9L).text().set("t" + i)));

    assertThat(chat.updates).containsExactly(9L);
  }

  @Test
  void blankSpace_cannotBeScrolledFurther() {
    Chat chat = new Chat(100);

    chat.wheelDown(200);

    assertThat(chat.top(98)).isZero();
  }

  @Test
  void readerWhoScrolledUp_isLeftAlone_byTokensAndQuestions() {
    Chat chat = new Chat(10_000);
    chat.wheelDown(-700);
    List<Long> seen = chat.inSight();
    double top = chat.top(seen.get(1));
    chat.updates.clear();

    chat.append(9999, LONG);
    chat.add(10_000, true, "Another");
    chat.add(10_001, false, LONG);

    assertThat(chat.inSight()).isEqualTo(seen);
    assertThat(chat.top(seen.get(1))).isEqualTo(top);
    assertThat(chat.updates).isEmpty();

    Headless.run(chat.list::scrollToQuestion);
    assertThat(chat.top(10_000)).isZero();
  }

  @Test
  void readerInsideTheGrowingAnswer_isLeftAlone() {
    Chat chat = new Chat(10);
    chat.append(9, LONG);
    chat.wheelDown(150);
    double top = chat.top(9);

    chat.append(9, LONG);

    assertThat(top).isNegative();
    assertThat(chat.top(9)).isEqualTo(top);
  }

  @Test
  void readerAtTheEndOfALongAnswer_followsIt_untilTheNextQuestion() {
    Chat chat = new Chat(10);
    chat.append(9, LONG);
    chat.wheelDown(5000);

    chat.append(9, LONG);
    assertThat(chat.spaceUnder(9)).isZero();

    chat.add(10, true, "Next");
    chat.add(11, false, LONG);
    assertThat(chat.top(10)).isZero();
  }

  @Test
  void smallestScrollUp_endsFollowing() {
    Chat chat = new Chat(10);
    chat.append(9, LONG);
    Headless.run(chat.list::scrollToEnd);
    chat.wheelDown(-0.25);
    double top = chat.top(9);

    chat.append(9, LONG);

    assertThat(chat.top(9)).isEqualTo(top);
  }

  @Test
  void readerWhoComesBack_isAnchoredAgain() {
    Chat chat = new Chat(100);
    chat.wheelDown(-300);
    chat.wheelDown(500);

    chat.append(99, LONG);
    assertThat(chat.top(98)).isZero();
    chat.add(100, true, "Next");
    assertThat(chat.top(100)).isZero();
  }

  @Test
  void withoutAQuestion_theListFillsFromTheTop_andThenFollows() {
    Chat chat = new Chat(0);
    chat.add(1, false, "Hello");
    assertThat(chat.top(1)).isZero();

    chat.add(2, false, LONG);
    assertThat(chat.spaceUnder(2)).isZero();
  }

  @Test
  void anchor_survivesResizing_olderMessagesAndEditsAbove() {
    Chat chat = new Chat(1000);
    chat.append(999, " word".repeat(60));
    double space = chat.spaceUnder(999);

    Headless.run(() -> chat.list.setMaxWidth(150));
    assertThat(chat.spaceUnder(999)).as("wrapped anew").isLessThan(space);
    assertThat(chat.top(998)).isZero();

    chat.messages.add(0, new Message(-1, true, LONG));
    chat.append(997, LONG);
    assertThat(chat.top(998)).isZero();
  }

  @Test
  void anchor_movesWhenAnEditOrARemovalChangesTheNewestQuestion() {
    Chat chat = new Chat(100);

    chat.messages.byKey(99L).question().set(true);
    assertThat(chat.top(99)).isZero();
    chat.messages.removeKey(99L);
    assertThat(chat.top(98)).isZero();
    chat.messages.byKey(98L).question().set(false);
    assertThat(chat.top(96)).isZero();
  }
}
