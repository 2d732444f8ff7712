package dev.heed.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.postgres.kit.Fixture;
import dev.heed.postgres.kit.Todo;
import dev.heed.sync.remote.Page;
import dev.heed.sync.remote.Read;
import dev.heed.sync.remote.Row;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a read since a cursor brings, and when it must be a full one. */
class CatchUpTest extends Fixture {
  private PostgresTable<Long, Todo> table;
  private String cursor;

  @Test
  void read_bringsEachChangeOnce_whileALongTransactionIsOpen() throws SQLException {
    start(todos());
    Connection slow = connect();
    sql(slow, "BEGIN; SAVEPOINT s; UPDATE todos SET done = true WHERE id = 1; RELEASE s");
    sql("DELETE FROM todos WHERE id = 2; INSERT INTO todos VALUES (3, 'c', false)");

    assertThat(read()).isEqualTo("changes [3] without [2]");
    assertThat(read()).isEqualTo("changes [] without []");
    sql(slow, "COMMIT");
    assertThat(read()).isEqualTo("changes [1] without []");
  }

  @Test
  void transactionsInAnyOrder_leaveAReaderWithTheTable() throws SQLException {
    start(todos());
    sql("DELETE FROM todos");
    Random random = new Random(8);
    List<Connection> writers = List.of(connect(), connect(), connect());
    for (Connection writer : writers) {
      writer.setAutoCommit(false);
    }
    Map<Long, String> seen = new LinkedHashMap<>();
    for (int step = 0; step < 600; step++) {
      int who = random.nextInt(3);
      Connection writer = writers.get(who);
      int id = who * 10 + random.nextInt(4);
      switch (random.nextInt(8)) {
        case 0, 1 -> writer.commit();
        case 2 -> writer.rollback();
        case 3 -> sql(writer, "DELETE FROM todos WHERE id = " + id);
        case 4, 5 ->
            sql(
                writer,
                "INSERT INTO todos VALUES (%d, '%d', false)".formatted(id, step)
                    + " ON CONFLICT (id) DO UPDATE SET title = excluded.title");
        default -> {
          Page<Long, Todo> page = page();
          assertThat(page.full()).isFalse();
          page.deleted().forEach(seen::remove);
          page.rows().forEach(row -> seen.put(row.key(), row.key() + "|" + row.value().title()));
          assertThat(seen.values())
              .containsExactlyInAnyOrderElementsOf(sql("SELECT id, title FROM todos"));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "TRUNCATE todos; INSERT INTO todos VALUES (1, 'A', false), (2, 'B', false)",
        "ALTER TABLE todos ALTER title TYPE text USING upper(title)",
        "ALTER TABLE todos DISABLE TRIGGER USER; UPDATE todos SET title = upper(title);"
            + " ALTER TABLE todos ENABLE TRIGGER USER",
        "ALTER TABLE todos DROP title, ADD title text DEFAULT 'new'",
        "ALTER TABLE todos RENAME title TO old; ALTER TABLE todos ADD title text",
        "ALTER TABLE todos RENAME id TO n; UPDATE todos SET done = true; ALTER TABLE todos RENAME n TO id",
        "UPDATE todos SET done = true; TRUNCATE heed_changes"
      })
  void changeThatTheLogMisses_leadsToAFullRead(String change) {
    start(todos());
    sql(change);

    assertThat(read()).isEqualTo("all [1, 2] without []");
    assertThat(read()).isEqualTo("changes [] without []");
  }

  @Test
  void columnThatTheModelLacks_comesAndGoesWithoutAFullRead() {
    start(todos());
    sql("ALTER TABLE todos ADD more int DEFAULT 1; ALTER TABLE todos DROP more; ANALYZE todos");

    assertThat(read()).isEqualTo("changes [] without []");
  }

  @Test
  void whileTheTriggerIsOff_everyChangeLeadsToAFullRead() {
    start(todos());
    sql("ALTER TABLE todos DISABLE TRIGGER USER");
    read();
    sql("DELETE FROM todos WHERE id = 1");

    assertThat(read()).isEqualTo("all [2] without []");
  }

  @Test
  void labelThatWasRenamed_reachesTheRows() {
    sql("CREATE TYPE word AS ENUM ('a', 'b')");
    sql("CREATE TABLE todos (id bigint PRIMARY KEY, title word, done bool)");
    todos(source).setUp();
    start(todos(source));
    var rows = noTodos();
    var sync = manual(rows, table);

    sql("ALTER TYPE word RENAME VALUE 'a' TO 'z'");
    join(sync.sync());

    assertThat(rows.byKey(1L).title().get()).isEqualTo("z");
  }

  @Test
  void keyThatChangesType_isStillLogged_byASessionThatWroteBefore() {
    start(todos());
    sql("ALTER TABLE todos ALTER id TYPE int");
    read();

    sql("DELETE FROM todos WHERE id = 1; INSERT INTO todos VALUES (3, 'c', false)");
    sql("UPDATE todos SET id = 4 WHERE id = 2");

    assertThat(page().deleted()).containsExactlyInAnyOrder(1L, 2L);
    sql("TRUNCATE todos");
    assertThat(read()).isEqualTo("all [] without []");
  }

  @ParameterizedTest
  @ValueSource(strings = {"heed_changes", "heed_tables", "heed_writes"})
  void tableOfHeedsThatWasDropped_failsNoOtherWriter_andIsMadeAgain(String own) {
    start(todos());
    sql("DROP TABLE " + own);
    sql("DELETE FROM todos WHERE id = 1");
    cursor = own.equals("heed_writes") ? null : cursor;
    assertThatThrownBy(this::read).hasMessageContaining("Call setUp()");

    table.setUp();

    assertThat(read()).isEqualTo("all [2] without []");
    sql("DELETE FROM todos");
    assertThat(read()).isEqualTo("changes [] without [2]");
  }

  @Test
  void schemaThatWasRenamed_failsNoOtherWriter() {
    start(todos());
    sql("ALTER SCHEMA %1$s RENAME TO %1$s_old".formatted(schema));

    assertThat(sql("DELETE FROM %s_old.todos RETURNING id".formatted(schema))).hasSize(2);
  }

  @Test
  void tableThatWasMadeAgain_isReadInFull_onceItIsSetUp() {
    start(todos());
    sql("DROP TABLE todos; CREATE TABLE todos (id int PRIMARY KEY, title text, done boolean)");
    sql("INSERT INTO todos VALUES (7, 'g', false)");
    assertThatThrownBy(this::read).hasMessageContaining("Call setUp()");

    table.setUp();

    assertThat(read()).isEqualTo("all [7] without []");
  }

  @Test
  void writeOfAReplicationSession_isLogged() {
    start(todos());
    sql("SET session_replication_role = replica; DELETE FROM todos WHERE id = 1");

    assertThat(read()).isEqualTo("changes [] without [1]");
  }

  @Test
  void partitions_areFollowed() {
    sql(
        """
        CREATE TABLE todos (id bigint PRIMARY KEY, title text, done bool) PARTITION BY RANGE (id);
        CREATE TABLE low PARTITION OF todos FOR VALUES FROM (0) TO (10);
        CREATE TABLE high PARTITION OF todos FOR VALUES FROM (10) TO (20)
        """);
    todos(source).setUp();
    start(todos(source));

    sql("UPDATE todos SET id = 11 WHERE id = 1");
    assertThat(read()).isEqualTo("changes [11] without [1]");
    sql("ALTER TABLE high DISABLE TRIGGER USER; ALTER TABLE high ENABLE TRIGGER USER");
    assertThat(read()).isEqualTo("all [2, 11] without []");
    sql("TRUNCATE low");
    assertThat(read()).isEqualTo("all [11] without []");
    sql("ALTER TABLE todos DETACH PARTITION high");
    assertThat(read()).isEqualTo("all [] without []");

    var rows = noTodos();
    var sync = manual(rows, table);
    rows.add(new Todo(3, "c", false));
    join(sync.sync());
    rows.byKey(3L).done().toggle();
    join(sync.sync());
    assertThat(sql("SELECT * FROM low")).containsExactly("3|c|t");
  }

  @Test
  void cursorFromBeforeThePruning_leadsToAFullRead() {
    start(todos());
    sql("DELETE FROM todos WHERE id = 1");
    sql("UPDATE heed_changes SET at = now() - interval '31 days' WHERE key = '1'");
    sql("INSERT INTO heed_writes VALUES (gen_random_uuid(), 'old', now() - interval '31 days')");
    sql("INSERT INTO heed_writes VALUES (gen_random_uuid(), 'new', now() - interval '29 days')");

    join(todos(source).list(new Read("", null, null)));

    assertThat(sql("SELECT key FROM heed_changes")).containsExactly("2");
    assertThat(sql("SELECT key FROM heed_writes")).containsExactly("new");
    assertThat(read()).isEqualTo("all [2] without []");
    assertThat(read()).isEqualTo("changes [] without []");
  }

  record Titled(String title) {}

  @Test
  void cursorOfAnotherModelOrRemote_leadsToAFullRead() {
    start(todos());
    var narrower = PostgresTable.of(source, "todos", Long.class, Titled.class, options);

    assertThat(join(narrower.list(new Read("", cursor, null))).full()).isTrue();
    assertThat(join(table.list(new Read("", "17", null))).full()).isTrue();
    assertThat(join(table.list(new Read("", "two words", null))).full()).isTrue();
    assertThat(join(todos(source).list(new Read("", cursor, null))).full()).isFalse();
  }

  private void start(PostgresTable<Long, Todo> made) {
    table = made;
    sql("INSERT INTO todos VALUES (1, 'a', false), (2, 'b', false)");
    assertThat(read()).isEqualTo("all [1, 2] without []");
  }

  private Page<Long, Todo> page() {
    Page<Long, Todo> page = join(table.list(new Read("", cursor, null)));
    cursor = page.cursor();
    return page;
  }

  private String read() {
    Page<Long, Todo> page = page();
    return "%s %s without %s"
        .formatted(
            page.full() ? "all" : "changes",
            page.rows().stream().map(Row::key).sorted().toList(),
            page.deleted());
  }
}
