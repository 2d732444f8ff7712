package dev.heed.samples.todo;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import java.util.UUID;

/** The client makes the id, so a row has its identity before any server has heard of it. */
@Observable
record Todo(@Key UUID id, String title, boolean done) {
  Todo {
    title = title.strip();
  }

  static Todo of(String title) {
    return new Todo(UUID.randomUUID(), title, false);
  }
}
