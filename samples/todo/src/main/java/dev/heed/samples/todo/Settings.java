package dev.heed.samples.todo;

import dev.heed.annotation.Observable;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * What is kept beside the list.
 *
 * @param server the URL that the list is synced with
 * @param formerServer the one before it, whose unsent edits go to the new one
 */
@Observable
record Settings(
    Theme theme, Filter filter, @Nullable String server, @Nullable String formerServer) {
  static final Settings INITIAL = new Settings(Theme.LIGHT, Filter.ALL, null, null);

  enum Theme {
    LIGHT,
    DARK
  }

  enum Filter {
    ALL,
    OPEN,
    DONE;

    boolean accepts(Todo todo) {
      return this == ALL || todo.done() == (this == DONE);
    }
  }

  Settings {
    if (server != null && !isHttp(server)) {
      throw new IllegalArgumentException(
          "\""
              + server
              + "\" is not the URL of a list. Give one like http://localhost:3000/todos.");
    }
  }

  private static boolean isHttp(String url) {
    try {
      return url.matches("(?i)https?://.*") && URI.create(url).getHost() != null;
    } catch (IllegalArgumentException malformed) {
      return false;
    }
  }
}
