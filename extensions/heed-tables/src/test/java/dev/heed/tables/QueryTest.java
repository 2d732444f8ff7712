package dev.heed.tables;

import static dev.heed.tables.Condition.atLeast;
import static dev.heed.tables.Condition.equal;
import static dev.heed.tables.Order.ascending;
import static dev.heed.tables.Order.descending;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableKeyedArray;
import dev.heed.ObservableType;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class QueryTest {
  private final ObservableKeyedArray<Integer, Item, ObservableItem> items =
      Heed.list(Item.numbered(5), ObservableItem.TYPE);
  private final Table<Integer, Item, ObservableItem> table = Table.of(items);
  private final List<String> heard = new ArrayList<>();

  @dev.heed.annotation.Observable
  static final class Bean {
    private int size;

    public int getSize() {
      return size;
    }

    public void setSize(int size) {
      this.size = size;
    }
  }

  @Test
  void rows_areTheTablesOwnWrappers() {
    var top = table.sortBy(descending(ObservableItem::stock)).limit(2).rows();

    assertThat(top.stream()).containsExactly(items.byKey(4), items.byKey(3));
    assertThat(top.find(item -> item.id() == 3)).contains(items.byKey(3));
    top.at(0).stock().set(0);

    assertThat(items.byKey(4).stock().get()).isZero();
    assertThat(top.get()).extracting(Item::id).containsExactly(3, 2);
  }

  @Test
  void edits_nameRowsByKey() {
    table
        .sortBy(ascending(ObservableItem::stock))
        .rows()
        .onChange(change -> heard.add(change.edits().toString()));

    items.byKey(2).name().set("two");
    items.byKey(0).stock().set(9);

    assertThat(heard)
        .containsExactly(
            "[SET [2].name: n2 -> two]", "[MOVE [0] from 0 to 4, SET [0].stock: 0 -> 9]");
  }

  @Test
  void iterating_tracksWhichRowsThereAre() {
    var rows = table.where(atLeast(ObservableItem::stock, 3)).rows();
    Heed.observe(() -> heard.add("" + rows.stream().count()));

    items.byKey(4).name().set("four");
    items.byKey(0).stock().set(5);

    assertThat(heard).containsExactly("2", "3");
  }

  @Test
  void aProjection_notifiesOnlyIfItDiffers_andItsWrappersFollowTheirRows() {
    var names = table.sortBy(ascending(ObservableItem::stock)).map(Item::name).rows();
    var first = names.at(0);
    names.onChange(change -> heard.add(change.value().toString()));

    items.byKey(4).stock().set(8);
    items.byKey(0).stock().set(9);

    assertThat(heard).containsExactly("[n1, n2, n3, n4, n0]");
    assertThat(first.get()).isEqualTo("n0");
  }

  @Test
  void aMapOfLeaves_isATable() {
    var stock = Heed.map(Map.of("tea", 3, "rice", 1, "salt", 2), ObservableType.INT);
    var low = Table.of(stock).sortBy(ascending(count -> count)).limit(2).rows();

    low.at(0).increment(5);

    assertThat(low.stream()).containsExactly(stock.at("salt"), stock.at("tea"));
    assertThatThrownBy(() -> low.at(2).set(1)).isInstanceOf(IllegalStateException.class);
    assertThat(stock.size()).isEqualTo(3);
  }

  @Test
  void aMapOfBeans_isATable() {
    var beans = Heed.map(Map.of("a", new Bean(), "b", new Bean()), ObservableQueryTest_Bean.TYPE);
    var large = Table.of(beans).where(atLeast(ObservableQueryTest_Bean::size, 1)).rows();
    large.onChange(change -> heard.add(change.edits().get(0).path().toString()));

    beans.at("b").size().set(2);
    large.get().get(0).setSize(7);

    assertThat(heard).containsExactly("[b]");
    assertThat(large.get()).extracting(Bean::getSize).containsExactly(2);
  }

  @Test
  void nullInAMap_isNoRow_andNoKey() {
    Map<String, String> initial = new HashMap<>();
    initial.put("a", null);
    initial.put("b", "text");
    var notes = Heed.map(initial);
    var rows = Table.of(notes).rows();

    assertThat(rows.get()).containsExactly("text");
    notes.put(null, "lost");
    assertThatThrownBy(rows::get).hasMessageContaining("key null");
  }

  @Test
  void anAbsentList_isAnEmptyTable() {
    ObservableShop shop = ObservableShop.of(new Shop("shop", null));
    Table<Integer, Item, ObservableItem> stock = Table.of(shop.items());
    var most = stock.max(ObservableItem::stock);

    assertThat(stock.rows().get()).isEmpty();
    assertThat(most.isPresent()).isFalse();
    shop.items().set(Item.numbered(3));
    assertThat(most.get()).isEqualTo(2);
  }

  @Test
  void aLink_isATable() {
    ObservableShop shop = ObservableShop.of(new Shop("shop", Item.numbered(3)));
    var rows =
        Table.of(ObservableShop.wrap(Heed.linkTo(() -> shop)).items())
            .where(equal(ObservableItem::stock, 1))
            .rows();

    rows.at(0).stock().set(5);

    assertThat(shop.items().byKey(1).stock().get()).isEqualTo(5);
    assertThat(rows.size()).isZero();
  }

  @Test
  void referringTo_followsTheKey_andFindsNothingWithoutOne() {
    Observable<String> city = Heed.observable((String) null);
    items.byKey(1).place().set(new Item.Place("Oslo"));
    var here = table.referringTo(item -> item.place().city(), city).rows();

    assertThat(here.get()).isEmpty();
    city.set("Oslo");
    assertThat(here.stream()).containsExactly(items.byKey(1));
  }

  @Test
  void sumOfDoubles_forgetsARowThatIsGone() {
    var weight = table.sumDouble(Item::weight);
    weight.onChange(change -> heard.add(change.value().toString()));

    items.byKey(0).weight().set(0.1);
    items.byKey(1).weight().set(1e30);
    items.byKey(2).weight().set(Double.NEGATIVE_INFINITY);
    items.byKey(1).weight().set(Double.NaN);
    items.removeIf(item -> item.id() > 0);

    assertThat(heard).containsExactly("0.1", "1.0E30", "-Infinity", "NaN", "0.1");
  }

  @Test
  void aFilterThatThrows_failsReadersUntilTheRowIsPutRight() {
    var rows = table.filter(item -> 10 / (9 - item.stock()) > 0).rows();
    rows.get();

    items.byKey(1).stock().set(9);
    assertThatThrownBy(rows::get).isInstanceOf(ArithmeticException.class);
    items.byKey(1).stock().set(10);

    assertThat(rows.get()).extracting(Item::id).containsExactly(0, 2, 3, 4);
  }

  @Test
  void aPathThatLeavesTheRow_isRefusedAtOnce() {
    assertThatThrownBy(() -> table.where(equal(item -> items.byKey(1).name(), "n1")))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("does not lead into the row");
    assertThatThrownBy(() -> table.index(item -> item.name().select(String::length)))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aPathThatReads_isRefused() {
    var other = Heed.observable(true);

    assertThatThrownBy(() -> table.sortBy(ascending(i -> items.byKey(i.stock().get()).name())))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("reads", "[row].stock", "a Comparator");
    assertThatThrownBy(() -> table.where(equal(i -> i.place().isPresent() ? i.id() : i.stock(), 1)))
        .hasMessageContaining("must not read");
    assertThatThrownBy(() -> table.groupBy(i -> other.get() ? i.name() : i.place().city()))
        .hasMessageContaining("must not read");
  }

  @Test
  void noOrder_isTheTables() {
    Observable<Order<ObservableItem>> order = Heed.observable(descending(ObservableItem::stock));
    var ids = table.sortBy(order).map(Item::id).rows();
    assertThat(ids.get()).containsExactly(4, 3, 2, 1, 0);

    order.set(Order.<ObservableItem>none().nullsFirst());
    assertThat(ids.get()).containsExactly(0, 1, 2, 3, 4);

    order.update(none -> none.then(descending(ObservableItem::name)));
    assertThat(ids.get()).containsExactly(4, 3, 2, 1, 0);
  }

  @Test
  void nullFromAnEmptyForm_isRefusedWithTheRemedy() {
    assertThatThrownBy(() -> Condition.containsIgnoreCase(ObservableItem::name, null))
        .hasMessageContainingAll("text to look for is null", "always()");
    assertThatThrownBy(() -> atLeast(ObservableItem::stock, null))
        .hasMessageContainingAll("bound of a range is null", "always()");
    assertThatThrownBy(table.sortBy(() -> null).rows()::get).hasMessageContaining("Order.none()");
  }

  @Test
  void aWriteBeyondTheLastRow_namesThePlace() {
    assertThatThrownBy(() -> table.limit(1).rows().at(3).name().set("x"))
        .hasMessageStartingWith("Cannot set rows[index 3].name");
  }

  @Test
  void anIndexInAComparatorsOrder_isRefused() {
    Order<ObservableItem> order = ascending(ObservableItem::name, String.CASE_INSENSITIVE_ORDER);

    assertThatThrownBy(() -> table.index(ObservableItem::stock, order))
        .hasMessageContaining("Leave the order out");
  }

  @Test
  void negativeCounts_areRefused() {
    assertThatThrownBy(() -> table.skip(-1))
        .hasMessage("Cannot skip -1 rows. Pass a count of 0 or more.");
    assertThatThrownBy(() -> table.limit(-1)).isInstanceOf(IllegalArgumentException.class);
    assertThat(table.limit(0).rows().get()).isEmpty();
    assertThat(table.skip(Integer.MAX_VALUE).skip(9).rows().get()).isEmpty();
  }

  @Test
  void anotherThread_neverSeesHalfABatch() {
    var total = table.sumLong(Item::stock);
    var top = table.sortBy(descending(ObservableItem::stock)).rows();
    CompletableFuture<Void> writer =
        CompletableFuture.runAsync(
            () -> {
              for (int i = 0; i < 2000; i++) {
                Heed.batch(
                    () -> {
                      top.at(0).stock().increment(-2);
                      top.at(4).stock().increment(2);
                    });
              }
            });

    do {
      assertThat(total.get()).isEqualTo(10);
      assertThat(top.get().stream().mapToInt(Item::stock).sum()).isEqualTo(10);
    } while (!writer.isDone());
    writer.join();
  }

  @Test
  void aQueryThatNobodyObserves_canBeCollectedWhileItsTableLives() {
    var rows =
        table
            .index(ObservableItem::stock)
            .where(equal(ObservableItem::stock, 1))
            .map(item -> new Object())
            .rows();
    rows.onChange(change -> {}).close();
    WeakReference<Object> result = new WeakReference<>(rows.get().get(0));

    rows = null;
    System.gc();

    assertThat(result.get()).isNull();
  }
}
