package dev.heed.samples.board;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import java.util.Optional;

/** A piece of work, which one person may take. */
@Observable
record Card(@Key String title, Optional<String> owner, int votes) {
  static Card titled(String title) {
    return new Card(title, Optional.empty(), 0);
  }

  @Override
  public String toString() {
    return "%s (%s, %d votes)".formatted(title, owner.orElse("open"), votes);
  }
}
