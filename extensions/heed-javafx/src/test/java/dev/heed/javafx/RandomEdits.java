package dev.heed.javafx;

import dev.heed.ObservableKeyedArray;
import dev.heed.javafx.Models.Item;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Makes a few writes of any kind to a list, which stays at some dozens of rows. */
final class RandomEdits {
  private RandomEdits() {}

  static void apply(ObservableKeyedArray<Long, Item, ObservableItem> items, Random random) {
    for (int writes = 1 + random.nextInt(3); writes > 0; writes--) {
      int size = items.size();
      switch (size < 10 ? 0 : random.nextInt(8)) {
        case 0, 1, 2 -> items.add(random.nextInt(size + 1), Item.of(random.nextLong()));
        case 3 -> items.removeAt(random.nextInt(size));
        case 4 -> items.move(random.nextInt(size), random.nextInt(size));
        case 5 -> items.at(random.nextInt(size)).title().set("Title " + random.nextInt(20));
        case 6 -> items.removeIf(item -> size > 25 && random.nextInt(3) == 0);
        default -> {
          List<Item> shuffled = new ArrayList<>(items.get());
          Collections.shuffle(shuffled, random);
          items.set(shuffled);
        }
      }
    }
  }
}
