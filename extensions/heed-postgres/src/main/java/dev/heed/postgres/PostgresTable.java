package dev.heed.postgres;

import dev.heed.Subscription;
import dev.heed.sync.remote.Page;
import dev.heed.sync.remote.Read;
import dev.heed.sync.remote.RemoteCollection;
import dev.heed.sync.remote.RemoteException;
import dev.heed.sync.remote.Row;
import dev.heed.sync.remote.Versioned;
import dev.heed.sync.remote.Write;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.sql.DataSource;
import tools.jackson.databind.json.JsonMapper;

/**
 * An ordinary table as the remote of a keyed list or a map, with a column for each component. Other
 * programs may write to it too, and their changes arrive live. Immutable: each method that sets
 * something returns a new table.
 *
 * <pre>{@code
 * var table = PostgresTable.of(dataSource, "todos", UUID.class, Todo.class);
 * table.setUp();   // or put table.setupSql() in a migration
 * var sync = Sync.open(app.todos(), table, FileStorage.open(dir), "todos");
 * }</pre>
 *
 * <p>Names are spelled as the catalogue has them, so in lower case unless they were created in
 * quotes. The calls of the sync block, and each borrows a connection. While any sync or document is
 * open, one more connection listens for all of them.
 *
 * @param <K> the type of a key
 * @param <R> the type of a row
 */
public final class PostgresTable<K, R> implements RemoteCollection<K, R> {
  private final Database database;
  private final TableSpec spec;
  private final RowJson<K, R> json;
  private final TableReader<K, R> reader;

  private interface Command<K, R, V> {
    V run(TableWriter<K, R> writer) throws SQLException;
  }

  private PostgresTable(Database database, TableSpec spec, RowJson<K, R> json) {
    this.database = database;
    this.spec = spec;
    this.json = json;
    reader = new TableReader<>(database, spec, json);
  }

  /**
   * The table {@code name} in the schema "public", whose key is the column "id" and is made by the
   * client. It does not connect yet.
   *
   * @throws IllegalArgumentException if the name cannot be one, or a type could not be read back
   */
  public static <K, R> PostgresTable<K, R> of(
      DataSource source, String name, Class<K> key, Class<R> row) {
    return of(source, name, key, row, PostgresOptions.defaults());
  }

  /** The same as {@link #of(DataSource, String, Class, Class)}, with options. */
  public static <K, R> PostgresTable<K, R> of(
      DataSource source, String name, Class<K> key, Class<R> row, PostgresOptions options) {
    PostgresOptions.Values values = options.values;
    if (!values.migrations.isEmpty()) {
      throw new IllegalArgumentException(
          "Cannot migrate the table \""
              + name
              + "\". Leave the migrations out, and alter it in SQL.");
    }
    return new PostgresTable<>(
        values.database(source),
        new TableSpec(values.schema, Sql.requireName(name, "table"), "id", false, Set.of()),
        new RowJson<>(
            Objects.requireNonNull(key, "key"), Objects.requireNonNull(row, "row"), values));
  }

  /** Finds a row's key in {@code column}, which must be unique by itself and NOT NULL. */
  public PostgresTable<K, R> keyColumn(String column) {
    return with(Sql.requireName(column, "key column"), spec.serverKeys(), spec.serverColumns());
  }

  /** Inserts a row without its key, which the column's default or identity then gives. */
  public PostgresTable<K, R> serverKeys() {
    return with(spec.key(), true, spec.serverColumns());
  }

  /**
   * Reads {@code columns} but never writes them, as is the case for generated ones anyway. The
   * server's value replaces a local edit.
   */
  public PostgresTable<K, R> serverColumns(String... columns) {
    Set<String> all = new HashSet<>(spec.serverColumns());
    for (String column : columns) {
      all.add(Sql.requireName(column, "column"));
    }
    return with(spec.key(), spec.serverKeys(), Set.copyOf(all));
  }

  /**
   * The one SQL statement that gives the table its triggers, and the schema the tables that they
   * write. It changes no column, and does nothing if it has been run before.
   */
  public String setupSql() {
    return TableSetup.script(spec);
  }

  /**
   * Checks the table against the model, and runs {@link #setupSql()}. The first time, that takes
   * the table's owner, and waits for the transactions that are writing to it.
   *
   * @throws RemoteException if the table does not fit or the SQL fails; nothing has then changed
   */
  public void setUp() {
    database.transaction(
        "set up " + spec.table(),
        connection -> {
          Catalog.read(connection, spec, json);
          try (Statement statement = connection.createStatement()) {
            statement.setEscapeProcessing(false);
            return statement.execute(setupSql());
          }
        });
  }

  /** The schema and the name of the table, which do not tell one database from another. */
  @Override
  public String target() {
    return spec.table();
  }

  @Override
  public boolean assignsKeys() {
    return spec.serverKeys();
  }

  @Override
  public boolean honoursIdempotencyKeys() {
    return true;
  }

  @Override
  public JsonMapper mapper() {
    return json.mapper;
  }

  @Override
  public Subscription subscribe(String target, Watcher watcher) {
    return Notifications.subscribe(database, spec.id(), null, watcher);
  }

  @Override
  public CompletableFuture<Page<K, R>> list(Read query) {
    return now(() -> reader.read(query.cursor()));
  }

  @Override
  public CompletableFuture<Row<K, R>> create(K key, Write<R> write) {
    return write(key, write, writer -> writer.create(key));
  }

  @Override
  public CompletableFuture<Versioned<R>> update(K key, Write<R> write) {
    return write(
        key,
        write,
        writer -> {
          Row<K, R> row = writer.update(key);
          return new Versioned<>(row.value(), row.version());
        });
  }

  @Override
  public CompletableFuture<?> delete(K key, Write<R> write) {
    return write(key, write, writer -> writer.delete(key));
  }

  private <V> CompletableFuture<V> write(K key, Write<R> write, Command<K, R, V> command) {
    return now(
        () ->
            database.transaction(
                "write row " + key + " of " + spec.table(),
                connection -> command.run(new TableWriter<>(connection, spec, json, write))));
  }

  private PostgresTable<K, R> with(String key, boolean serverKeys, Set<String> serverColumns) {
    return new PostgresTable<>(
        database, new TableSpec(spec.schema(), spec.name(), key, serverKeys, serverColumns), json);
  }

  private static <V> CompletableFuture<V> now(Supplier<V> call) {
    try {
      return CompletableFuture.completedFuture(call.get());
    } catch (RemoteException failure) {
      return CompletableFuture.failedFuture(failure);
    }
  }
}
