package dev.heed.samples.chat;

import java.util.List;

/** Stands in for a language model: prepared answers, given in turn whatever is asked. */
final class Script {
  private static final List<String> ANSWERS =
      List.of(
          """
          This answer is prepared text, and it arrives a word at a time from another thread. \
          Each word is one write to one row of a keyed list, so it updates one label.

          Your question stays at the top meanwhile. The blank space below shrinks as I fill it.""",
          """
          This one is longer than the window, so that you can try three things while it streams.

          First, do nothing. Your question keeps its place, and the text runs on past the bottom \
          edge. You read from the start, at your own pace.

          Second, scroll up to an earlier message. The list leaves you there. Words go on arriving \
          below, and nothing that you see moves by a pixel.

          Third, scroll to the very end, or press the round button. Now the list follows the text, \
          and each new line pushes the others up. The smallest scroll upwards lets go again.

          You can also load ten thousand older messages, with the button at the top. They go in \
          above this conversation, and the screen stays as it is. Only the scroll bar tells.

          However long the list gets, there are labels only for the messages in sight. A message \
          that scrolls out of the window gives up its label and its subscription, and gets new \
          ones if it comes back.

          The round button is driven by the list's scroll state. It is visible while the list has \
          not arrived at its bottom edge, and that is one line of code.

          After a click in the list, the arrow keys, Page Up, Page Down, Home and End scroll it.

          That is all. Ask something else, and the new question takes the top.""",
          "A short answer leaves the rest of the window blank, so that the question can stay put.");

  private Script() {}

  /** The answer of this turn, in pieces that each end after a word. */
  static List<String> tokens(int turn) {
    return List.of(ANSWERS.get(turn % ANSWERS.size()).split("(?<=\\S)(?=\\s)"));
  }

  /** A message of a made-up past. Even ids are questions. */
  static Message old(long id) {
    long number = Math.abs(Math.floorDiv(id, 2));
    if (id % 2 == 0) {
      return new Message(id, true, "What was the answer to old question " + number + "?");
    }
    return new Message(
        id, false, "Not much, and it varies in length. ".repeat(1 + (int) (number % 7)).strip());
  }
}
