package dev.heed.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which column holds each field of a row.
 *
 * @param logged whether the table has its trigger and its log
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

  /** The select list that {@link #reader} reads, for a row {@code t} with {@code keyValue}. */
  String select(String keyValue) {
    return key.select(keyValue, spec)
        + ", t.xmin"
        + fields.values().stream()
            .filter(column -> !column.equals(key))
            .map(column -> ", " + column.select("t." + Sql.name(column.name()), spec))
            .collect(Collectors.joining());
  }

  /** How many columns {@link #select} has. */
  int width() {
    return 2 + (int) fields.values().stream().filter(column -> !column.equals(key)).count();
  }

  /** For the rows of one result. */
  Sql.RowReader<Fetched> reader() {
    return new Reader(key, List.copyOf(fields.values()));
  }

  boolean mayWrite(Column column) {
    return column.number() != key.number()
        && !column.generated()
        && !spec.serverColumns().contains(column.name());
  }

  /**
   * A row as it was selected. The key and each value are a Long, or text in UTF-8.
   *
   * @param version the id of the transaction that wrote it; null if there is no such row
   * @param values one for each field, and null for NULL
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Fetched(Object key, @Nullable String version, @Nullable Object[] values) {
    static Fetched ofKey(String key) {
      return new Fetched(key.getBytes(UTF_8), "", new Object[0]);
    }

    String keyText() {
      return key instanceof byte[] text ? new String(text, UTF_8) : key.toString();
    }
  }

  private static final class Reader implements Sql.RowReader<Fetched> {
    private final boolean isKeyWhole;
    private final int keyField;
    private final boolean[] isWhole;
    private byte @Nullable [] writer;
    private @Nullable String version;

    Reader(Column key, List<Column> columns) {
      isKeyWhole = key.isWhole();
      keyField = columns.indexOf(key);
      isWhole = new boolean[columns.size()];
      for (int i = 0; i < isWhole.length; i++) {
        isWhole[i] = columns.get(i).isWhole();
      }
    }

    @Override
    public Fetched read(ResultSet row) throws SQLException {
      Object key = Objects.requireNonNull(value(row, 1, isKeyWhole));
      // Rows of one transaction lie together, and can share their version.
      byte[] next = row.getBytes(2);
      if (!Arrays.equals(next, writer)) {
        writer = next;
        version = next == null ? null : new String(next, UTF_8);
      }
      @Nullable Object[] values = new Object[isWhole.length];
      int column = 3;
      for (int i = 0; i < values.length; i++) {
        values[i] = i == keyField ? key : value(row, column++, isWhole[i]);
      }
      return new Fetched(key, version, values);
    }

    private static @Nullable Object value(ResultSet row, int column, boolean isWhole)
        throws SQLException {
      if (!isWhole) {
        return row.getBytes(column);
      }
      long number = row.getLong(column);
      return row.wasNull() ? null : number;
    }
  }
}
