package dev.heed.stress;

import dev.heed.annotation.Observable;
import java.util.List;

/** Its constructor makes a list of its own, which the runtime has to index on the side. */
@Observable
record Shelf(List<Row> rows) {
  Shelf {
    rows = List.copyOf(rows);
  }
}
