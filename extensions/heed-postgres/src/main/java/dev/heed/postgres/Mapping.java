package dev.heed.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Which column holds each field of a row.
 *
 * @param logged whether the table has its trigger
 */
record Mapping(
    TableSpec spec,
    long oid,
    boolean partitioned,
    boolean logged,
    Column key,
    Map<String, Column> fields) {
  /** The key of the row {@code t}, for SQL. */
  String keyColumn() {
    return "t." + Sql.name(key.name());
  }

  /** The select list that {@link #record} reads, for a row {@code t} with {@code keyValue}. */
  String select(String keyValue) {
    return key.select(keyValue, spec)
        + ", t.xmin::text"
        + fields.values().stream()
            .map(column -> ", " + column.select("t." + Sql.name(column.name()), spec))
            .collect(Collectors.joining());
  }

  Fetched record(ResultSet row) throws SQLException {
    byte[][] values = new byte[fields.size()][];
    for (int i = 0; i < values.length; i++) {
      values[i] = row.getBytes(i + 3);
    }
    return new Fetched(row.getBytes(1), row.getString(2), values);
  }

  boolean mayWrite(Column column) {
    return !column.equals(key)
        && !column.generated()
        && !spec.serverColumns().contains(column.name());
  }

  /**
   * A row as it was selected, in UTF-8.
   *
   * @param version the id of the transaction that wrote it; null if there is no such row
   * @param values one for each field, and null for NULL
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Fetched(byte[] key, String version, byte[][] values) {
    static Fetched ofKey(String key) {
      return new Fetched(key.getBytes(UTF_8), "", new byte[0][]);
    }
  }
}
