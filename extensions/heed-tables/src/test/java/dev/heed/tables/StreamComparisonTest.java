package dev.heed.tables;

import static dev.heed.tables.Condition.and;
import static dev.heed.tables.Condition.atLeast;
import static dev.heed.tables.Condition.atMost;
import static dev.heed.tables.Condition.between;
import static dev.heed.tables.Condition.contains;
import static dev.heed.tables.Condition.containsElement;
import static dev.heed.tables.Condition.containsIgnoreCase;
import static dev.heed.tables.Condition.equal;
import static dev.heed.tables.Condition.greaterThan;
import static dev.heed.tables.Condition.in;
import static dev.heed.tables.Condition.lessThan;
import static dev.heed.tables.Condition.matches;
import static dev.heed.tables.Condition.not;
import static dev.heed.tables.Condition.notEqual;
import static dev.heed.tables.Condition.notIn;
import static dev.heed.tables.Condition.or;
import static dev.heed.tables.Condition.present;
import static dev.heed.tables.Condition.satisfies;
import static dev.heed.tables.Order.ascending;
import static dev.heed.tables.Order.descending;
import static java.util.Comparator.comparing;
import static java.util.Comparator.naturalOrder;
import static java.util.Comparator.nullsFirst;
import static java.util.Comparator.nullsLast;
import static java.util.Comparator.reverseOrder;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableInt;
import dev.heed.ObservableMap;
import dev.heed.ObservableType;
import dev.heed.ReadonlyArray;
import dev.heed.ReadonlyObservable;
import dev.heed.Scope;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

/** After each of many random steps, every kind of query gives what a plain stream gives. */
class StreamComparisonTest {
  private static final Comparator<Item> MOST_STOCK = comparing(Item::stock, reverseOrder());

  @Property(tries = 24, seed = "20261224")
  void observedQueries_matchStreams_andNotifyOnlyOfDifferences(
      @ForAll Store.Kind kind,
      @ForAll boolean indexed,
      @ForAll long start,
      @ForAll @Size(min = 30, max = 60) List<Integer> steps) {
    World world = new World(kind, indexed, start);
    try (Scope scope = Scope.create()) {
      scope.run(() -> world.cases.forEach(Case::listen));
      for (int i = 0; i < steps.size(); i++) {
        world.commit(new Random(start ^ (steps.get(i) * 7919L + i)));
        world.cases.forEach(Case::checkHeard);
        world.cases.forEach(Case::check);
      }
    }
  }

  @Property(tries = 24, seed = "20261225")
  void unobservedQueries_catchUpWhenRead(
      @ForAll Store.Kind kind,
      @ForAll boolean indexed,
      @ForAll long start,
      @ForAll @Size(min = 30, max = 60) List<Integer> steps) {
    World world = new World(kind, indexed, start);
    for (int i = 0; i < steps.size(); i++) {
      Random random = new Random(start ^ (steps.get(i) * 7919L + i));
      world.commit(random);
      world.checkSome(random);
    }
  }

  private static final class Case {
    private final String name;
    private final ReadonlyObservable<?> actual;
    private final Supplier<?> expected;
    private final List<Object> heard = new ArrayList<>();
    private Object last;

    Case(String name, ReadonlyObservable<?> actual, Supplier<?> expected) {
      this.name = name;
      this.actual = actual;
      this.expected = expected;
    }

    void check() {
      assertSame(ordered(expected.get()), ordered(actual.get()));
    }

    void listen() {
      last = ordered(expected.get());
      actual.onChange(change -> heard.add(ordered(change.value())));
    }

    void checkHeard() {
      Object now = ordered(expected.get());
      List<Object> due = new ArrayList<>();
      if (!Objects.equals(now, last)) {
        due.add(now);
      }
      assertSame(due, heard);
      heard.clear();
      last = now;
    }

    private void assertSame(Object wanted, Object got) {
      if (!Objects.equals(wanted, got)) {
        assertThat(got).as(name).isEqualTo(wanted);
      }
    }

    private static Object ordered(Object value) {
      return value instanceof Map<?, ?> map
          ? map.entrySet().stream().map(String::valueOf).toList()
          : value;
    }
  }

