package dev.heed.postgres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.heed.Heed;
import dev.heed.annotation.Key;
import dev.heed.annotation.Observable;
import dev.heed.postgres.kit.Fixture;
import dev.heed.postgres.kit.Todo;
import dev.heed.sync.remote.Read;
import dev.heed.sync.remote.RemoteException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SetUpTest extends Fixture {
  private static final String TODOS =
      "CREATE TABLE todos (id bigint PRIMARY KEY, title text, done bool)";

  @Test
  void sqlText_setsUpAsTheCallDoes_andASecondRunChangesNothing() {
    sql(TODOS + "; INSERT INTO todos VALUES (1, 'milk', false)");
    var table = todos(source);
    assertThatThrownBy(() -> manual(noTodos(), table)).hasMessageContaining("Call setUp()");

    sql(table.setupSql());
    String cursor = join(table.list(new Read("", null, null))).cursor();
    sql(table.setupSql());
    todos(role("SELECT ON todos, heed_tables")).setUp();

    assertThat(join(table.list(new Read("", cursor, null))).full()).isFalse();
    assertThat(sql("SELECT * FROM todos")).containsExactly("1|milk|f");
  }

  @Test
  void manyProgramsThatStartAtOnce_allSetUp() {
    sql(TODOS);
    List<CompletableFuture<Void>> starts = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Runnable start =
          () -> {
            todos(source).setUp();
            SharedDocument.open(emptyBoard(), source, "board", options).close();
          };
      starts.add(CompletableFuture.runAsync(start, task -> new Thread(task).start()));
    }
    starts.forEach(Fixture::join);

    assertThat(sql("SELECT name FROM heed_tables UNION ALL SELECT name FROM heed_documents"))
        .containsExactly("todos", "board");
  }

  @Test
  void otherPrograms_needNoNewRights() throws SQLException {
    var rows = noTodos();
    live(rows, todos());

    sql(
        closing(role("INSERT ON todos").getConnection()),
        "INSERT INTO " + schema + ".todos VALUES (1, 'a', true)");

    await(() -> rows.containsKey(1L));
  }

  @Test
  void roleThatOnlyReads_follows_andItsEditsAreHeld() {
    todos();
    var rows = noTodos();
    var sync = live(rows, todos(role("SELECT ON todos, heed_tables, heed_changes")));
    sql("INSERT INTO todos VALUES (1, 'milk', false)");
    await(() -> rows.containsKey(1L));

    rows.byKey(1L).done().toggle();

    await(() -> sync.isHeld(1L));
  }

  @Test
  void keyColumnThatIsNotThere_failsTheSql_andNotLaterWrites() {
    sql(TODOS);

    assertThatThrownBy(() -> sql(todos(source).keyColumn("uid").setupSql()))
        .hasMessageContaining("uid");

    assertThat(sql("INSERT INTO todos VALUES (1, 'a', true) RETURNING id")).containsExactly("1");
  }

  @Test
  void ownerWhoMayNotWriteTheLog_failsTheSetUp_andNotLaterWrites() {
    todos();
    DataSource owner = role("CREATE ON SCHEMA " + schema, "ALL ON heed_tables");
    sql(
        "CREATE TABLE more (LIKE todos INCLUDING ALL); ALTER TABLE more OWNER TO "
            + schema
            + "_role");

    assertThatThrownBy(PostgresTable.of(owner, "more", Long.class, Todo.class, options)::setUp)
        .hasMessageContaining("heed_changes");

    assertThat(sql("INSERT INTO more VALUES (1, 'a', true) RETURNING id")).containsExactly("1");
  }

  static Stream<Arguments> misfits() {
    return Stream.of(
        Arguments.of("CREATE TABLE \"Todos\" (id int)", "no such table. Check its case"),
        Arguments.of("CREATE VIEW todos AS SELECT 1 AS id", "no trigger sees all"),
        Arguments.of(TODOS + "; CREATE TABLE more () INHERITS (todos)", "no trigger sees all"),
        Arguments.of("CREATE TABLE todos (uid int PRIMARY KEY)", "Name its key with keyColumn"),
        Arguments.of("CREATE TABLE todos (id int UNIQUE)", "\"id\" is no key"),
        Arguments.of("CREATE TABLE todos (id int, n int, PRIMARY KEY (id, n))", "\"id\" is no key"),
        Arguments.of("CREATE TABLE todos (id int PRIMARY KEY, title text)", "no column \"done\""),
        Arguments.of(
            "CREATE TABLE todos (id int PRIMARY KEY GENERATED ALWAYS AS IDENTITY)",
            "Call serverKeys()"));
  }

  @ParameterizedTest
  @MethodSource("misfits")
  void tableThatDoesNotFit_isNamedWithTheRemedy(String table, String remedy) {
    sql(table);

    assertThatThrownBy(todos(source)::setUp)
        .isInstanceOf(RemoteException.class)
        .hasMessageContainingAll("\"" + schema + "\".\"todos\"", remedy);
  }

  @Test
  void newerFormat_isRefused_andLeftAlone() {
    var table = todos();
    var rows = noTodos();
    var sync = manual(rows, table);
    sql("UPDATE heed_tables SET format = 2");
    rows.add(new Todo(1, "milk", false));

    assertThatThrownBy(() -> join(sync.sync())).hasMessageContaining("Use a newer Heed");
    assertThatThrownBy(table::setUp).hasMessageContaining("Use a newer Heed");
    assertThat(sql("SELECT * FROM todos")).isEmpty();
  }

  private static final String ODD = "a \"b\" 'c'; \\ ? %s {fn x} $heed$ $log$ --é";

  @Observable
  record Odd(@Key @JsonProperty(ODD) String key, String select, int t, int found) {}

  @Test
  void oddNames_stayNames() {
    String quoted = "\"" + ODD.replace("\"", "\"\"") + "\"";
    String table = quoted + "." + quoted;
    sql("CREATE SCHEMA " + quoted);
    sql(
        "CREATE TABLE "
            + table
            + " ("
            + quoted
            + " text PRIMARY KEY, \"select\" text, t int, found int)");
    var odd =
        PostgresTable.of(source, ODD, String.class, Odd.class, options.schema(ODD)).keyColumn(ODD);
    odd.setUp();
    var mine = Heed.list(List.of(), ObservableSetUpTest_Odd.TYPE);
    var theirs = Heed.list(List.of(), ObservableSetUpTest_Odd.TYPE);
    live(mine, odd);
    live(theirs, odd);

    mine.add(new Odd(ODD, ODD, 1, 2));
    await(() -> theirs.containsKey(ODD));
    theirs.byKey(ODD).t().increment();
    await(() -> mine.get().equals(List.of(new Odd(ODD, ODD, 2, 2))));
    mine.clear();
    await(() -> theirs.size() == 0);

    var shared = closing(SharedDocument.open(emptyBoard(), source, ODD, options.schema(ODD)));
    join(shared.run(board -> board.count().increment()));
    assertThat(sql("SELECT name, revision FROM " + quoted + ".heed_documents"))
        .containsExactly(ODD + "|1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "a\0b", "\ud800", "éééééééééééééééééééééééééééééééé"})
  void nameThatTheServerWouldAlter_isRefused(String name) {
    assertThatThrownBy(() -> PostgresTable.of(source, name, Long.class, Todo.class))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("1 to 63 bytes");
  }

  @Test
  void optionsOrTypesThatCannotWork_areRefused() {
    assertThatThrownBy(() -> PostgresTable.of(source, "t", Long.class, String.class))
        .hasMessageContaining("Use a record");
    assertThatThrownBy(
            () ->
                PostgresTable.of(
                    source, "t", Long.class, Todo.class, options.migration(1, it -> it)))
        .hasMessageContaining("alter it in SQL");
    assertThatThrownBy(() -> options.migration(2, it -> it))
        .hasMessageContaining("Add migration 1");
    assertThatThrownBy(() -> options.timeout(Duration.ZERO)).hasMessageContaining("a millisecond");
  }
}
