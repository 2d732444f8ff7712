package dev.heed.tables;

import dev.heed.Heed;
import dev.heed.ObservableKeyedArray;
import dev.heed.ObservableMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** One of the collections that a table can stand on, and random edits to it. */
record Store(
    Table<?, Item, ObservableItem> table,
    Supplier<List<Item>> plain,
    Consumer<Item> put,
    IntConsumer remove,
    Consumer<List<Item>> replace,
    Consumer<Random> reorder) {

  static final int IDS = 200;

  enum Kind {
    LIST,
    COPIED_LIST,
    MAP
  }

  static Store of(Kind kind, List<Item> items) {
    return switch (kind) {
      case LIST -> of(Heed.list(items, ObservableItem.TYPE));
      case COPIED_LIST -> of(ObservableShop.of(new Shop("shop", items)).items());
      case MAP -> of(Heed.map(byName(items), ObservableItem.TYPE));
    };
  }

  static List<Item> randomItems(Random random) {
    List<Item> items = new ArrayList<>();
    IntStream.range(0, random.nextInt(IDS)).forEach(id -> items.add(randomItem(id, random)));
    Collections.shuffle(items, random);
    return items;
  }

  /** Few values, so that there are many ties. */
  static Item randomItem(int id, Random random) {
    return new Item(
        id,
        word(random) + word(random),
        random.nextInt(20),
        random.nextInt(1000) / 8.0,
        random.nextInt(4) == 0 ? null : new Item.Place(word(random)),
        random.nextInt(4) == 0 ? Optional.empty() : Optional.of(random.nextInt(10)),
        random.nextBoolean() ? Set.of() : Set.of(word(random)));
  }

  static String word(Random random) {
    return List.of("a", "B", "ab", "c", "Ca", "").get(random.nextInt(6));
  }

  void edit(Random random) {
    List<Item> items = plain.get();
    int choice = random.nextInt(20);
    if (choice < 8 || items.isEmpty()) {
      put.accept(randomItem(random.nextInt(IDS), random));
    } else if (choice < 11) {
      remove.accept(items.get(random.nextInt(items.size())).id());
    } else if (choice < 15) {
      table.rows().at(random.nextInt(items.size())).stock().set(random.nextInt(20));
    } else if (choice < 17) {
      reorder.accept(random);
    } else if (choice < 19) {
      // Eats into the front of the sorted queries, one row at a time or all at once.
      items.stream()
          .filter(item -> item.stock() > 15)
          .limit(random.nextInt(25))
          .forEach(item -> remove.accept(item.id()));
    } else {
      replace.accept(randomItems(random));
    }
  }

  private static Store of(ObservableKeyedArray<Integer, Item, ObservableItem> list) {
    return new Store(
        Table.of(list),
        list::peek,
        list::put,
        list::removeKey,
        list::set,
        random -> {
          int a = random.nextInt(list.size());
          int b = random.nextInt(list.size());
          if (random.nextBoolean()) {
            list.move(a, b);
          } else {
            list.swap(a, b);
          }
        });
  }

  private static Store of(ObservableMap<String, Item, ObservableItem> map) {
    return new Store(
        Table.of(map),
        () -> List.copyOf(map.peek().values()),
        item -> map.put("k" + item.id(), item),
        id -> map.remove("k" + id),
        items -> map.set(byName(items)),
        random ->
            Heed.batch(
                () -> {
                  Map.Entry<String, Item> first = map.peek().entrySet().iterator().next();
                  map.remove(first.getKey());
                  map.put(first.getKey(), first.getValue());
                }));
  }

  private static Map<String, Item> byName(List<Item> items) {
    Map<String, Item> map = new LinkedHashMap<>();
    items.forEach(item -> map.put("k" + item.id(), item));
    return map;
  }
}
