package dev.heed.samples.todo;

import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;

/** Rows to try the application at scale with. Their ids tell them from a user's own. */
final class Examples {
  static final int COUNT = 100_000;

  private static final List<String> VERBS =
      List.of("Buy", "Clean", "Fix", "Find", "Paint", "Return", "Measure");
  private static final List<String> THINGS =
      List.of("the lamp", "a ladder", "the bicycle", "some shelves", "the kettle", "a tent");

  private Examples() {}

  static List<Todo> all() {
    return IntStream.range(0, COUNT).mapToObj(Examples::row).toList();
  }

  /** A random UUID has its version in the upper half, which is therefore never 0. */
  static boolean includes(Todo todo) {
    return todo.id().getMostSignificantBits() == 0;
  }

  private static Todo row(int n) {
    String title = VERBS.get(n % VERBS.size()) + " " + THINGS.get(n % THINGS.size());
    return new Todo(new UUID(0, n), title + " #" + (n + 1), n % 5 == 3);
  }
}
