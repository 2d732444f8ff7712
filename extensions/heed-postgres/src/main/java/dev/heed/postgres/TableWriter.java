package dev.heed.postgres;

import dev.heed.postgres.Mapping.Fetched;
import dev.heed.sync.remote.RemoteException;
import dev.heed.sync.remote.Row;
import dev.heed.sync.remote.Versioned;
import dev.heed.sync.remote.Write;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * One write, inside its transaction. It reads the row back before the commit, so that the answer
 * has what defaults and triggers did, and so that no row is stored that could not be read.
 */
final class TableWriter<K, R> {
  private final Connection connection;
  private final TableSpec spec;
  private final RowJson<K, R> json;
  private final Write<R> write;
  private final Mapping mapping;
  private final Receipt receipt;

  /** The catalogue is read each time, since a precision that is out of date would round a value. */
  TableWriter(Connection connection, TableSpec spec, RowJson<K, R> json, Write<R> write)
      throws SQLException {
    this.connection = connection;
    this.spec = spec;
    this.json = json;
    this.write = write;
    mapping = Catalog.read(connection, spec, json);
    if (!mapping.logged()) {
      throw Catalog.notSetUp(spec);
    }
    receipt = Receipt.claim(connection, spec, write.idempotencyKey());
  }

  Row<K, R> create(K wanted) throws SQLException {
    if (receipt.isRepeat()) {
      String made = receipt.key();
      return repeat(made == null ? wanted : keyOf(made));
    }
    Map<Column, JsonNode> values = writable(json.write(write.value(), mapping, null));
    values
        .entrySet()
        .removeIf(
            it -> it.getValue().isNull() && it.getKey().required() && it.getKey().defaulted());
    if (!spec.serverKeys()) {
      values.put(mapping.key(), json.writeKey(wanted));
    }
    List<String> made =
        Sql.query(connection, insert(values), row -> row.getString(1), bound(values).toArray());
    if (made.isEmpty()) {
      Fetched taken = spec.serverKeys() ? null : find(wanted);
      if (taken != null && !json.read(mapping, taken).key().equals(wanted)) {
        throw refused(wanted, "the table takes that key for one that it has");
      }
      throw taken != null ? conflict(taken) : skipped(wanted);
    }
    if (spec.serverKeys()) {
      receipt.note(made.get(0));
    }
    return readBack(spec.serverKeys() ? keyOf(made.get(0)) : wanted);
  }

  Row<K, R> update(K key) throws SQLException {
    if (receipt.isRepeat()) {
      return repeat(key);
    }
    Fetched stored = requireUnchanged(key);
    JsonNode row = json.write(write.value(), mapping, stored);
    Map<Column, JsonNode> values = writable(row);
    mapping
        .fields()
        .forEach(
            (field, column) -> {
              if (!write.changes().has(field)) {
                values.remove(column);
              }
            });
    if (!values.isEmpty()) {
      String assignments =
          values.keySet().stream()
              .map(column -> Sql.name(column.name()) + " = " + column.parameter())
              .collect(Collectors.joining(", "));
      change("UPDATE " + spec.table() + " t SET " + assignments, bound(values), key, stored);
    }
    return readBack(key);
  }

  K delete(K key) throws SQLException {
    if (!receipt.isRepeat()) {
      change("DELETE FROM " + spec.table() + " t", Stream.of(), key, requireUnchanged(key));
    }
    return key;
  }

  private String insert(Map<Column, JsonNode> values) {
    String columns =
        values.keySet().stream().map(it -> Sql.name(it.name())).collect(Collectors.joining(", "));
    String parameters =
        values.keySet().stream().map(Column::parameter).collect(Collectors.joining(", "));
    return "INSERT INTO %s AS t %s %s RETURNING %s"
        .formatted(
            spec.table(),
            values.isEmpty() ? "DEFAULT VALUES" : "(" + columns + ") VALUES (" + parameters + ")",
            spec.serverKeys() ? "" : "ON CONFLICT (" + Sql.name(spec.key()) + ") DO NOTHING",
            mapping.key().select(mapping.keyColumn(), spec));
  }

