package dev.heed.samples.forum;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class MainTest {
  @Test
  void printsEachPartOfTheScreen_whenItChanges() {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream original = System.out;
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      Main.main(new String[0]);
    } finally {
      System.setOut(original);
    }

    assertThat(printed.toString(UTF_8))
        .isEqualToNormalizingNewlines(
            """
            Users, page 1 of 334: [user0, user1, user10]
              100 posts, 4950 likes: [post99000 +99, post98000 +98]
            > Search, and turn the page
            Users, page 1 of 4: [user42, user420, user421]
              100 posts, 4950 likes: [post99042 +99, post98042 +98]
            Users, page 2 of 4: [user422, user423, user424]
              100 posts, 4950 likes: [post99422 +99, post98422 +98]
            > Show more posts
              100 posts, 4950 likes: [post99422 +99, post98422 +98, post97422 +97, post96422 +96]
            > Like the third
              100 posts, 4955 likes: [post97422 +102, post99422 +99, post98422 +98, post96422 +96]
            > Like a post that is not shown
            > Remove the users from user421 on
            Users, page 1 of 1: [user42, user420]
              100 posts, 4950 likes: [post99042 +99, post98042 +98, post97042 +97, post96042 +96]
            """);
  }
}
