package dev.heed.supabase;

import dev.heed.Subscription;
import dev.heed.sync.internal.http.Call;
import dev.heed.sync.internal.http.Endpoint;
import dev.heed.sync.internal.http.Json;
import dev.heed.sync.internal.http.Uris;
import dev.heed.sync.remote.Page;
import dev.heed.sync.remote.Read;
import dev.heed.sync.remote.RemoteCollection;
import dev.heed.sync.remote.Row;
import dev.heed.sync.remote.Versioned;
import dev.heed.sync.remote.Write;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * A table behind PostgREST, as a remote for {@code Sync.open}. Immutable: each method that sets
 * something returns a new table.
 *
 * <pre>{@code
 * supabase
 *     .table("todos", UUID.class, Todo.class)
 *     .serverColumns("counter", "created_at")
 *     .softDelete("deleted")
 *     .changesByTimestamp("updated_at", Duration.ofMinutes(1))
 *     .realtime();
 * }</pre>
 *
 * <p>Each JSON field of a row needs a column. An update sends those that have changed. Columns are
 * named as the table has them, without quotes. A name that PostgreSQL could not have, or that
 * differs from a field's only in case and underscores, is refused with {@link
 * IllegalArgumentException}.
 *
 * @param <K> the type of a key
 * @param <R> the type of a row
 */
public final class SupabaseTable<K, R> implements RemoteCollection<K, R> {
  private static final Duration LONGEST_OVERLAP = Duration.ofDays(365);

  private final Supabase server;
  private final Rows<K, R> rows;
  private final Table table;
  private final String tableUrl;
  private final Endpoint endpoint;

  private SupabaseTable(Supabase server, Rows<K, R> rows) {
    this.server = server;
    this.rows = rows;
    table = rows.table();
    tableUrl = server.restUrl + "/" + Uris.segment(table.name);
    endpoint = new Endpoint(this::url, server.options);
  }

  static <K, R> SupabaseTable<K, R> of(Supabase server, String name, Class<K> key, Class<R> row) {
    Json<K> keys = new Json<>(key, server.options);
    Json<R> values = new Json<>(row, server.options);
    Columns columns = new Columns(row, server.options);
    Table table = new Table(Syntax.name(name));
    return new SupabaseTable<>(server, new Rows<>(keys, values, columns, table));
  }

  /** Finds the table in {@code schema}, which the server must expose, and not in its default. */
  public SupabaseTable<K, R> schema(String schema) {
    if (!schema.matches("[!-~]([ -~]*[!-~])?")) {
      throw new IllegalArgumentException(
          "Cannot use the schema \"%s\": it travels in a header. Use a name in printable ASCII."
              .formatted(schema));
    }
    return with(next -> next.schema = schema);
  }

  /** Finds a row's key in {@code column}, which must be unique, and not in "id". */
  public SupabaseTable<K, R> keyColumn(String column) {
    return with(next -> next.key = rows.columns().named(column));
  }

  /**
   * Reads only these columns, those of earlier calls, and those of the key, the version and the
   * deleted flag. They must cover the row's type. With none, all are read, and those that the type
   * lacks are passed over.
   */
  public SupabaseTable<K, R> select(String... columns) {
    return with(next -> next.selected = plus(table.selected, columns));
  }

  /**
   * Never sends these columns, since the server fills them in, nor those of earlier calls, of the
   * version and of changes.
   */
  public SupabaseTable<K, R> serverColumns(String... columns) {
    return with(next -> next.generated = plus(table.generated, columns));
  }

  /**
   * Inserts without the key, which the server {@linkplain #assignsKeys() assigns}. Give a new row
   * one that the server never uses, such as a random negative number.
   */
  public SupabaseTable<K, R> serverKeys() {
    return with(next -> next.serverKeys = true);
  }

  /**
   * Reads only the rows that pass {@code filter} and any earlier one. It is part of the {@link
   * #target()}: edits that were made under another filter wait until that returns.
   *
   * @throws IllegalArgumentException if one of its values cannot be spelled in a filter
   */
  public SupabaseTable<K, R> where(Filter filter) {
    var unused = filter.text(this::spell);
    return where(() -> filter);
  }

  /**
   * The same for a filter that follows observables, as the suppliers of {@code HttpOptions} do. A
   * new one loads afresh. While it is null, nothing is loaded or sent.
   */
  public SupabaseTable<K, R> where(Supplier<? extends @Nullable Filter> filter) {
    Objects.requireNonNull(filter, "filter");
    var earlier = table.filter;
    return with(
        next -> next.filter = earlier == null ? filter : () -> both(earlier.get(), filter.get()));
  }

  /**
   * Deletes a row by setting the boolean {@code column}, and takes rows that have it set for
   * deleted. The row's type need not have it. Policies must let the user read such rows.
   */
  public SupabaseTable<K, R> softDelete(String column) {
    return with(next -> next.deleted = rows.columns().named(column));
  }

  /**
   * Writes a row only if {@code column} is still as it was read, and otherwise merges first. A
   * trigger must change it at each update. Without this, the last write to a column wins unseen.
   */
  public SupabaseTable<K, R> versionColumn(String column) {
    return with(next -> next.version = rows.columns().named(column));
  }

