package dev.heed.javafx;

import dev.heed.Heed;
import dev.heed.ObservableKeyedArray;
import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import java.time.LocalDate;
import java.util.Locale;
import java.util.stream.LongStream;

/** The state that the tests bind. */
final class Models {
  private Models() {}

  @Observable(name = "ObservableItem")
  record Item(@Key long id, String title, boolean done) {
    static Item of(long id) {
      return new Item(id, "Item " + id, false);
    }
  }

  enum Size {
    SMALL,
    LARGE,
    SOLD_OUT
  }

  /** Normalises the name, the volume and the guests, and refuses some value of most others. */
  @Observable(name = "ObservableForm")
  record Form(
      String name, int age, boolean agreed, double volume, int guests, Size size, LocalDate day) {
    static final Form INITIAL =
        new Form("ANN", 30, false, 5, 2, Size.SMALL, LocalDate.of(2030, 1, 1));

    Form {
      name = name.strip().toUpperCase(Locale.ROOT);
      volume = Math.min(volume, 80);
      guests = Math.min(guests, 3);
      require(age <= 150, "Nobody is that old.");
      require(!agreed || age >= 18, "Only adults can agree.");
      require(size != Size.SOLD_OUT, "That size is sold out.");
      require(day.getYear() >= 2030, "That day has passed.");
    }
  }

  static ObservableKeyedArray<Long, Item, ObservableItem> items(int count) {
    return Heed.list(LongStream.range(0, count).mapToObj(Item::of).toList(), ObservableItem.TYPE);
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
