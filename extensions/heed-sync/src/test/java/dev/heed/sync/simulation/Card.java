package dev.heed.sync.simulation;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import java.util.List;

/**
 * A row whose history can be traced.
 *
 * @param origin unique to the edit that made the row
 * @param shared written by all clients, each time with a value that is unique
 * @param a written by the first client alone, with values that come again; likewise b and c
 */
@Observable
public record Card(
    @Key long id, String origin, String shared, String a, String b, String c, boolean deleted) {
  static final int SHARED = 3;

  /** A client's own field, or {@link #SHARED}. */
  String field(int index) {
    return List.of(a, b, c, shared).get(index);
  }

  Card with(int index, String value) {
    String[] all = {a, b, c, shared};
    all[index] = value;
    return new Card(id, origin, all[3], all[0], all[1], all[2], deleted);
  }

  Card withId(long key) {
    return new Card(key, origin, shared, a, b, c, deleted);
  }

  Card buried() {
    return new Card(id, origin, shared, a, b, c, true);
  }

  /** The live cards in a row or a document, either of which may be null. */
  static List<Card> in(Object value) {
    if (value instanceof Board board) {
      return board.cards();
    }
    return value instanceof Card card && !card.deleted ? List.of(card) : List.of();
  }
}
