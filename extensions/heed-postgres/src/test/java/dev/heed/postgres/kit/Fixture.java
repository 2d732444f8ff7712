package dev.heed.postgres.kit;

import static java.util.concurrent.TimeUnit.SECONDS;

import com.zaxxer.hikari.HikariConfig;
import com.zaxxer.hikari.HikariDataSource;
import dev.heed.Heed;
import dev.heed.ObservableKeyedArray;
import dev.heed.persist.MemoryStorage;
import dev.heed.postgres.PostgresOptions;
import dev.heed.postgres.PostgresTable;
import dev.heed.postgres.SharedDocument;
import dev.heed.sync.CollectionSync;
import dev.heed.sync.Report;
import dev.heed.sync.Sync;
import dev.heed.sync.SyncOptions;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a schema of its own, and a connection that stands for another program. */
public abstract class Fixture {
  public static final Duration FIRST_RETRY = Duration.ofMillis(5);
  public static final Duration LONGEST_RETRY = Duration.ofMillis(100);
  private static final AtomicInteger SCHEMAS = new AtomicInteger();

  protected final String schema = "s" + SCHEMAS.incrementAndGet();
  protected final PostgresOptions options =
      PostgresOptions.defaults().schema(schema).backoff(FIRST_RETRY, LONGEST_RETRY);
  protected final List<Report<?>> reports = new CopyOnWriteArrayList<>();
  protected DataSource source;
  private final Deque<AutoCloseable> opened = new ArrayDeque<>();
  private Connection other;

  @BeforeEach
  final void createSchema() {
    source = pool(Postgres.source(Postgres.port(), schema));
    sql("CREATE SCHEMA " + schema);
  }

  @AfterEach
  final void closeAll() throws Exception {
    while (!opened.isEmpty()) {
      opened.pop().close();
    }
  }

  protected final <C extends AutoCloseable> C closing(C resource) {
    opened.push(resource);
    return resource;
  }

  protected final HikariDataSource pool(DataSource plain) {
    return closing(poolOf(plain));
  }

  public static HikariDataSource poolOf(DataSource plain) {
    HikariConfig config = new HikariConfig();
    config.setDataSource(plain);
    config.setMinimumIdle(0);
    config.setInitializationFailTimeout(-1);
    config.setConnectionTimeout(1000);
    return new HikariDataSource(config);
  }

  /** A new connection, with this test's schema on its path. */
  protected final Connection connect() throws SQLException {
    Connection connection = closing(Postgres.source(Postgres.port(), "other").getConnection());
    sql(connection, "SET search_path = " + schema + "; SET TimeZone = 'UTC'");
    return connection;
  }

  /** Runs SQL as another program, and returns each row with "|" between its columns. */
  protected final List<String> sql(String sql) {
    try {
      other = other != null && other.isValid(10) ? other : connect();
      return sql(other, sql);
    } catch (SQLException e) {
      throw new AssertionError(e);
    }
  }

  protected static List<String> sql(Connection connection, String sql) throws SQLException {
    List<String> rows = new ArrayList<>();
    try (Statement statement = connection.createStatement()) {
      ResultSet result = statement.execute(sql) ? statement.getResultSet() : null;
      while (result != null && result.next()) {
        List<String> columns = new ArrayList<>();
        for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
          columns.add(result.getString(i));
        }
        rows.add(String.join("|", columns));
      }
    }
    return rows;
  }

  /** A role that may use the schema, and has {@code grants}. */
  protected final DataSource role(String... grants) {
    String role = schema + "_role";
    sql("CREATE ROLE %s LOGIN; GRANT USAGE ON SCHEMA %s TO %s".formatted(role, schema, role));
    for (String grant : grants) {
      sql("GRANT " + grant + " TO " + role);
    }
    var plain = Postgres.source(Postgres.port(), role);
    plain.setUser(role);
    return plain;
  }

  /** Creates and sets up the table "todos". */
  protected final PostgresTable<Long, Todo> todos() {
    sql("CREATE TABLE todos (id bigint PRIMARY KEY, title text NOT NULL, done boolean NOT NULL)");
    PostgresTable<Long, Todo> table = todos(source);
    table.setUp();
    return table;
  }

  protected final PostgresTable<Long, Todo> todos(DataSource from) {
    return PostgresTable.of(from, "todos", Long.class, Todo.class, options);
  }

  protected static ObservableKeyedArray<Long, Todo, ObservableTodo> noTodos() {
    return Heed.list(List.of(), ObservableTodo.TYPE);
  }

  protected final <T> SyncOptions<T, T> syncOptions() {
    return SyncOptions.<T>defaults()
        .rollBackRefused()
        .backoff(FIRST_RETRY, LONGEST_RETRY)
        .onReport(reports::add);
  }

  /** Opens a sync that hears notifications, and waits for its first read. */
  protected final <K, T> CollectionSync<K> live(
      ObservableKeyedArray<K, T, ?> rows, PostgresTable<K, T> table) {
    return open(rows, table, syncOptions());
  }

  /** The same for one that calls only when it is told to. */
  protected final <K, T> CollectionSync<K> manual(
      ObservableKeyedArray<K, T, ?> rows, PostgresTable<K, T> table) {
    return open(rows, table, this.<T>syncOptions().manual());
  }

  protected final SharedDocument<ObservableBoard> share(ObservableBoard board, DataSource from) {
    return closing(SharedDocument.open(board, from, "board", options));
  }

  protected static ObservableBoard emptyBoard() {
    return ObservableBoard.of(Board.EMPTY);
  }

  public static void await(BooleanSupplier condition) {
    join(Heed.when(condition));
  }

  /** For what is not observable, such as the server's state. Each test of it is a round trip. */
  protected static void poll(BooleanSupplier condition) {
    long deadline = System.nanoTime() + SECONDS.toNanos(60);
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - deadline > 0) {
        throw new AssertionError("The condition never held.");
      }
    }
  }

  /** Throws what the future failed with. */
  public static <V> V join(CompletableFuture<V> future) {
    try {
      return future.get(60, SECONDS);
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } catch (InterruptedException | TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  private <K, T> CollectionSync<K> open(
      ObservableKeyedArray<K, T, ?> rows, PostgresTable<K, T> table, SyncOptions<T, T> how) {
    CollectionSync<K> sync = closing(Sync.open(rows, table, MemoryStorage.create(), "rows", how));
    join(sync.sync());
    return sync;
  }
}
