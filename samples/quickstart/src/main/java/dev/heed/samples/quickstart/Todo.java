package dev.heed.samples.quickstart;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;

/** Something to do. Its constructor guards every write to it. */
@Observable
record Todo(@Key long id, String title, boolean done) {
  Todo {
    if (title.isBlank()) {
      throw new IllegalArgumentException("A to-do needs a title");
    }
  }
}
