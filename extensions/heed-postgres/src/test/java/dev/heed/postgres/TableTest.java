package dev.heed.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.heed.Heed;
import dev.heed.persist.MemoryStorage;
import dev.heed.postgres.kit.Fixture;
import dev.heed.postgres.kit.Todo;
import dev.heed.sync.Report;
import dev.heed.sync.Sync;
import dev.heed.sync.remote.RemoteException;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import tools.jackson.core.type.TypeReference;

/** A table that clients and other programs write. */
class TableTest extends Fixture {
  private static final Todo MILK = new Todo(1, "milk", false);

  @Test
  void edits_reachTheTable_andOtherClients() {
    var table = todos();
    var mine = noTodos();
    var theirs = noTodos();
    live(mine, table);
    live(theirs, table);

    mine.add(MILK);
    await(() -> theirs.containsKey(1L));
    theirs.byKey(1L).done().toggle();
    await(() -> mine.byKey(1L).done().get());
    assertThat(sql("SELECT * FROM todos")).containsExactly("1|milk|t");
    mine.removeKey(1L);
    await(() -> theirs.size() == 0);

    assertThat(sql("SELECT * FROM todos")).isEmpty();
    assertThat(reports).isEmpty();
  }

  @Test
  void writesOfOtherPrograms_arriveLive() {
    var rows = noTodos();
    live(rows, todos());

    sql("INSERT INTO todos VALUES (1, 'milk', false), (2, 'tea', false), (3, 'jam', false)");
    await(() -> rows.size() == 3);
    sql("UPDATE todos SET id = 20 WHERE id = 2");
    await(() -> rows.containsKey(20L));
    sql("DELETE FROM todos WHERE id = 3");
    await(() -> !rows.containsKey(3L));
    assertThat(rows.get()).containsExactly(MILK, new Todo(20, "tea", false));

    sql("BEGIN; TRUNCATE todos; INSERT INTO todos VALUES (5, 'new', true); COMMIT");
    await(() -> rows.containsKey(5L));
    assertThat(rows.get()).containsExactly(new Todo(5, "new", true));
    sql("TRUNCATE todos");
    await(() -> rows.size() == 0);
  }

  @Test
  void rowOfASlowTransaction_arrivesAfterLaterOnes() throws SQLException {
    var rows = noTodos();
    live(rows, todos());
    Connection slow = connect();
    sql(slow, "BEGIN; INSERT INTO todos VALUES (1, 'milk', false)");
    sql("INSERT INTO todos VALUES (2, 'quick', false)");
    await(() -> rows.containsKey(2L));
    assertThat(rows.containsKey(1L)).isFalse();

    sql(slow, "COMMIT");

    await(() -> rows.containsKey(1L));
  }

  @Test
  void transactionOfAnotherProgram_isHeardAsOneChange() {
    var rows = noTodos();
    live(rows, todos());
    CompletableFuture<Integer> first = new CompletableFuture<>();
    closing(rows.onChange(change -> first.complete(change.value().size())));

    sql("INSERT INTO todos SELECT n, repeat('x', 9000), false FROM generate_series(1, 2500) n");

    assertThat(join(first)).isEqualTo(2500);
  }

  @Test
  void editsOfDifferentColumns_areMerged_andOfTheSameReported() {
    var table = todos();
    sql("INSERT INTO todos VALUES (1, 'milk', false), (2, 'tea', false), (3, 'jam', false)");
    var rows = noTodos();
    var sync = manual(rows, table);
    rows.byKey(1L).done().toggle();
    rows.byKey(2L).title().set("mine");
    rows.add(new Todo(4, "mine", false));
    sql("UPDATE todos SET title = 'theirs'; INSERT INTO todos VALUES (4, 'theirs', false)");

    join(sync.sync());

    assertThat(sql("SELECT * FROM todos ORDER BY id"))
        .containsExactly("1|theirs|t", "2|mine|f", "3|theirs|f", "4|mine|f");
    assertThat(reports).extracting(Report::key).containsExactlyInAnyOrder(2L, 4L);
  }

  @Test
  void writeThatWaitsForAnotherTransaction_doesNotOverwriteItUnseen() throws SQLException {
    var table = todos();
    sql("INSERT INTO todos VALUES (1, 'milk', false)");
    var rows = noTodos();
    var sync = manual(rows, table);
    Connection slow = connect();
    sql(slow, "BEGIN; UPDATE todos SET title = 'theirs'");
    rows.byKey(1L).title().set("mine");
    var round = sync.sync();
    poll(() -> !sql("SELECT 1 FROM pg_locks WHERE NOT granted").isEmpty());

    sql(slow, "COMMIT");
    join(round);

    assertThat(reports)
        .singleElement()
        .extracting(Report::remote)
        .isEqualTo(new Todo(1, "theirs", false));
  }

