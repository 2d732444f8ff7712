package dev.heed.benchmarks.workload;

import com.zaxxer.hikari.HikariDataSource;
import dev.heed.Heed;
import dev.heed.benchmarks.model.ObservableTable;
import dev.heed.benchmarks.model.Row;
import dev.heed.persist.MemoryStorage;
import dev.heed.persist.PersistOptions;
import dev.heed.postgres.PostgresTable;
import dev.heed.sync.Sync;
import dev.heed.sync.SyncOptions;
import dev.heed.sync.SyncStatus;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** A workload on a PostgreSQL of its own, on loopback, whose commits wait for the disk. */
@State(Scope.Thread)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
public abstract class Served extends Defaults {
  /** Local storage is written only on a flush, since the peer has none. */
  private static final SyncOptions<Row, Row> UNSAVED =
      SyncOptions.<Row>defaults()
          .persist(PersistOptions.defaults().scheduler((delay, task) -> () -> {}));

  final HikariDataSource pool = new HikariDataSource();
  private final Deque<AutoCloseable> opened = new ArrayDeque<>();

  abstract void prepare() throws SQLException;

  @Setup
  public final void setUp() throws IOException, SQLException {
    EmbeddedPostgres server =
        closing(
            EmbeddedPostgres.builder()
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setPGStartupWait(Duration.ofMinutes(1))
                .start());
    closing(pool).setDataSource(server.getPostgresDatabase());
    prepare();
    tenure();
  }

  @TearDown
  public final void tearDown() throws Exception {
    while (!opened.isEmpty()) {
      opened.pop().close();
    }
  }

  final <C extends AutoCloseable> C closing(C resource) {
    opened.push(resource);
    return resource;
  }

  /** The table "rows", which holds {@code Row.list(size)}. */
  final void createRows(int size) throws SQLException {
    try (Connection connection = pool.getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute(
          "CREATE TABLE rows (id bigint PRIMARY KEY, title text NOT NULL, count int NOT NULL)");
      statement.execute(
          "INSERT INTO rows SELECT n, 'r' || n, 0 FROM generate_series(0, " + (size - 1) + ") n");
      statement.execute("VACUUM ANALYZE rows");
    }
  }

  final PostgresTable<Long, Row> rows() {
    return PostgresTable.of(pool, "rows", Long.class, Row.class);
  }

  /** Returns once {@code table} holds the rows. */
  final Sync load(ObservableTable table, PostgresTable<Long, Row> remote) {
    Sync sync = Sync.open(table.rows(), remote, MemoryStorage.create(), "rows", UNSAVED);
    Heed.when(sync.status(), SyncStatus::loadedRemotely).join();
    return sync;
  }
}
