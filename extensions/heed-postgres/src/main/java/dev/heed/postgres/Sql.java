package dev.heed.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;

/** Writes names into SQL, and runs statements with bound values. */
final class Sql {
  private static final int LONGEST_NAME = 63;

  private Sql() {}

  /** Reads the current row of a result. */
  interface RowReader<V> {
    V read(ResultSet row) throws SQLException;
  }

  /** Refuses a name that the server would cut short, or the driver would alter. */
  static String requireName(String name, String what) {
    return requireText(name, what, LONGEST_NAME);
  }

  static String requireText(String text, String what, int mostBytes) {
    Objects.requireNonNull(text, what);
    if (text.isEmpty()
        || text.indexOf(0) >= 0
        || !UTF_8.newEncoder().canEncode(text)
        || text.getBytes(UTF_8).length > mostBytes) {
      throw new IllegalArgumentException(
          "Cannot use \"%s\" as the %s. Pass 1 to %d bytes of Unicode text without NUL."
              .formatted(text, what, mostBytes));
    }
    return text;
  }

  static String name(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  /** For the set-up script, which can bind nothing. It holds whatever the server's settings. */
  static String literal(String text) {
    return (text.contains("\\") ? "E'" : "'") + text.replace("\\", "\\\\").replace("'", "''") + "'";
  }

  /** Quotes code with a tag that it does not contain. */
  static String block(String tag, String code) {
    return code.contains("$" + tag)
        ? block(tag + "_", code)
        : "$" + tag + "$" + code + "$" + tag + "$";
  }

  /** Sixteen hex digits that stand for {@code parts}. */
  static String hash(String... parts) {
    try {
      byte[] text = String.join("\0", parts).getBytes(UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text), 0, 8);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }

  /** Returns how many rows it changed. */
  static int update(Connection connection, String sql, Object... values) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      return bind(statement, values).executeUpdate();
    }
  }

  static <V> List<V> query(Connection connection, String sql, RowReader<V> reader, Object... values)
      throws SQLException {
    List<V> result = new ArrayList<>();
    each(connection, sql, row -> result.add(reader.read(row)), values);
    return result;
  }

  static void each(Connection connection, String sql, RowReader<?> reader, Object... values)
      throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(sql);
        ResultSet rows = bind(statement, values).executeQuery()) {
      while (rows.next()) {
        reader.read(rows);
      }
    }
  }

  private static PreparedStatement bind(PreparedStatement statement, Object... values)
      throws SQLException {
    for (int i = 0; i < values.length; i++) {
      statement.setObject(i + 1, values[i]);
    }
    return statement;
  }
}
