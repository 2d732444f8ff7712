package dev.heed.samples.quickstart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class QuickstartTest {
  @Test
  void printsWhatItsListenersHear() {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream console = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      Quickstart.main(new String[0]);
    } finally {
      System.setOut(console);
    }

    assertThat(printed.toString(UTF_8))
        .isEqualToNormalizingNewlines(
            """
              open: 1
            Add a to-do
              open: 2
              todos: [ADD [2] at 1: Todo[id=2, title=Call the plumber, done=false]]
            Tick one off
              open: 1
              todos: [SET [1].done: false -> true]
            Rename one: the count stays quiet
              todos: [SET [2].title: Call the plumber -> Fix the tap]
            Enlarge the font: nobody listens to that
            Change two settings at once
              theme: DARK
            A batch that fails: nobody hears, and nothing changes
              refused: A to-do needs a title
              still 2 to-dos
            """);
  }
}
