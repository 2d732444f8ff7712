package dev.heed.tables;

import static dev.heed.tables.Condition.and;
import static dev.heed.tables.Condition.atLeast;
import static dev.heed.tables.Condition.equal;
import static dev.heed.tables.Condition.in;
import static dev.heed.tables.Condition.lessThan;
import static dev.heed.tables.Condition.or;
import static dev.heed.tables.Order.ascending;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Debug;
import dev.heed.Heed;
import dev.heed.ObservableInt;
import dev.heed.ObservableKeyedArray;
import dev.heed.ReadonlyObservable;
import dev.heed.Subscription;
import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Counts the rows that queries visit. A hundredth of the rows has each stock from 0 to 99. */
class WorkTest {
  private static final int SIZE = 10_000;

  private final ObservableKeyedArray<Integer, Item, ObservableItem> items =
      Heed.list(Item.numbered(SIZE), ObservableItem.TYPE);
  private final Table<Integer, Item, ObservableItem> table = Table.of(items);

  /** Its filter comes first, so it sees each row that any later one is asked about. */
  private final Query<Item, ObservableItem> counted = table.filter(item -> visit());

  private int visits;

  @Test
  void withoutAnIndex_everyRowIsVisited() {
    assertThat(visitsToCount(() -> equal(ObservableItem::stock, 7), 100)).isEqualTo(SIZE);
  }

  @Test
  void anIndex_leadsToTheMatchingRowsAlone() {
    table.index(ObservableItem::stock).index(item -> item.name());

    assertThat(visitsToCount(() -> equal(ObservableItem::stock, 7), 100)).isEqualTo(100);
    assertThat(visitsToCount(() -> in(ObservableItem::stock, List.of(7, 9)), 200)).isEqualTo(200);
    assertThat(
            visitsToCount(
                () -> and(atLeast(ObservableItem::stock, 50), lessThan(ObservableItem::stock, 53)),
                300))
        .isEqualTo(300);
    assertThat(
            visitsToCount(
                () -> and(equal(ObservableItem::stock, 7), equal(ObservableItem::name, "n107")), 1))
        .isEqualTo(1);
    assertThat(
            visitsToCount(
                () -> or(equal(ObservableItem::stock, 7), equal(ObservableItem::name, "n8")), 101))
        .isEqualTo(101);
  }

  @Test
  void changingAnIndexedCondition_visitsTheNewMatches() {
    table.index(ObservableItem::stock);
    ObservableInt stock = Heed.observable(1);
    var pager = observed(counted.where(() -> equal(ObservableItem::stock, stock.get())).paged(10));
    items.byKey(0).stock().set(2);

    assertThat(visitsOf(() -> stock.set(2))).isEqualTo(101);
    assertThat(pager.rows().at(0)).isEqualTo(items.byKey(0));
  }

  @Observable
  record Offer(@Key int id, int shop, BigDecimal rate, Price price) {}

  record Price(int cents, Runnable onCompared) implements Comparable<Price> {
    @Override
    public int compareTo(Price other) {
      onCompared.run();
      return Integer.compare(cents, other.cents);
    }
  }

  @Test
  void anIndexInTheQuerysOrder_sparesTheSort_unlessUnequalValuesSortAsOne() {
    List<Offer> all =
        IntStream.range(0, 1000)
            .mapToObj(
                id ->
                    new Offer(
                        id, id % 2, BigDecimal.ONE.setScale(id % 2), new Price(-id, this::visit)))
            .toList();
    var offers =
        Table.of(Heed.list(all, ObservableWorkTest_Offer.TYPE))
            .index(ObservableWorkTest_Offer::shop, ascending(offer -> offer.price()))
            .index(ObservableWorkTest_Offer::rate, ascending(offer -> offer.price()));
    var cheapest = offers.sortBy(ascending(ObservableWorkTest_Offer::price));
    ObservableInt shop = Heed.observable(0);
    var pager =
        observed(
            cheapest
                .where(() -> equal(ObservableWorkTest_Offer::shop, shop.get()))
                .map(Offer::id)
                .paged(2));

    assertThat(visitsOf(() -> shop.set(1))).isZero();
    assertThat(pager.rows().get()).containsExactly(999, 997);
    assertThat(pager.total().get()).isEqualTo(500);
    assertThat(cheapest.where(equal(ObservableWorkTest_Offer::rate, BigDecimal.ONE)).rows().size())
        .isEqualTo(500);
  }

