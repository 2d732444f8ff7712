package dev.heed.sqlite;

import dev.heed.persist.PersistenceException;
import dev.heed.persist.UnreadableDataException;
import dev.heed.persist.spi.RowStore;
import dev.heed.persist.spi.Stored;
import java.io.IOException;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;

/** One name in a {@link Database}. Each call is one transaction. */
final class SqliteStore implements RowStore {
  /** The only layout of the tables so far. */
  private static final int FORMAT = 1;

  private final Database database;
  private final String name;

  /** Whether the last read found the file itself damaged, and not just this name's JSON. */
  private boolean damaged;

  private boolean closed;

  private record Header(int format, int version, long bytes) {}

  SqliteStore(Database database, String name) {
    this.database = database;
    this.name = name;
  }

  @Override
  public String place() {
    return "\"" + name + "\" in " + database.file;
  }

  @Override
  public @Nullable Stored read(int maxBytes) {
    try {
      damaged = false;
      return database
          .transact(session -> Optional.ofNullable(read(session, maxBytes)))
          .orElse(null);
    } catch (SQLException e) {
      damaged =
          e.getErrorCode() == SQLiteErrorCode.SQLITE_CORRUPT.code
              || e.getErrorCode() == SQLiteErrorCode.SQLITE_NOTADB.code;
      throw damaged
          ? new UnreadableDataException("Cannot load " + place() + ": " + e.getMessage(), e)
          : failure("load", e);
    } catch (IOException e) {
      throw failure("load", e);
    }
  }

  private @Nullable Stored read(Session session, int maxBytes) throws SQLException {
    Header header =
        session.first(
            row -> new Header(row.getInt(1), row.getInt(2), row.getLong(3)),
            "SELECT format, version, octet_length(value) FROM heed_values WHERE name = ?",
            name);
    if (header == null) {
      return null;
    }
    if (header.format() > FORMAT) {
      throw new PersistenceException(
          "Cannot load %s: it has format %d, newer than this library's %d. Use a newer program."
              .formatted(place(), header.format(), FORMAT));
    }
    Rows rows = new Rows(session, name);
    // Adding up the rows takes a second pass over them, which a file within the limit can skip.
    if (session.number("PRAGMA page_count") * session.number("PRAGMA page_size") > maxBytes) {
      long bytes = header.bytes() + rows.bytes();
      if (bytes > maxBytes) {
        throw new PersistenceException(
            "Cannot load %s: its %d bytes are over the limit of %d. Raise maxBytes."
                .formatted(place(), bytes, maxBytes));
      }
    }
    byte[] value =
        session.first(row -> row.getBytes(1), "SELECT value FROM heed_values WHERE name = ?", name);
    return new Stored(
        header.version(), Objects.requireNonNullElse(value, new byte[0]), rows.read());
  }

  @Override
  public void write(int version, byte[] value, Map<String, List<Row>> tables) {
    transact(
        "save",
        session -> {
          Rows rows = new Rows(session, name);
          rows.clear();
          for (Map.Entry<String, List<Row>> table : tables.entrySet()) {
            rows.add(table.getKey(), table.getValue());
          }
          return session.update(
              "REPLACE INTO heed_values (name, format, version, value) VALUES (?, ?, ?, ?)",
              name,
              FORMAT,
              version,
              value);
        });
  }

  @Override
  public boolean patch(byte @Nullable [] value, List<Edit> edits) {
    return transact(
        "save",
        session -> {
          if (!exists(session, name)) {
            return false;
          }
          session.update("SAVEPOINT patch");
          Rows rows = new Rows(session, name);
          for (Edit edit : edits) {
            if (!rows.apply(edit)) {
              session.update("ROLLBACK TO patch");
              return false;
            }
          }
          if (value != null) {
            session.update("UPDATE heed_values SET value = ? WHERE name = ?", value, name);
          }
          return true;
        });
  }

  @Override
  public boolean wasDeleted() {
    return transact("save", session -> !exists(session, name));
  }

  @Override
  public String backUp(String reason) {
    return transact(
        "back up",
        session -> {
          for (int number = 1; ; number++) {
            String copy = name + "." + reason + "-" + number + ".bak";
            if (!exists(session, copy)) {
              session.update(
                  """
                  INSERT INTO heed_values (name, format, version, value)
                  SELECT ?, format, version, value FROM heed_values WHERE name = ?""",
                  copy,
                  name);
              new Rows(session, name).copyTo(copy);
              return copy;
            }
          }
        });
  }

  @Override
  public void clear() {
    transact(
        "clear",
        session -> {
          new Rows(session, name).clear();
          return session.update("DELETE FROM heed_values WHERE name = ?", name);
        });
    try {
      database.checkpoint();
    } catch (SQLException e) {
      throw failure("clear", e);
    }
  }

  @Override
  public String setAside() {
    try {
      return damaged ? database.setAside().toString() : RowStore.super.setAside();
    } catch (SQLException | IOException e) {
      throw failure("set aside", e);
    }
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      try {
        database.release(name);
      } catch (SQLException | IOException e) {
        throw failure("close", e);
      }
    }
  }

  private static boolean exists(Session session, String name) throws SQLException {
    return session.number("SELECT count(*) FROM heed_values WHERE name = ?", name) > 0;
  }

  private <R> R transact(String action, Database.Work<R> work) {
    try {
      return database.transact(work);
    } catch (SQLException | IOException e) {
      throw failure(action, e);
    }
  }

  private PersistenceException failure(String action, Exception cause) {
    Object why = cause instanceof SQLException ? cause.getMessage() : cause;
    return new PersistenceException("Cannot " + action + " " + place() + ": " + why, cause);
  }
}
