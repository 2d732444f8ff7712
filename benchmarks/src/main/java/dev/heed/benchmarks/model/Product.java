package dev.heed.benchmarks.model;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A row to filter, search and sort. */
@Observable
public record Product(@Key int id, String name, int category, int price) {
  public static final int CATEGORIES = 100;

  /** Each is in about a tenth of the names. */
  public static final List<String> WORDS =
      List.of(
          "amber", "birch", "cedar", "delta", "ember", "flint", "grove", "heron", "ivory",
          "juniper", "kelp", "linen", "maple", "nickel", "olive", "pearl", "quartz", "river",
          "slate", "thyme");

  /** Returns the same rows at each call: keyed from 0, in each category by turns. */
  public static List<Product> list(int size) {
    Random random = new Random(1);
    List<Product> rows = new ArrayList<>(size);
    for (int id = 0; id < size; id++) {
      String name = word(random) + " " + word(random) + " " + id;
      rows.add(new Product(id, name, id % CATEGORIES, random.nextInt(1_000_000)));
    }
    return rows;
  }

  public Product withPrice(int value) {
    return new Product(id, name, category, value);
  }

  private static String word(Random random) {
    return WORDS.get(random.nextInt(WORDS.size()));
  }
}
