package dev.heed.sqlite;

import dev.heed.persist.spi.RowStore;
import dev.heed.persist.spi.Stored;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The SQL for the rows of one name, inside one transaction. */
final class Rows {
  private static final String OF_NAME =
      "collection IN (SELECT id FROM heed_collections WHERE name = ?)";

  private final Session session;
  private final String name;

  Rows(Session session, String name) {
    this.session = session;
    this.name = name;
  }

  long bytes() throws SQLException {
    return session.number(
        "SELECT total(octet_length(value) + 1) FROM heed_rows WHERE " + OF_NAME, name);
  }

  Map<String, Stored.Rows> read() throws SQLException {
    Map<String, Stored.Rows> tables = new LinkedHashMap<>();
    for (Map.Entry<String, Long> table : tables()) {
      // One result, since each call into the driver costs more than parsing a row does. SQLite
      // keeps the order of the subquery, and needs no sorting for it, as it would for an ORDER BY
      // inside group_concat.
      Stored.Rows rows =
          session.first(
              row -> new Stored.Rows(row.getInt(1), row.getBytes(2)),
              """
              SELECT count(*), group_concat(value)
              FROM (SELECT value FROM heed_rows WHERE collection = ? ORDER BY position)""",
              table.getValue());
      if (rows != null && rows.count() > 0) {
        tables.put(table.getKey(), rows);
      }
    }
    return tables;
  }

  void add(String table, List<RowStore.Row> rows) throws SQLException {
    long collection = collection(table);
    int index = 0;
    for (RowStore.Row row : rows) {
      if (!insert(collection, Positions.at(index++), row)) {
        throw new SQLException("Two rows of " + table + " have the key " + row.key() + " in JSON");
      }
    }
  }

  /** False if the edit does not fit what is stored. */
  boolean apply(RowStore.Edit edit) throws SQLException {
    long collection = collection(edit.table());
    if (edit instanceof RowStore.Insert insert) {
      return insertAfter(collection, insert.after(), insert.row());
    } else if (edit instanceof RowStore.Update update) {
      String sql = "UPDATE heed_rows SET value = CAST(? AS TEXT) WHERE collection = ? AND key = ?";
      return session.update(sql, update.row().value(), collection, update.row().key()) == 1;
    } else if (edit instanceof RowStore.Remove remove) {
      String sql = "DELETE FROM heed_rows WHERE collection = ? AND key = ?";
      return session.update(sql, collection, remove.key()) == 1;
    }
    session.update("DELETE FROM heed_rows WHERE collection = ?", collection);
    return true;
  }

  void copyTo(String other) throws SQLException {
    Rows copy = new Rows(session, other);
    for (Map.Entry<String, Long> table : tables()) {
      session.update(
          """
          INSERT INTO heed_rows (collection, position, value, key)
          SELECT ?, position, value, key FROM heed_rows WHERE collection = ?""",
          copy.collection(table.getKey()),
          table.getValue());
    }
  }

  void clear() throws SQLException {
    session.update("DELETE FROM heed_rows WHERE " + OF_NAME, name);
    session.update("DELETE FROM heed_collections WHERE name = ?", name);
  }

  private boolean insertAfter(long collection, @Nullable String after, RowStore.Row row)
      throws SQLException {
    byte[] low = new byte[0];
    if (after != null) {
      String sql = "SELECT position FROM heed_rows WHERE collection = ? AND key = ?";
      low = session.first(found -> found.getBytes(1), sql, collection, after);
      if (low == null) {
        return false;
      }
    }
    byte[] high =
        session.first(
            found -> found.getBytes(1),
            """
            SELECT position FROM heed_rows WHERE collection = ? AND position > ?
            ORDER BY position LIMIT 1""",
            collection,
            low);
    return insert(collection, Positions.between(low, high), row);
  }

  private boolean insert(long collection, byte[] position, RowStore.Row row) throws SQLException {
    String sql =
        """
        INSERT INTO heed_rows (collection, position, value, key) VALUES (?, ?, CAST(? AS TEXT), ?)
        ON CONFLICT DO NOTHING""";
    return session.update(sql, collection, position, row.value(), row.key()) == 1;
  }

  private List<Map.Entry<String, Long>> tables() throws SQLException {
    return session.all(
        row -> Map.entry(row.getString(1), row.getLong(2)),
        "SELECT path, id FROM heed_collections WHERE name = ?",
        name);
  }

  private long collection(String table) throws SQLException {
    String sql = "SELECT id FROM heed_collections WHERE name = ? AND path = ?";
    Long id = session.first(row -> row.getLong(1), sql, name, table);
    return id != null
        ? id
        : session.number(
            "INSERT INTO heed_collections (name, path) VALUES (?, ?) RETURNING id", name, table);
  }
}
