package dev.heed.tables;

import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

@Observable
record Item(
    @Key int id,
    String name,
    int stock,
    double weight,
    @Nullable Place place,
    Optional<Integer> rank,
    Set<String> tags) {

  @Observable
  record Place(String city) {}

  Item {
    if (stock < 0) {
      throw new IllegalArgumentException("negative stock");
    }
  }

  static Item of(int id, String name, int stock) {
    return new Item(id, name, stock, 0, null, Optional.empty(), Set.of());
  }

  /** Items from 0 on, named {@code n0} and so on, each with its id modulo 100 in stock. */
  static List<Item> numbered(int count) {
    return IntStream.range(0, count).mapToObj(id -> of(id, "n" + id, id % 100)).toList();
  }

  @Nullable String city() {
    return place == null ? null : place.city();
  }
}