  private static final class Rollback extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private static final class World {
    final List<Case> cases = new ArrayList<>();
    private final Store store;
    private final Table<?, Item, ObservableItem> table;
    private final Observable<String> search = Heed.observable("a");
    private final ObservableInt level = Heed.observable(5);
    private final ObservableMap<Integer, Integer, ObservableInt> bonus =
        Heed.map(Map.<Integer, Integer>of(), ObservableType.INT);
    private final List<Pager<?, ?>> pagers = new ArrayList<>();

    World(Store.Kind kind, boolean indexed, long seed) {
      store = Store.of(kind, Store.randomItems(new Random(seed)));
      table = store.table();
      if (indexed) {
        table
            .index(ObservableItem::stock)
            .index(i -> i.place().city(), descending(ObservableItem::stock))
            .index(i -> i.rank().value());
      }
      addConditions();
      Order<ObservableItem> byName = ascending(ObservableItem::name);
      if (indexed) {
        table.index(ObservableItem::stock, byName);
      }
      pager(
          "in an index's order",
          table.where(() -> equal(ObservableItem::stock, level.get())).sortBy(byName).paged(2),
          false,
          () -> items().filter(i -> i.stock() == level.peek()).sorted(comparing(Item::name)));
      addOrders();
      addTotals();
      addPagers();
    }

    /** One commit, or one batch that is rolled back. */
    void commit(Random random) {
      batch(random, random.nextInt(3) > 0 ? 0 : 2);
    }

    void checkSome(Random random) {
      cases.stream().filter(c -> random.nextInt(4) == 0).forEach(Case::check);
    }

    private void batch(Random random, int depth) {
      try {
        Heed.batch(
            () -> {
              write(random);
              for (int i = depth == 0 ? 0 : random.nextInt(3); i > 0; i--) {
                checkSome(random);
                batch(random, depth - 1);
              }
              if (random.nextInt(depth == 0 ? 10 : 3) == 0) {
                checkSome(random);
                throw new Rollback();
              }
            });
      } catch (Rollback expected) {
        // The state is as it was, which the next check compares the queries with.
      }
    }

    private void write(Random random) {
      Pager<?, ?> pager = pagers.get(random.nextInt(pagers.size()));
      switch (random.nextInt(20)) {
        case 0 -> search.set(Store.word(random));
        case 1 -> level.set(random.nextInt(20));
        case 2 -> bonus.put(random.nextInt(Store.IDS), random.nextInt(30));
        case 3, 4 -> pager.next();
        case 5 -> pager.previous();
        case 6 -> pager.page().set(random.nextInt(12));
        case 7 -> pager.pageSize().set(1 + random.nextInt(12));
        default -> store.edit(random);
      }
    }

    private void addConditions() {
      where(
          "equal", () -> equal(ObservableItem::stock, level.get()), i -> i.stock() == level.peek());
      where("equal null", () -> equal(i -> i.place().city(), null), i -> i.place() == null);
      where("notEqual", () -> notEqual(i -> i.place().city(), "a"), i -> !"a".equals(i.city()));
      where(
          "lessThan",
          () -> lessThan(ObservableItem::stock, level.get()),
          i -> i.stock() < level.peek());
      where(
          "atMost",
          () -> atMost(i -> i.rank().value(), level.get()),
          i -> i.rank().orElse(99) <= level.peek());
      where(
          "greaterThan",
          () -> greaterThan(i -> i.rank().value(), level.get()),
          i -> i.rank().orElse(-1) > level.peek());
      where(
          "atLeast",
          () -> atLeast(ObservableItem::stock, level.get()),
          i -> i.stock() >= level.peek());
      where(
          "between",
          () -> between(ObservableItem::stock, level.get(), 9),
          i -> i.stock() >= level.peek() && i.stock() <= 9);
      where(
          "in",
          () -> in(ObservableItem::stock, List.of(3, 17, level.get())),
          i -> i.stock() == 3 || i.stock() == 17 || i.stock() == level.peek());
      where(
          "notIn",
          () -> notIn(ObservableItem::stock, Set.of(1, 2)),
          i -> i.stock() != 1 && i.stock() != 2);
      where(
          "present",
          () -> and(present(ObservableItem::rank), not(present(ObservableItem::place))),
          i -> i.rank().isPresent() && i.place() == null);
      where(
          "matches",
          () -> matches(ObservableItem::name, Pattern.compile("b$")),
          i -> i.name().endsWith("b"));
      where(
          "contains",
          () -> contains(ObservableItem::name, search.get()),
          i -> i.name().contains(search.peek()));
      where(
          "containsIgnoreCase",
          () -> containsIgnoreCase(i -> i.place().city(), search.get()),
          i ->
              i.city() != null
                  && i.city()
                      .toUpperCase(Locale.ROOT)
                      .contains(search.peek().toUpperCase(Locale.ROOT)));
      where(
          "containsElement",
          () -> containsElement(ObservableItem::tags, search.get()),
          i -> i.tags().contains(search.peek()));
      where("satisfies", () -> satisfies(i -> i, i -> i.id() % 3 == 0), i -> i.id() % 3 == 0);
      where(
          "and",
          () ->
              and(
                  atLeast(ObservableItem::stock, level.get()),
                  lessThan(ObservableItem::stock, 12),
                  notEqual(ObservableItem::name, "a")),
          i -> i.stock() >= level.peek() && i.stock() < 12 && !i.name().equals("a"));
      where(
          "or",
          () ->
              or(
                  equal(ObservableItem::stock, level.get()),
                  equal(i -> i.place().city(), "c"),
                  between(ObservableItem::stock, 4, 6)),
          i ->
              i.stock() == level.peek()
                  || "c".equals(i.city())
                  || (i.stock() >= 4 && i.stock() <= 6));
      rows("all", table.rows(), this::items);
      rows(
          "referringTo",
          table.referringTo(ObservableItem::name, search).rows(),
          () -> items().filter(i -> i.name().equals(search.peek())));
      // Reads other observables for some rows only, and a different one for each.
      Predicate<Item> lucky = i -> i.stock() > 17 && bonus.at(i.id()).orElse(0) < level.get();
      rows("filter", table.filter(lucky).rows(), () -> items().filter(lucky));
      Predicate<Item> likeFirst = i -> i.stock() == table.rows().at(0).stock().orElse(0);
      rows(
          "filter that reads the table",
          table.filter(likeFirst).limit(9).rows(),
          () -> items().filter(likeFirst).limit(9));
    }