  /** Runs an UPDATE or a DELETE on the row, if it is still as {@code stored}. */
  private void change(String command, Stream<Object> values, K key, Fetched stored)
      throws SQLException {
    Object[] all = Stream.concat(values, Stream.of(bound(key), stored.version())).toArray();
    if (Sql.update(connection, command + where() + " AND t.xmin = ?::xid", all) == 0) {
      requireUnchanged(key);
      throw skipped(key);
    }
  }

  private Fetched requireUnchanged(K key) throws SQLException {
    Fetched stored = find(key);
    if (stored == null) {
      throw RemoteException.gone("There is no row " + key + " in " + spec.table() + ".");
    } else if (!Objects.equals(stored.version(), write.version())) {
      throw conflict(stored);
    }
    return stored;
  }

  private Row<K, R> readBack(K key) throws SQLException {
    Fetched stored = find(key);
    Row<K, R> row;
    try {
      row = stored == null ? null : json.read(mapping, stored);
    } catch (RemoteException unreadable) {
      throw RemoteException.refused(
          unreadable.getMessage() + " The write was undone. Check the column's type.", null);
    }
    if (row == null || !row.key().equals(key)) {
      throw refused(key, "the table alters that key, or a policy hides the row once written");
    }
    return row;
  }

  /** The write was applied before. The row may have changed or gone since. */
  private Row<K, R> repeat(K key) throws SQLException {
    Fetched stored = find(key);
    if (stored != null) {
      return json.read(mapping, stored);
    }
    // The sync will take the row to be as it was sent, and may have read past its deletion.
    Sql.update(
        connection,
        "INSERT INTO %s (source, key) VALUES (?, to_jsonb(%s) #>> '{}') "
                .formatted(spec.own("heed_changes"), mapping.key().parameter())
            + TableSetup.RENEW,
        spec.id(),
        bound(key));
    return new Row<>(key, null, null);
  }

  private @Nullable Fetched find(K key) throws SQLException {
    String sql = "SELECT " + mapping.select(mapping.keyColumn()) + " FROM " + spec.table() + " t";
    List<Fetched> found = Sql.query(connection, sql + where(), mapping.reader(), bound(key));
    return found.isEmpty() ? null : found.get(0);
  }

  private String where() {
    return " WHERE " + mapping.keyColumn() + " = " + mapping.key().parameter();
  }

  private Map<Column, JsonNode> writable(JsonNode row) {
    Map<Column, JsonNode> values = new LinkedHashMap<>();
    for (Map.Entry<String, Column> field : mapping.fields().entrySet()) {
      if (mapping.mayWrite(field.getValue())) {
        JsonNode value = row.get(field.getKey());
        values.put(field.getValue(), Objects.requireNonNullElse(value, json.mapper.nullNode()));
      }
    }
    return values;
  }

  private static Stream<Object> bound(Map<Column, JsonNode> values) {
    return values.entrySet().stream().map(it -> it.getKey().bind(it.getValue()));
  }

  private String bound(K key) {
    return mapping.key().bind(json.writeKey(key));
  }

  private K keyOf(String selected) {
    return json.readKeys(mapping, List.of(Fetched.ofKey(selected))).get(0);
  }

  private RemoteException conflict(Fetched stored) {
    Row<K, R> row = json.read(mapping, stored);
    return RemoteException.conflict(
        "Row " + row.key() + " of " + spec.table() + " was written by someone else.",
        new Versioned<>(row.value(), row.version()));
  }

  private RemoteException skipped(K key) {
    return refused(key, "a policy or a trigger passed over it");
  }

  private RemoteException refused(K key, String why) {
    return RemoteException.refused(
        "Cannot write row " + key + " of " + spec.table() + ": " + why + ".", null);
  }
}