  @Test
  void brokenConstraint_isRefusedAndRolledBack_evenAtTheCommit() {
    var table = todos();
    sql("ALTER TABLE todos ADD CHECK (title <> ''), ADD UNIQUE (title) INITIALLY DEFERRED");
    var rows = noTodos();
    var sync = manual(rows, table);
    rows.addAll(List.of(MILK, new Todo(2, "", false), new Todo(3, "milk", false)));

    assertThatThrownBy(() -> join(sync.sync())).isInstanceOf(RemoteException.class);

    assertThat(reports)
        .extracting(Report::kind)
        .containsExactly(Report.Kind.REFUSED, Report.Kind.REFUSED);
    assertThat(rows.get()).containsExactly(MILK);
    assertThat(sql("SELECT id FROM todos")).containsExactly("1");
  }

  @Test
  void missingParentOrColumn_holdsTheEdit() {
    var table = todos();
    sql("CREATE TABLE titles (title text PRIMARY KEY)");
    sql("ALTER TABLE todos ADD FOREIGN KEY (title) REFERENCES titles");
    var rows = noTodos();
    var sync = manual(rows, table);
    rows.add(MILK);
    assertThatThrownBy(() -> join(sync.sync())).hasMessageContaining("foreign key");
    assertThat(sync.isHeld(1L)).isTrue();

    sql("INSERT INTO titles VALUES ('milk'); ALTER TABLE todos RENAME done TO finished");
    sync.resendAll();
    assertThatThrownBy(() -> join(sync.sync())).hasMessageContaining("no column \"done\"");
    assertThat(sync.isHeld(1L)).isTrue();

    sql("ALTER TABLE todos RENAME finished TO done");
    sync.resendAll();
    join(sync.sync());
    assertThat(sql("SELECT * FROM todos")).containsExactly("1|milk|f");
  }

  @Test
  void writeThatAPolicyPassesOver_isRefused() {
    todos();
    sql(
        """
        INSERT INTO todos VALUES (1, 'milk', false), (2, 'tea', false);
        ALTER TABLE todos ENABLE ROW LEVEL SECURITY;
        CREATE POLICY reading ON todos FOR SELECT USING (true)
        """);
    var rows = noTodos();
    var sync = manual(rows, todos(role("ALL ON todos, heed_tables, heed_changes, heed_writes")));
    rows.byKey(1L).done().toggle();
    rows.removeKey(2L);

    assertThatThrownBy(() -> join(sync.sync())).hasMessageContaining("a policy or a trigger");

    assertThat(reports)
        .extracting(Report::kind)
        .containsExactly(Report.Kind.REFUSED, Report.Kind.REFUSED);
    assertThat(rows.get()).containsExactly(MILK, new Todo(2, "tea", false));
  }

  @Test
  void serverKeys_comeFromTheIdentity() {
    sql(
        "CREATE TABLE todos (id bigint GENERATED ALWAYS AS IDENTITY PRIMARY KEY, title text, done bool)");
    var table = todos(source).serverKeys();
    table.setUp();
    var rows = noTodos();
    var sync = manual(rows, table);
    rows.add(new Todo(-1, "milk", false));
    join(sync.sync());
    rows.byKey(-1L).done().toggle();
    join(sync.sync());

    assertThat(sql("SELECT * FROM todos")).containsExactly("1|milk|t");
    assertThat(rows.get()).containsExactly(new Todo(-1, "milk", true));
  }

  record Stock(int amount) {}

  @Test
  void map_needsNoKeyInItsRows() {
    sql(
        "CREATE TABLE stock (item text UNIQUE NOT NULL, amount int); INSERT INTO stock VALUES ('tea', 1)");
    var table =
        PostgresTable.of(source, "stock", String.class, Stock.class, options).keyColumn("item");
    table.setUp();
    var stock = Heed.map(Map.<String, Stock>of());
    var how = this.<Stock>syncOptions().type(new TypeReference<Map<String, Stock>>() {});
    var sync = closing(Sync.open(stock, table, MemoryStorage.create(), "stock", how));
    stock.put("it's \"jam\"", new Stock(2));

    join(sync.sync());

    assertThat(stock.get())
        .containsOnly(entry("tea", new Stock(1)), entry("it's \"jam\"", new Stock(2)));
    assertThat(sql("SELECT * FROM stock ORDER BY amount"))
        .containsExactly("tea|1", "it's \"jam\"|2");
  }
}