    private void addOrders() {
      Comparator<Item> byCity = comparing(Item::city, nullsLast(naturalOrder()));
      Comparator<Item> byRank =
          comparing(i -> i.rank().orElse(null), nullsFirst(Comparator.<Integer>reverseOrder()));
      Order<ObservableItem> city = ascending(i -> i.place().city());
      Order<ObservableItem> rank = descending(i -> i.rank().value());
      rows(
          "two keys",
          table.sortBy(city.then(rank).nullsFirst()).rows(),
          () -> items().sorted(byCity.thenComparing(byRank)));
      rows(
          "nulls last descending",
          table.sortBy(rank).rows(),
          () -> items().sorted(comparing(i -> -i.rank().orElse(-1))));
      rows(
          "chosen order",
          table
              .sortBy(
                  () ->
                      level.get() > 9
                          ? city
                          : descending(ObservableItem::name, String.CASE_INSENSITIVE_ORDER))
              .limit(30)
              .rows(),
          () ->
              items()
                  .sorted(
                      level.peek() > 9
                          ? byCity
                          : comparing(Item::name, String.CASE_INSENSITIVE_ORDER.reversed()))
                  .limit(30));
      Comparator<Item> byBonus = comparing(i -> -i.stock() - bonus.at(i.id()).orElse(0));
      rows(
          "comparator",
          table.sortBy(byBonus).limit(4).rows(),
          () -> items().sorted(byBonus).limit(4));
      Listing<Item, ObservableItem> cut =
          table.sortBy(descending(ObservableItem::stock)).skip(2).limit(40).skip(3);
      rows("skip and limit", cut.rows(), () -> items().sorted(MOST_STOCK).skip(5).limit(37));
      add("count of a cut", cut.count(), () -> (int) items().skip(5).limit(37).count());
      Function<Item, String> label = i -> i.id() + search.get() + i.stock() / 5;
      add(
          "map",
          cut.map(label).map(String::strip).rows(),
          () -> items().sorted(MOST_STOCK).skip(5).limit(37).map(label).toList());
    }

