package dev.heed.sqlite;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteConfig;

/** A connection to a file that has Heed's tables, with its prepared statements. */
final class Session {
  private static final List<String> SET_UP =
      List.of(
          "PRAGMA journal_mode = WAL",
          "PRAGMA synchronous = FULL",
          "PRAGMA fullfsync = ON",
          "PRAGMA secure_delete = ON",
          """
          CREATE TABLE IF NOT EXISTS heed_values (
            name TEXT PRIMARY KEY, format INTEGER NOT NULL, version INTEGER NOT NULL,
            value BLOB NOT NULL)""",
          """
          CREATE TABLE IF NOT EXISTS heed_collections (
            id INTEGER PRIMARY KEY, name TEXT NOT NULL, path TEXT NOT NULL, UNIQUE (name, path))""",
          """
          CREATE TABLE IF NOT EXISTS heed_rows (
            collection INTEGER NOT NULL, position BLOB NOT NULL, value TEXT NOT NULL,
            key TEXT NOT NULL, PRIMARY KEY (collection, position), UNIQUE (collection, key))
            WITHOUT ROWID""");

  private final Connection connection;
  private final Map<String, PreparedStatement> statements = new HashMap<>();

  /** Reads the current row of a result. */
  interface Reader<R> {
    R read(ResultSet row) throws SQLException;
  }

  private Session(Connection connection) {
    this.connection = connection;
  }

  static Session open(Path file) throws SQLException {
    SQLiteConfig config = new SQLiteConfig();
    config.setGetGeneratedKeys(false);
    // As a URI, since the driver takes a question mark in a plain path for the start of options.
    Connection connection = config.createConnection("jdbc:sqlite:" + file.toUri());
    try (Statement statement = connection.createStatement()) {
      for (String sql : SET_UP) {
        statement.execute(sql);
      }
      return new Session(connection);
    } catch (SQLException e) {
      connection.close();
      throw e;
    }
  }

  /** Returns the number of rows that changed. */
  int update(String sql, Object... arguments) throws SQLException {
    return prepare(sql, arguments).executeUpdate();
  }

  <R> List<R> all(Reader<R> reader, String sql, Object... arguments) throws SQLException {
    try (ResultSet rows = prepare(sql, arguments).executeQuery()) {
      List<R> found = new ArrayList<>();
      while (rows.next()) {
        found.add(reader.read(rows));
      }
      return found;
    }
  }

  <R> @Nullable R first(Reader<R> reader, String sql, Object... arguments) throws SQLException {
    List<R> found = all(reader, sql, arguments);
    return found.isEmpty() ? null : found.get(0);
  }

  /** Of a query that gives one number. */
  long number(String sql, Object... arguments) throws SQLException {
    return all(row -> row.getLong(1), sql, arguments).get(0);
  }

  /**
   * Moves the log into the file and empties it, unless another program is in the midst of reading.
   */
  void checkpoint() throws SQLException {
    number("PRAGMA wal_checkpoint(TRUNCATE)");
  }

  void close() throws SQLException {
    connection.close();
  }

  private PreparedStatement prepare(String sql, Object... arguments) throws SQLException {
    PreparedStatement statement = statements.get(sql);
    if (statement == null) {
      statement = connection.prepareStatement(sql);
      statements.put(sql, statement);
    }
    for (int i = 0; i < arguments.length; i++) {
      statement.setObject(i + 1, arguments[i]);
    }
    return statement;
  }
}