  @Test
  void referringRowsAndGroups_areFoundByIndex() {
    assertThat(visitsOf(counted.referringTo(ObservableItem::stock, Heed.constant(3)).rows()::get))
        .isEqualTo(100);
    assertThat(visitsOf(counted.groupBy(ObservableItem::name).group("n5").rows()::get))
        .isEqualTo(1);
  }

  @Test
  void anEdit_visitsTheOldAndTheNewRow() {
    List<ReadonlyObservable<?>> results =
        List.of(
            counted.sortBy(ascending(ObservableItem::stock)).paged(50).rows(),
            counted.rows(),
            counted.count(),
            counted.sumDouble(Item::weight),
            counted.max(ObservableItem::stock),
            counted.groupBy(ObservableItem::stock).count());
    for (ReadonlyObservable<?> result : results) {
      Subscription listener = result.onChange(change -> {});

      assertThat(visitsOf(() -> items.byKey(5000).stock().increment())).isBetween(1, 2);
      assertThat(visitsOf(() -> items.add(0, Item.of(-1, "new", 0)))).isEqualTo(1);
      assertThat(visitsOf(() -> items.removeKey(-1))).isLessThanOrEqualTo(1);
      listener.close();
    }
  }

  @Test
  void anEdit_isSortedInByBisection_andProjectedAlone() {
    Comparator<Item> byName = (a, b) -> visit() ? a.name().compareTo(b.name()) : 0;
    table.sortBy(byName).map(item -> visit() ? item.name() : "").rows().onChange(change -> {});

    assertThat(visitsOf(() -> items.byKey(5000).name().set("n77x"))).isBetween(10, 16);
  }

  @Test
  void aListThatAConstructorCopies_isFollowedRowByRow() {
    ObservableShop shop = ObservableShop.of(new Shop("shop", Item.numbered(SIZE)));
    Table.of(shop.items()).filter(item -> visit()).count().onChange(change -> {});

    assertThat(visitsOf(() -> shop.items().byKey(7).stock().increment())).isEqualTo(2);
    assertThat(visitsOf(() -> shop.name().set("other"))).isZero();
  }

  @Test
  void drainingTheFirstRows_searchesTheTableAFewTimesOnly() {
    var first = counted.sortBy(ascending(ObservableItem::stock)).limit(1).rows();
    first.onChange(change -> {});

    int total =
        visitsOf(
            () -> {
              while (first.size() > 0) {
                first.at(0).delete();
              }
            });

    assertThat(total).isLessThan(8 * SIZE);
  }

  @Test
  void aGrowingList_projectsTheNewPageAlone() {
    var pager = observed(table.map(item -> visit() ? item.name() : "").growing(10));

    assertThat(visitsOf(pager::next)).isEqualTo(10);
  }

  @Test
  void unobserved_aQueryCostsNothing_andCatchesUpWhenRead() {
    var count = counted.count();
    count.onChange(change -> {}).close();

    assertThat(visitsOf(() -> List.of(1, 2, 3).forEach(items::removeKey))).isZero();
    assertThat(visitsOf(count::get)).isEqualTo(3);
  }

  @Test
  void whatGoneRowsRead_isShedInTime() {
    var few = Heed.list(List.<Item>of(), ObservableItem.TYPE);
    var hidden = Heed.set(Set.<Integer>of());
    Source<Item, ObservableItem> source = Table.of(few).source;
    var totals =
        Totals.byGroup(
            source, () -> new Filter<>(i -> !hidden.contains(i.id())), i -> null, Sum.count());
    totals.onChange(change -> {});

    for (int id = 0; id < 2000; id++) {
      few.set(List.of(Item.of(id, "passing", 0)));
    }

    assertThat(Debug.dependencies(totals).size()).isBetween(2, 600);
  }

  private int visitsToCount(Supplier<Condition<ObservableItem>> condition, int expected) {
    return visitsOf(() -> assertThat(counted.where(condition).rows().size()).isEqualTo(expected));
  }

  private int visitsOf(Runnable work) {
    visits = 0;
    work.run();
    return visits;
  }

  private boolean visit() {
    visits++;
    return true;
  }

  private static <P extends Pager<?, ?>> P observed(P pager) {
    pager.rows().onChange(change -> {});
    return pager;
  }
}