    private void addTotals() {
      Query<Item, ObservableItem> some =
          table.where(() -> atLeast(ObservableItem::stock, level.get()));
      Supplier<Stream<Item>> plain = () -> items().filter(i -> i.stock() >= level.peek());
      Function<Item, BigDecimal> price = i -> BigDecimal.valueOf(i.id(), i.stock() / 6 - 1);
      add("count", some.count(), () -> (int) plain.get().count());
      add(
          "sumLong",
          some.sumLong(i -> i.stock() + bonus.at(i.id()).orElse(0)),
          () -> plain.get().mapToLong(i -> i.stock() + bonus.at(i.id()).orElse(0)).sum());
      add(
          "sumDouble",
          some.sumDouble(Item::weight),
          () -> plain.get().mapToDouble(Item::weight).sum());
      add(
          "sumDecimal",
          some.sumDecimal(price),
          () -> plain.get().map(price).reduce(BigDecimal.ZERO, BigDecimal::add));
      add(
          "min",
          some.min(i -> i.place().city()),
          () ->
              plain
                  .get()
                  .map(Item::city)
                  .filter(Objects::nonNull)
                  .min(naturalOrder())
                  .orElse(null));
      add(
          "max",
          some.max(ObservableItem::weight),
          () -> plain.get().map(Item::weight).max(naturalOrder()).orElse(null));
      Groups<String, Item, ObservableItem> cities = some.groupBy(i -> i.place().city());
      add("group counts", cities.count(), () -> byCity(plain.get(), i -> 1, Integer::sum));
      add(
          "group sums",
          cities.sumLong(Item::stock),
          () -> byCity(plain.get(), i -> (long) i.stock(), Long::sum));
      add(
          "group doubles",
          cities.sumDouble(Item::weight),
          () -> byCity(plain.get(), Item::weight, Double::sum));
      add(
          "group decimals",
          cities.sumDecimal(price),
          () -> byCity(plain.get(), i -> BigDecimal.ZERO.add(price.apply(i)), BigDecimal::add));
      rows(
          "one group",
          cities.group("ab").rows(),
          () -> plain.get().filter(i -> "ab".equals(i.city())));
    }

    private void addPagers() {
      Query<Item, ObservableItem> found =
          table
              .filter(i -> i.name().contains(search.get()))
              .sortBy(descending(ObservableItem::stock));
      Supplier<Stream<Item>> plain =
          () -> items().filter(i -> i.name().contains(search.peek())).sorted(MOST_STOCK);
      pager("paged", found.paged(5), false, plain);
      pager("growing", found.growing(4), true, plain);
      pager(
          "paged cut",
          found.skip(3).limit(22).paged(5),
          false,
          () -> plain.get().skip(3).limit(22));
    }

    private void pager(
        String name,
        Pager<Item, ObservableItem> pager,
        boolean growing,
        Supplier<Stream<Item>> plain) {
      pagers.add(pager);
      Supplier<Integer> end = () -> (pager.page().peek() + 1) * pager.pageSize().peek();
      Supplier<Integer> start = () -> end.get() - pager.pageSize().peek();
      rows(name, pager.rows(), () -> plain.get().limit(end.get()).skip(growing ? 0 : start.get()));
      add(name + " total", pager.total(), () -> (int) plain.get().count());
      add(name + " hasMore", pager.hasMore(), () -> plain.get().count() > end.get());
      add(
          name + " in range",
          Heed.computed(() -> pager.rows().size() > 0),
          () -> plain.get().findAny().isPresent());
    }

    private void where(
        String name, Supplier<Condition<ObservableItem>> condition, Predicate<Item> plain) {
      Query<Item, ObservableItem> query = table.where(condition);
      rows(name, query.rows(), () -> items().filter(plain));
      rows(
          name + ", first",
          query.sortBy(descending(ObservableItem::stock)).limit(2).rows(),
          () -> items().filter(plain).sorted(MOST_STOCK).limit(2));
    }

    private void rows(
        String name, ReadonlyArray<Item, ObservableItem> rows, Supplier<Stream<Item>> plain) {
      add(name, rows, () -> plain.get().toList());
      add(
          name + ", by its last wrapper",
          Heed.computed(() -> rows.at(rows.size() - 1).get()),
          () -> plain.get().reduce((a, b) -> b).orElse(null));
    }

    private void add(String name, ReadonlyObservable<?> actual, Supplier<?> expected) {
      cases.add(new Case(name, actual, expected));
    }

    private Stream<Item> items() {
      return store.plain().get().stream();
    }

    private static <R> Map<String, R> byCity(
        Stream<Item> items, Function<Item, R> amount, BinaryOperator<R> plus) {
      Map<String, R> sums = new TreeMap<>(nullsLast(Comparator.<String>naturalOrder()));
      items.forEach(item -> sums.merge(item.city(), amount.apply(item), plus));
      return sums;
    }
  }
}
