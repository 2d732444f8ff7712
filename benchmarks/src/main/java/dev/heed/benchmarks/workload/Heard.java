package dev.heed.benchmarks.workload;

import dev.heed.benchmarks.model.ObservableTable;
import dev.heed.benchmarks.model.Table;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/**
 * One client writes a number, and the time runs until another's listener has it. With "jdbc" that
 * is an UPDATE whose NOTIFY carries the number, to a thread that does nothing else. With
 * "jdbc-select" that thread selects the number, as it must if the data is private or large.
 */
public abstract class Heard extends Served {
  static final String UPDATE = "UPDATE rows SET count = ? WHERE id = 0";
  private static final int ROWS = 100;

  @Param({"heed", "jdbc", "jdbc-select"})
  public String library = "";

  private final BlockingQueue<Integer> heard = new LinkedBlockingQueue<>();
  private Writer writer = value -> {};
  private int written;
  private volatile boolean ended;

  /** Starts to write a number. */
  interface Writer {
    void write(int value) throws SQLException;
  }

  /** Has a listener call {@link #hear}. */
  abstract Writer heed() throws SQLException;

  @Override
  final void prepare() throws SQLException {
    createRows(ROWS);
    writer =
        switch (library) {
          case "heed" -> heed();
          case "jdbc" -> jdbc(false);
          case "jdbc-select" -> jdbc(true);
          default -> throw Counted.unknown(library);
        };
  }

  @Benchmark
  public void run() throws SQLException, InterruptedException {
    writer.write(++written);
    Integer value = heard.poll(1, TimeUnit.MINUTES);
    if (value == null || value != written) {
      throw new IllegalStateException("Wrote " + written + ", and heard " + value + ".");
    }
  }

  final void hear(int value) {
    heard.add(value);
  }

  /** A client of the table. */
  final ObservableTable client() {
    ObservableTable table = ObservableTable.of(new Table(List.of()));
    rows().setUp();
    closing(load(table, rows()));
    return table;
  }

  /** Runs {@code sql}, with the number as its parameter. */
  final Writer statement(String sql) throws SQLException {
    PreparedStatement statement = closing(closing(pool.getConnection()).prepareStatement(sql));
    return value -> {
      statement.setInt(1, value);
      statement.execute();
    };
  }

  private Writer jdbc(boolean selects) throws SQLException {
    Connection connection = closing(pool.getConnection());
    try (Statement statement = connection.createStatement()) {
      statement.execute("LISTEN bare");
    }
    Thread listener = new Thread(() -> listen(connection, selects));
    listener.start();
    closing(
        () -> {
          ended = true;
          listener.join();
        });
    return statement(UPDATE + " RETURNING pg_notify('bare', count::text)");
  }

  private void listen(Connection connection, boolean selects) {
    try (var select = connection.prepareStatement("SELECT count FROM rows WHERE id = 0")) {
      PGConnection driver = connection.unwrap(PGConnection.class);
      while (!ended) {
        for (PGNotification notification : driver.getNotifications(200)) {
          hear(selects ? count(select) : Integer.parseInt(notification.getParameter()));
        }
      }
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  private static int count(PreparedStatement select) throws SQLException {
    try (ResultSet row = select.executeQuery()) {
      row.next();
      return row.getInt(1);
    }
  }
}
