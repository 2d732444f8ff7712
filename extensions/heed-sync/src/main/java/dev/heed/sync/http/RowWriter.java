package dev.heed.sync.http;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.heed.sync.internal.http.Call;
import dev.heed.sync.internal.http.Json;
import dev.heed.sync.internal.http.Request;
import dev.heed.sync.internal.http.Response;
import dev.heed.sync.internal.http.Unreadable;
import dev.heed.sync.internal.http.Uris;
import dev.heed.sync.remote.RemoteException;
import dev.heed.sync.remote.Row;
import dev.heed.sync.remote.Versioned;
import dev.heed.sync.remote.Write;
import java.net.URI;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The requests of one write to one row.
 *
 * @param <K> the type of the key
 * @param <R> the type of the row
 */
final class RowWriter<K, R> {
  private final Call call;
  private final Rows<K, R> rows;
  private final Dialect dialect;
  private final boolean mayRead;
  private final K key;
  private final Write<R> write;
  private final URI collection;
  private final ObjectNode whole;

  /** What the server holds under the key; no value if that is deleted softly. */
  private record Held<R>(@Nullable R value, @Nullable String version) {}

  RowWriter(Call call, Rows<K, R> rows, boolean mayRead, K key, Write<R> write) {
    this.call = call;
    this.rows = rows;
    this.dialect = rows.dialect();
    this.mayRead = mayRead;
    this.key = key;
    this.write = write;
    collection = call.saveUrl();
    // A row can still hold the key that it had before the server gave it one.
    whole = rows.write(write.value()).set(dialect.keyField, rows.keys().write(key));
  }

  CompletableFuture<Row<K, R>> create() {
    if (dialect.deletedField != null) {
      whole.put(dialect.deletedField, false);
    }
    if (dialect.serverKeys) {
      ObjectNode keyless = whole.deepCopy().without(dialect.keyField);
      return call.send(request("POST", collection, keyless), write, "").thenApply(this::created);
    }
    // Also for a POST: a row that has no URL could never be changed again.
    URI url = url();
    Request request =
        dialect.createWithPut
            ? request("PUT", url, whole).ifNoneMatch("*")
            : request("POST", collection, whole);
    return call.send(request, write, "")
        .thenCompose(
            response ->
                mayMeanTaken(response) ? taken(response) : completedFuture(created(response)));
  }

  CompletableFuture<Versioned<R>> update() {
    JsonNode body = dialect.update == WriteMethod.PATCH ? write.changes() : whole;
    return change(request(dialect.update.name(), url(), body))
        .thenApply(response -> answer(response, false))
        .thenApply(row -> new Versioned<>(row.value(), row.version()));
  }

  CompletableFuture<Boolean> delete() {
    Request request = new Request("DELETE", url(), Json.TYPE);
    if (dialect.deletedField != null) {
      ObjectNode body = dialect.update == WriteMethod.PATCH ? whole.objectNode() : whole;
      request = request(dialect.update.name(), url(), body.put(dialect.deletedField, true));
    }
    return change(request)
        .thenApply(
            response -> {
              response.requireSuccess(false);
              return true;
            });
  }

  private CompletableFuture<Response> change(Request request) {
    return call.send(request.ifMatch(mayRead ? write.version() : null), write, "")
        .thenCompose(
            response ->
                isConflict(response)
                    ? lookUp().thenCompose(held -> failedFuture(conflict(response, held)))
                    : completedFuture(response));
  }

  /** Some servers, json-server among them, answer 500 when a key is taken. */
  private static boolean mayMeanTaken(Response response) {
    return isConflict(response) || response.status() == 500;
  }

  private static boolean isConflict(Response response) {
    return response.status() >= 400 && response.failure().kind() == RemoteException.Kind.CONFLICT;
  }

  private CompletableFuture<Row<K, R>> taken(Response response) {
    return lookUp()
        .thenCompose(
            held -> {
              if (held.isEmpty() || held.get().value() != null) {
                throw conflict(response, held);
              }
              Request revival = request(dialect.update.name(), url(), whole);
              return call.send(revival.ifMatch(held.get().version()), write, "-revive")
                  .thenApply(revived -> answer(revived, false));
            });
  }

  private RemoteException conflict(Response response, Optional<Held<R>> held) {
    RemoteException failure = response.failure();
    if (held.isEmpty()) {
      return failure;
    }
    String message = String.valueOf(failure.getMessage());
    R value = held.get().value();
    return value == null
        ? RemoteException.gone(message)
        : RemoteException.conflict(message, new Versioned<>(value, held.get().version()));
  }

  /**
   * Spares the engine a read of the whole list. Empty if it fails in any way, a 404 included: not
   * every server has a GET for one row.
   */
  private CompletableFuture<Optional<Held<R>>> lookUp() {
    if (!mayRead) {
      return completedFuture(Optional.empty());
    }
    return completedFuture(new Request("GET", url(), Json.TYPE))
        .thenCompose(call::send)
        .thenApply(this::held)
        .exceptionally(theWritesOwnFailureCounts -> Optional.empty());
  }

  private Optional<Held<R>> held(Response response) {
    response.requireSuccess(false);
    ObjectNode row = rows.find(Json.parse(response.body()));
    if (row == null || !rows.key(row).equals(key)) {
      return Optional.empty();
    }
    R value = rows.isDeleted(row) ? null : rows.values().read(row);
    return Optional.of(new Held<>(value, rows.version(row, response.etag())));
  }

  private Row<K, R> created(Response response) {
    return answer(response, true);
  }

  /** Fields that the answer leaves out stay as they were sent. */
  private Row<K, R> answer(Response response, boolean isNew) {
    response.requireSuccess(false);
    return response.read(
        () -> {
          ObjectNode row = rows.find(Json.parseAnswer(response));
          if (row == null && isNew && dialect.serverKeys) {
            row = rows.find(response.locationWithinOrigin(), response.uri);
            if (row == null) {
              throw new Unreadable("neither the body nor a Location gives the new row's key.");
            }
          }
          boolean isOther = row != null && !rows.key(row).equals(key);
          if (isNew && isOther && !dialect.serverKeys) {
            // Each resend would make one more row.
            throw RemoteException.unknown(
                    "%s gave the row a key of its own. Add serverKeys() to the collection."
                        .formatted(Uris.withoutQuery(collection)),
                    null)
                .atMost(1);
          } else if (row == null || (!isNew && isOther)) {
            return new Row<>(key, null, response.etag());
          } else if (rows.isDeleted(row)) {
            throw RemoteException.gone("The row at " + Uris.withoutQuery(url()) + " is deleted.");
          }
          ObjectNode merged = whole.deepCopy().setAll(row);
          return new Row<>(
              rows.key(row), rows.values().read(merged), rows.version(row, response.etag()));
        });
  }

  private URI url() {
    return rows.url(collection, key);
  }

  private static Request request(String method, URI uri, JsonNode body) {
    return new Request(method, uri, Json.TYPE).body(Json.TYPE, Json.bytes(body));
  }
}
