package dev.heed.postgres;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The proof that a write to a table was applied, which commits with it. A resend waits at the
 * primary key for an attempt that is still under way, so the two cannot both go through.
 */
record Receipt(Connection connection, TableSpec spec, String id, boolean isRepeat) {
  static Receipt claim(Connection connection, TableSpec spec, String id) throws SQLException {
    try {
      List<Integer> format =
          Sql.query(
              connection,
              "SELECT format FROM " + spec.own("heed_tables") + " WHERE id = ?",
              row -> row.getInt(1),
              spec.id());
      format.forEach(found -> TableSetup.requireFormat(found, spec));
      String insert = " (id) VALUES (?::uuid) ON CONFLICT DO NOTHING";
      int added = Sql.update(connection, "INSERT INTO " + spec.own("heed_writes") + insert, id);
      return new Receipt(connection, spec, id, added == 0);
    } catch (SQLException e) {
      if (Failures.isDenied(e)) {
        throw Catalog.misfit(
            spec, "grant this role the use of heed_tables, heed_changes and heed_writes.");
      }
      throw e;
    }
  }

  /** Keeps the key that the server gave a new row. */
  void note(String key) throws SQLException {
    Sql.update(
        connection,
        "UPDATE " + spec.own("heed_writes") + " SET key = ? WHERE id = ?::uuid",
        key,
        id);
  }

  /** What {@link #note} was given. */
  @Nullable String key() throws SQLException {
    String sql = "SELECT key FROM " + spec.own("heed_writes") + " WHERE id = ?::uuid";
    return Sql.query(connection, sql, row -> row.getString(1), id).get(0);
  }
}
