package dev.heed.benchmarks.workload;

import dev.heed.Subscription;
import dev.heed.benchmarks.model.ObservableTable;
import dev.heed.benchmarks.model.Row;
import dev.heed.benchmarks.model.Table;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.TearDown;

/** Opens a sync and waits for its rows. JDBC selects them into a list of the same records. */
@Fork(
    value = 1,
    jvmArgs = {"-Xms1g", "-Xmx1g"})
public class PostgresLoad extends Served {
  @Param({"heed", "jdbc"})
  public String library = "";

  @Param("100000")
  public int size;

  private List<Row> last = List.of();
  private Subscription sync = () -> {};

  @Override
  void prepare() throws SQLException {
    createRows(size);
    rows().setUp();
  }

  @Benchmark
  public void run() throws SQLException {
    last =
        switch (library) {
          case "heed" -> load();
          case "jdbc" -> select();
          default -> throw Counted.unknown(library);
        };
  }

  /** Closing saves to local storage, which is not timed. */
  @TearDown(Level.Invocation)
  public void check() {
    sync.close();
    if (!last.equals(Row.list(size))) {
      throw new IllegalStateException("The rows that were loaded are not those of the table.");
    }
  }

  private List<Row> load() {
    ObservableTable table = ObservableTable.of(new Table(List.of()));
    sync = load(table, rows());
    return table.rows().get();
  }

  private List<Row> select() throws SQLException {
    try (Connection connection = pool.getConnection();
        PreparedStatement select =
            connection.prepareStatement("SELECT id, title, count FROM rows");
        ResultSet result = select.executeQuery()) {
      List<Row> rows = new ArrayList<>();
      while (result.next()) {
        rows.add(new Row(result.getLong(1), result.getString(2), result.getInt(3)));
      }
      return rows;
    }
  }
}
