package dev.heed.tables;

import static dev.heed.tables.Operation.DELETE;
import static dev.heed.tables.Operation.QUERY;
import static dev.heed.tables.Operation.READ;
import static dev.heed.tables.Operation.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.ObservableKeyedArray;
import dev.heed.ObservableType;
import dev.heed.Scope;
import dev.heed.Subscription;
import dev.heed.spi.Commits;
import dev.heed.tools.Undo;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class HooksTest {
  private final ObservableShop shop = ObservableShop.of(new Shop("shop", Item.numbered(3)));
  private final ObservableKeyedArray<Integer, Item, ObservableItem> items = shop.items();
  private final Table<Integer, Item, ObservableItem> table = Table.of(items);
  private final List<String> log = new ArrayList<>();

  @Test
  void readHooks_getTheKeyAndComponent() {
    table.before(READ, note("before"));
    table.after(READ, note("after"));

    items.byKey(1).place().city().get();

    assertThat(log).containsExactly("before READ [1].place", "after READ [1].place");
  }

  @Test
  void theseReads_passThroughHooks() {
    table.before(READ, access -> log.add(access.toString()));
    var row = items.byKey(1);
    Map<String, List<Runnable>> reads =
        Map.of(
            "READ",
            List.of(
                shop::get,
                items::get,
                items::size,
                () -> items.forEach(each -> {}),
                () -> items.at(0),
                () -> items.find(item -> true),
                table.count()::get),
            "READ [1]",
            List.of(
                row::get,
                row::isPresent,
                () -> items.containsKey(1),
                () -> row.onChange(change -> {}).close()),
            "READ [1].stock",
            List.of(row.stock()::get, row.stock()::getAsInt, () -> row.stock().orElse(0)));

    reads.forEach(
        (expected, calls) ->
            calls.forEach(
                call -> {
                  log.clear();
                  call.run();
                  assertThat(log).containsExactly(expected);
                }));
  }

  @Test
  void theseReads_doNot() {
    var cached = table.count();
    cached.get();
    table.before(READ, note("before"));

    items.peek();
    assertThat(items.byKey(1).toString()).contains("n1");
    shop.name().get();
    cached.get();
    items.byKey(1).stock().increment();

    assertThat(log).isEmpty();
  }

  @Test
  void aHookBeforeARead_canLoadTheRowAtOnce() {
    table.before(
        READ,
        access -> {
          if (access.key() != null && !items.containsKey(access.key())) {
            items.put(Item.of(access.key(), "loaded", 0));
          }
        });
    table.after(READ, access -> log.add(access.row().name()));

    assertThat(items.byKey(9).name().get()).isEqualTo("loaded");
    assertThat(log).containsExactly("loaded");
  }

  @Test
  void aHookBeforeARead_canStartLoadingForAComputed() {
    Queue<Runnable> executor = new ArrayDeque<>();
    table.before(
        READ,
        access -> {
          if (access.key() != null && access.row() == null) {
            executor.add(() -> items.put(Item.of(access.key(), "loaded", 0)));
          }
        });
    var name = Heed.computed(() -> items.byKey(9).name().orElse("loading"));
    Heed.observe(() -> log.add(name.get()));

    executor.remove().run();

    assertThat(log).containsExactly("loading", "loaded");
    assertThat(executor).isEmpty();
  }

  @Test
  void aHooksOwnReads_areNotTracked() {
    table.before(READ, access -> shop.name().get());
    Heed.observe(() -> log.add(items.byKey(1).name().get()));

    shop.name().set("other");

    assertThat(log).containsExactly("n1");
  }

  @Test
  void aRefusedRead_reachesTheReader_whichRecovers() {
    Subscription refusal = table.before(READ, HooksTest::refuse);
    table.onError(READ, note("failed"));
    var name = Heed.computed(items.byKey(1).name());

    assertThatThrownBy(name::get).hasMessage("refused");
    refusal.close();

    assertThat(name.get()).isEqualTo("n1");
    assertThat(log).containsExactly("failed READ [1].name refused");
  }

  @Test
  void aRefusedQuery_recoversWhenTheHookIsClosed_evenInABatchThatFails() {
    Subscription refusal = table.before(QUERY, HooksTest::refuse);
    var count = table.count();
    assertThatThrownBy(count::get).hasMessage("refused");

    assertThatThrownBy(
            () ->
                Heed.batch(
                    () -> {
                      refusal.close();
                      refuse(null);
                    }))
        .hasMessage("refused");

    assertThat(count.get()).isEqualTo(3);
  }

  @Test
  void refusedReaders_tryAgainWhenWhatTheHookReadChanges() {
    var signedIn = Heed.observable(false);
    for (Operation operation : List.of(READ, QUERY)) {
      table.before(
          operation,
          access -> {
            if (!signedIn.get()) {
              refuse(access);
            }
          });
    }
    for (var value : List.of(table.count(), items.byKey(1).name())) {
      Heed.observe(
          () -> {
            try {
              log.add("" + value.get());
            } catch (IllegalStateException refusal) {
              log.add(refusal.getMessage());
            }
          });
    }

    signedIn.set(true);

    assertThat(log).containsExactly("refused", "refused", "3", "n1");
  }

  @Test
  void aRefusedWrite_isNotTriedAgain() {
    var locked = Heed.observable(true);
    table.before(
        WRITE,
        access -> {
          if (locked.get()) {
            refuse(access);
          }
        });
    Heed.observe(
        () -> assertThatThrownBy(() -> items.byKey(0).stock().set(7)).hasMessage("refused"));

    locked.set(false);

    assertThat(items.byKey(0).stock().get()).isZero();
  }

  @Test
  void writeHooks_seeWritesByEveryRoute() {
    Undo<Shop> undo = Undo.of(shop);
    table.before(WRITE, access -> log.add(access.toString()));
    table.before(DELETE, access -> log.add(access.toString()));

    table.rows().at(1).assign(p -> p.name("one").stock(9));
    items.move(0, 2);
    Commits.batch("server", () -> items.put(Item.of(7, "sent", 0)));
    shop.update(s -> new Shop("other", s.items().subList(1, 4)));
    undo.undo();

    assertThat(log)
        .containsExactly(
            "WRITE [1].name",
            "WRITE [1].stock",
            "WRITE [0]",
            "WRITE [7]",
            "DELETE [1]",
            "WRITE [1]");
  }

  @Test
  void aCollectionThatGoesOrComes_doesSoRowByRow() {
    table.after(WRITE, note("after"));
    table.after(DELETE, note("after"));

    items.delete();
    items.set(Item.numbered(1));

    assertThat(log)
        .containsExactly(
            "after DELETE [0]", "after DELETE [1]", "after DELETE [2]", "after WRITE [0]");
  }

  @Test
  void aMapsEntries_haveHooksToo() {
    var stock = Heed.map(Map.of("tea", 1), ObservableType.INT);
    Table.of(stock)
        .after(WRITE, access -> log.add(access + " " + access.previous() + ">" + access.row()));

    stock.at("tea").increment();
    stock.put("rice", 5);

    assertThat(log).containsExactly("WRITE [tea] 1>2", "WRITE [rice] null>5");
  }

  @Test
  void aRefusedWrite_changesNothing() {
    Shop before = shop.peek();
    table.before(DELETE, HooksTest::refuse);
    table.after(DELETE, note("after"));
    table.onError(DELETE, note("failed"));

    assertThatThrownBy(() -> shop.set(new Shop("other", Item.numbered(2)))).hasMessage("refused");
    assertThatThrownBy(() -> items.byKey(0).delete()).hasMessage("refused");

    assertThat(shop.peek()).isSameAs(before);
    assertThat(log).containsExactly("failed DELETE [2] refused", "failed DELETE [0] refused");
  }

  @Test
  void aWriteThatAConstructorRefuses_reachesTheErrorHook() {
    table.onError(WRITE, note("failed"));

    assertThatThrownBy(() -> items.byKey(1).stock().set(-1)).hasMessage("negative stock");

    assertThat(log).containsExactly("failed WRITE [1].stock negative stock");
  }

  @Test
  void hooksAfterAWrite_hearCommits_andMayWrite() {
    table.after(WRITE, access -> log.add(access.previous().stock() + ">" + access.row().stock()));
    table.after(WRITE, access -> shop.name().set("edited"));
    Runnable twice = () -> List.of(1, 2).forEach(items.byKey(0).stock()::increment);

    assertThatThrownBy(
            () ->
                Heed.batch(
                    () -> {
                      twice.run();
                      refuse(null);
                    }))
        .hasMessage("refused");
    Heed.batch(twice);

    assertThat(log).containsExactly("0>3");
    assertThat(shop.name().get()).isEqualTo("edited");
  }

  @Test
  void aHookBeforeAWrite_mayWriteAnotherRoot_butNotItsOwn() {
    var audit = Heed.observable(0);
    table.before(WRITE, access -> audit.increment());
    items.byKey(0).stock().set(5);
    table.before(WRITE, access -> shop.name().set("edited"));

    assertThatThrownBy(() -> items.byKey(0).stock().set(6))
        .hasMessageContainingAll("would be lost", "a hook that runs after");

    assertThat(audit.get()).isEqualTo(1);
    assertThat(items.byKey(0).stock().get()).isEqualTo(5);
    assertThat(shop.name().get()).isEqualTo("shop");
  }

  @Test
  void whatAHookAfterThrows_goesToTheErrorHandler() {
    table.after(WRITE, HooksTest::refuse);
    table.after(WRITE, note("after"));
    var handler = Heed.setErrorHandler(error -> log.add(error.getMessage()));
    try {
      items.byKey(0).stock().set(5);
    } finally {
      Heed.setErrorHandler(handler);
    }

    assertThat(log).containsExactly("refused", "after WRITE [0].stock");
  }

  @Test
  void queryHooks_standAroundEachRefresh() {
    table.before(QUERY, note("before"));
    table.after(QUERY, note("after"));
    table.onError(QUERY, note("failed"));
    var rows = table.filter(item -> 1 / (9 - item.stock()) == 0).rows();

    rows.get();
    rows.get();
    items.byKey(0).stock().set(9);
    assertThatThrownBy(rows::get).isInstanceOf(ArithmeticException.class);

    assertThat(log)
        .containsExactly("before QUERY", "after QUERY", "before QUERY", "failed QUERY / by zero");
  }

  @Test
  void aHook_endsWithItsSubscriptionOrScope() {
    Scope scope = Scope.of(() -> table.before(WRITE, note("scoped")));
    Subscription other = table.after(WRITE, note("other"));

    scope.close();
    items.byKey(0).stock().increment();
    other.close();
    other.close();
    items.byKey(0).stock().increment();

    assertThat(log).containsExactly("other WRITE [0].stock");
  }

  @Test
  void aLinksTable_takesOnlyQueryHooks() {
    var linked = Table.of(ObservableShop.wrap(Heed.linkTo(() -> shop)).items());
    linked.before(QUERY, access -> log.add("" + (access.table() == linked)));

    assertThatThrownBy(() -> linked.before(WRITE, note("before")))
        .hasMessageContaining("a table of the stored rows");
    linked.count().get();

    assertThat(log).containsExactly("true");
  }

  private Consumer<Access<Integer, Item>> note(String moment) {
    return access ->
        log.add(
            moment
                + " "
                + access
                + (access.error() == null ? "" : " " + access.error().getMessage()));
  }

  private static void refuse(Access<?, ?> access) {
    throw new IllegalStateException("refused");
  }
}
