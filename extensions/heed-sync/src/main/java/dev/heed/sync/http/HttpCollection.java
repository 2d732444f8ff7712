package dev.heed.sync.http;

import dev.heed.sync.internal.http.Call;
import dev.heed.sync.internal.http.Endpoint;
import dev.heed.sync.internal.http.Json;
import dev.heed.sync.remote.Page;
import dev.heed.sync.remote.Read;
import dev.heed.sync.remote.RemoteCollection;
import dev.heed.sync.remote.Row;
import dev.heed.sync.remote.Versioned;
import dev.heed.sync.remote.Write;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.json.JsonMapper;

/**
 * Rows behind a REST API. Immutable: each method that sets something returns a new collection.
 *
 * <pre>{@code
 * HttpCollection.of(() -> API + "/todos", UUID.class, Todo.class, api);
 *
 * GET    /todos        a JSON array; a Link header with rel="next" leads to more
 * POST   /todos        the whole row, with its "id"
 * PATCH  /todos/{id}   the fields that changed
 * DELETE /todos/{id}
 * }</pre>
 *
 * <p>The URL may read observables, as {@link HttpOptions} describes. While it is null, nothing is
 * loaded or sent. Fields are named as they are in the JSON, and a pointer is a JSON Pointer, such
 * as "/meta/next". Of the three ways to page, the last one set counts.
 *
 * @param <K> the type of a key, which must be text or a number in JSON
 * @param <R> the type of a row
 */
public final class HttpCollection<K, R> implements RemoteCollection<K, R> {
  private final Endpoint endpoint;
  private final Rows<K, R> rows;
  private final Lister<K, R> lister;

  private HttpCollection(Endpoint endpoint, Rows<K, R> rows) {
    this.endpoint = endpoint;
    this.rows = rows;
    lister = new Lister<>(rows);
  }

  /**
   * A collection whose rows get their keys on the client.
   *
   * @throws IllegalArgumentException if a type could be written but not read back
   */
  public static <K, R> HttpCollection<K, R> of(
      Supplier<? extends @Nullable String> url, Class<K> key, Class<R> row, HttpOptions options) {
    Json<K> keys = new Json<>(key, options.values);
    Json<R> values = new Json<>(row, options.values);
    return new HttpCollection<>(
        new Endpoint(url, options.values), new Rows<>(keys, values, new Dialect()));
  }

  /** Finds a row's key in {@code field}, and not in "id". */
  public HttpCollection<K, R> keyField(String field) {
    Objects.requireNonNull(field, "field");
    return with(next -> next.keyField = field);
  }

  /**
   * Creates a row without its key, and takes that from the answer's body or {@code Location}.
   * Unless the server honours {@linkplain HttpOptions#idempotencyKeys idempotency keys}, a create
   * that goes unanswered is reported and not resent.
   */
  public HttpCollection<K, R> serverKeys() {
    return with(next -> next.serverKeys = true);
  }

  /** Creates a row with a PUT to its own URL, under {@code If-None-Match: *}. */
  public HttpCollection<K, R> createWithPut() {
    return with(next -> next.createWithPut = true);
  }

  /** Updates a row with {@code method}, and not with PATCH. */
  public HttpCollection<K, R> updateWith(WriteMethod method) {
    Objects.requireNonNull(method, "method");
    return with(next -> next.update = method);
  }

  /**
   * Takes a row's ETag from {@code field}, adding quotes if it has none. Without this, a row that
   * came in a list has no ETag, and is written without {@code If-Match}.
   */
  public HttpCollection<K, R> versionField(String field) {
    Objects.requireNonNull(field, "field");
    return with(next -> next.versionField = field);
  }

  /**
   * Deletes a row by setting {@code field} to true, and takes rows that have it set for deleted.
   * The row's type need not have the field.
   */
  public HttpCollection<K, R> softDelete(String field) {
    Objects.requireNonNull(field, "field");
    return with(next -> next.deletedField = field);
  }

  /** Finds the rows of a list at {@code pointer}, and a single row there or at the top. */
  public HttpCollection<K, R> rowsAt(String pointer) {
    return with(next -> next.rows = pointer(pointer));
  }

  /**
   * Loads only changes: sends, as {@code parameter}, the cursor that the last list had at {@code
   * pointer}. A 410 leads to a full list. The server must tell of deletions, by {@link #deletedAt}
   * or {@link #softDelete}.
   */
  public HttpCollection<K, R> changesSince(String parameter, String pointer) {
    Objects.requireNonNull(parameter, "parameter");
    return with(next -> next.changes = new Dialect.Echo(parameter, pointer(pointer)));
  }

  /** Finds the keys of deleted rows in an array at {@code pointer} of a list. */
  public HttpCollection<K, R> deletedAt(String pointer) {
    return with(next -> next.deletedKeys = pointer(pointer));
  }

  /** Pages by the URL at {@code pointer}, until there is none. It must be at the same origin. */
  public HttpCollection<K, R> pageByUrl(String pointer) {
    return paged(next -> next.nextUrl = pointer(pointer));
  }

  /** Pages by sending the token at {@code pointer} as {@code parameter}, until there is none. */
  public HttpCollection<K, R> pageByToken(String parameter, String pointer) {
    Objects.requireNonNull(parameter, "parameter");
    return paged(next -> next.pageToken = new Dialect.Echo(parameter, pointer(pointer)));
  }

  /**
   * Pages by sending the last row's key as {@code parameter}, until a page has no further row. The
   * server must sort by key.
   */
  public HttpCollection<K, R> pageByKey(String parameter) {
    Objects.requireNonNull(parameter, "parameter");
    return paged(next -> next.afterKey = parameter);
  }

  @Override
  public CompletableFuture<Page<K, R>> list(Read query) {
    return Call.run(endpoint, query.target(), call -> lister.list(call, query));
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
  public boolean assignsKeys() {
    return rows.dialect().serverKeys;
  }

  @Override
  public @Nullable String target() {
    return endpoint.target();
  }

  @Override
  public boolean canRead() {
    return endpoint.options.reads;
  }

  @Override
  public boolean canWrite() {
    return endpoint.options.writes;
  }

  @Override
  public boolean honoursIdempotencyKeys() {
    return endpoint.options.idempotencyKeys;
  }

  @Override
  public JsonMapper mapper() {
    return endpoint.options.mapper();
  }

  private <T> CompletableFuture<T> send(
      K key, Write<R> write, Function<RowWriter<K, R>, CompletableFuture<T>> action) {
    return Call.run(
        endpoint,
        write.target(),
        call -> action.apply(new RowWriter<>(call, rows, canRead(), key, write)));
  }

  private HttpCollection<K, R> paged(Consumer<Dialect> change) {
    return with(
        next -> {
          next.nextUrl = null;
          next.pageToken = null;
          next.afterKey = null;
          change.accept(next);
        });
  }

  private HttpCollection<K, R> with(Consumer<Dialect> change) {
    Dialect next = rows.dialect().clone();
    change.accept(next);
    if (next.serverKeys && next.createWithPut) {
      throw new IllegalArgumentException(
          "Cannot create with PUT when the server picks the key. Drop createWithPut or serverKeys.");
    }
    return new HttpCollection<>(endpoint, new Rows<>(rows.keys(), rows.values(), next));
  }

  private static JsonPointer pointer(String text) {
    if (!text.startsWith("/")) {
      throw new IllegalArgumentException(
          "\"%s\" is not a JSON Pointer. Write \"/%s\".".formatted(text, text.replace('.', '/')));
    }
    return JsonPointer.compile(text);
  }
}