  /**
   * Reads only the rows whose {@code column}, which a trigger must set, is new. A row whose
   * transaction lasts longer than {@code overlap} can be missed until the next {@linkplain
   * #fullReadEvery full read}, and so is a row that is deleted for real.
   */
  public SupabaseTable<K, R> changesByTimestamp(String column, Duration overlap) {
    if (overlap.isNegative() || overlap.compareTo(LONGEST_OVERLAP) > 0) {
      throw new IllegalArgumentException(
          "Cannot overlap reads by " + overlap + ". Pass the time of the longest transaction.");
    }
    return with(next -> next.changes = new Timestamps(rows.columns().named(column), overlap));
  }

  /**
   * Reads only the rows that have changed, and misses no insert or update, however late it commits.
   * The table needs {@link #watermarkSql()}. A row that is deleted for real stays until the next
   * {@linkplain #fullReadEvery full read}.
   */
  public SupabaseTable<K, R> changesByWatermark() {
    return with(next -> next.changes = new Watermark());
  }

  /**
   * The SQL that {@link #changesByWatermark()} needs, for a migration on PostgreSQL 13 or later. It
   * adds the column {@code heed_xid}, an index, a trigger and two functions, and may run again.
   */
  public String watermarkSql() {
    return Watermark.sql(table);
  }

  /**
   * Reads all rows, and not only changes, once the last such read is {@code interval} old. The
   * default is an hour. It starts no read by itself: for that, poll.
   */
  public SupabaseTable<K, R> fullReadEvery(Duration interval) {
    if (interval.isNegative() || interval.isZero()) {
      throw new IllegalArgumentException(
          "Cannot read in full every " + interval + ". Pass a positive duration.");
    }
    return with(next -> next.fullReadEvery = interval);
  }

  /** Asks for {@code rows} at a time, and not for 1,000. The server's cap may be lower. */
  public SupabaseTable<K, R> pageSize(int rows) {
    if (rows < 1) {
      throw new IllegalArgumentException("Cannot read " + rows + " rows a page. Pass 1 or more.");
    }
    return with(next -> next.pageSize = rows);
  }

  /**
   * Reads whenever Realtime tells of a change to the table, and after each reconnect. The table
   * must be in the publication {@code supabase_realtime}.
   *
   * @throws IllegalStateException for a bare PostgREST without {@link Supabase#realtimeAt}
   */
  public SupabaseTable<K, R> realtime() {
    if (server.realtime == null) {
      throw new IllegalStateException(
          "Cannot watch " + table.name + ": PostgREST alone has no Realtime. Add realtimeAt(url).");
    }
    return with(next -> next.live = true);
  }

  /** Measures on {@code clock} how long ago a read was. It never decides which rows are new. */
  SupabaseTable<K, R> clock(InstantSource clock) {
    Objects.requireNonNull(clock, "clock");
    return with(next -> next.clock = clock);
  }

  @Override
  public CompletableFuture<Page<K, R>> list(Read query) {
    return Call.run(endpoint, query.target(), call -> new Lister<>(call, rows).list(query));
  }

  @Override
  public CompletableFuture<Row<K, R>> create(K key, Write<R> write) {
    return send(key, write, RowWriter::create);
  }

  @Override
  public CompletableFuture<Versioned<R>> update(K key, Write<R> write) {
    return send(key, write, RowWriter::update);
  }

  @Override
  public CompletableFuture<?> delete(K key, Write<R> write) {
    return send(key, write, RowWriter::delete);
  }

  @Override
  public Subscription subscribe(String target, Watcher watcher) {
    Realtime realtime = server.realtime;
    return realtime == null || !table.live
        ? () -> {}
        : Channel.open(realtime, endpoint, target, table, watcher);
  }

  @Override
  public @Nullable String target() {
    return endpoint.target();
  }

  @Override
  public boolean assignsKeys() {
    return table.assignsKeys();
  }

  @Override
  public boolean canRead() {
    return server.options.reads;
  }

  @Override
  public boolean canWrite() {
    return server.options.writes;
  }

  @Override
  public JsonMapper mapper() {
    return server.options.mapper();
  }

  private <T> CompletableFuture<T> send(
      K key, Write<R> write, Function<RowWriter<K, R>, CompletableFuture<T>> action) {
    return Call.run(
        endpoint,
        write.target(),
        call -> action.apply(new RowWriter<>(call, rows, server.options, key, write)));
  }

  /** All that says which rows these are. The fragment is never sent, but counts in the target. */
  private @Nullable String url() {
    String schema = "#" + Uris.escape(table.schemaOrPublic());
    if (table.filter == null) {
      return tableUrl + schema;
    }
    Filter filter = table.filter.get();
    return filter == null
        ? null
        : tableUrl + "?and=" + Uris.escape("(" + filter.text(this::spell) + ")") + schema;
  }

  private String spell(Object value) {
    JsonNode json = mapper().valueToTree(value);
    if (!json.isString() && !json.isNumber() && !json.isBoolean()) {
      throw new IllegalArgumentException(
          "Cannot filter %s by a %s. Pass what is text, a number or a boolean in JSON."
              .formatted(table.name, value.getClass().getName()));
    }
    return json.asString();
  }

  private SupabaseTable<K, R> with(Consumer<Table> change) {
    Table next = table.clone();
    change.accept(next);
    return new SupabaseTable<>(
        server, new Rows<>(rows.keys(), rows.values(), rows.columns(), next));
  }

  private List<String> plus(List<String> earlier, String... columns) {
    return Stream.concat(earlier.stream(), Stream.of(columns).map(rows.columns()::named)).toList();
  }

  private static @Nullable Filter both(@Nullable Filter first, @Nullable Filter second) {
    return first == null || second == null ? null : first.and(second);
  }
}
