package dev.heed.tables;

import dev.heed.annotation.Observable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Its constructor copies the list, as many do, so the snapshot holds none of Heed's own. */
@Observable
record Shop(String name, @Nullable List<Item> items) {
  Shop {
    items = items == null ? null : List.copyOf(items);
  }
}
