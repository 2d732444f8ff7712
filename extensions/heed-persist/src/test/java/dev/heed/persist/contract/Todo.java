package dev.heed.persist.contract;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import org.jspecify.annotations.NullMarked;

@Observable
@NullMarked
public record Todo(@Key long id, String title, boolean done) {
  public static Todo of(long id) {
    return new Todo(id, "todo " + id, false);
  }
}
