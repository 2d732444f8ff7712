package dev.heed.samples.offline;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import java.util.UUID;

/** The client makes the id, so a create that is sent twice cannot make two rows. */
@Observable
record Todo(@Key UUID id, String title, boolean done) {
  static Todo of(String title) {
    return new Todo(UUID.randomUUID(), title, false);
  }

  @Override
  public String toString() {
    return (done ? "[x] " : "[ ] ") + title;
  }
}
