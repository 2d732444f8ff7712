package dev.heed.supabase;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.heed.sync.internal.http.Call;
import dev.heed.sync.internal.http.CallOptions;
import dev.heed.sync.internal.http.Json;
import dev.heed.sync.internal.http.Request;
import dev.heed.sync.internal.http.Unreadable;
import dev.heed.sync.internal.http.Uris;
import dev.heed.sync.remote.RemoteException;
import dev.heed.sync.remote.Row;
import dev.heed.sync.remote.Versioned;
import dev.heed.sync.remote.Write;
import java.net.URI;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The requests of one write to one row.
 *
 * <p>A PATCH or a DELETE that hits no row succeeds, whether the row is gone, has another version or
 * is guarded by a policy. So each write asks for exactly one row back, which makes any other count
 * an error and rolls it back, and a look at the row then tells which it was.
 */
final class RowWriter<K, R> {
  private static final String ONE_ROW = "application/vnd.pgrst.object+json";

  private final Call call;
  private final Rows<K, R> rows;
  private final Table table;
  private final CallOptions options;
  private final K key;
  private final Write<R> write;
  private final URI tableUrl;
  private final URI rowUrl;

  /** The server's row, which has no value if it is deleted softly. */
  private record Held<R>(@Nullable R value, @Nullable String version) {}

  RowWriter(Call call, Rows<K, R> rows, CallOptions options, K key, Write<R> write) {
    this.call = call;
    this.rows = rows;
    this.options = options;
    this.key = key;
    this.write = write;
    table = rows.table();
    tableUrl = Rows.unfiltered(call.saveUrl());
    // Also for an insert: a row that no filter can name could never be changed again.
    rowUrl = Rows.where(tableUrl, table.key, "eq." + keyText());
  }

  CompletableFuture<Row<K, R>> create() {
    ObjectNode body = columns(write.value());
    if (table.assignsKeys()) {
      return createWithoutKey(body.without(table.key));
    }
    Request insert =
        options.reads
            ? request("POST", tableUrl, body)
            // To send the row back would take the right to read it.
            : rows.request("POST", tableUrl).body(Json.TYPE, Json.bytes(body));
    return send(insert)
        .thenCompose(
            answer -> {
              requireInserted(answer);
              if (options.reads) {
                return answer.isDuplicate() ? taken(answer, body) : completedFuture(saved(answer));
              } else if (!answer.isDuplicate() || !write.resent()) {
                answer.requireSuccess();
              }
              return completedFuture(new Row<>(key, null, null));
            });
  }

  private CompletableFuture<Row<K, R>> createWithoutKey(ObjectNode body) {
    // Also if the remote is write-only: a row whose key is not known could never be changed.
    return send(request("POST", tableUrl, body))
        .thenApply(
            answer -> {
              requireInserted(answer);
              return answer.read(rows::read);
            });
  }

  private void requireInserted(Answer answer) {
    if (answer.missed()) {
      throw refused("a trigger or a rule left it out. Check the table's triggers.");
    }
  }

  CompletableFuture<Versioned<R>> update() {
    ObjectNode body = write.changes().deepCopy().remove(table.neverSent()).without(table.key);
    rows.columns().outgoing(body);
    if (body.isEmpty()) {
      // PostgREST would say that such a PATCH hit no row.
      return lookUp().thenApply(this::living);
    }
    return change(request("PATCH", unchangedRow(), body), this::whyMissed)
        .thenApply(this::saved)
        .thenApply(row -> new Versioned<>(row.value(), row.version()));
  }

  CompletableFuture<K> delete() {
    Request request =
        table.deleted == null
            ? request("DELETE", unchangedRow(), null)
            : request(
                "PATCH",
                unchangedRow(),
                JsonNodeFactory.instance.objectNode().put(table.deleted, true));
    return change(request, this::whyNotDeleted).thenApply(answer -> answer.read(rows::key));
  }

  private CompletableFuture<Answer> change(
      Request request, Function<Optional<Held<R>>, RemoteException> why) {
    return send(request)
        .thenCompose(
            answer ->
                answer.missed()
                    ? lookUp().thenCompose(held -> CompletableFuture.failedFuture(why.apply(held)))
                    : completedFuture(answer));
  }

  /** Where deletes are soft, another client's would have left a row to see. */
  private RemoteException whyNotDeleted(Optional<Held<R>> held) {
    if (held.isPresent() || table.deleted == null) {
      return whyMissed(held);
    }
    table.vanishedAt.set(table.clock.millis());
    return refused("a policy hides it, or it was removed for good. Check the table's policies.");
  }

  private RemoteException whyMissed(Optional<Held<R>> held) {
    Versioned<R> current = living(held);
    String expected = expectedVersion();
    return expected != null && !expected.equals(current.version())
        ? RemoteException.conflict(place() + " has another version.", current)
        : refused(
            "it is there, but a policy hides it from this write. Check the table's policies.");
  }

  private Versioned<R> living(Optional<Held<R>> held) {
    if (held.isEmpty() || held.get().value() == null) {
      throw RemoteException.gone(place() + " is deleted, or a policy hides it.");
    }
    return new Versioned<>(held.get().value(), held.get().version());
  }

  private CompletableFuture<Row<K, R>> taken(Answer duplicate, ObjectNode body) {
    return lookUp()
        .thenCompose(
            found -> {
              // Else the row is another user's, or another unique column is the cause.
              Held<R> held = found.orElseThrow(duplicate::refusal);
              R value = held.value();
              if (value == null) {
                return revive(body);
              } else if (!columns(value).equals(body)) {
                throw RemoteException.conflict(
                    place() + " is there already.", new Versioned<>(value, held.version()));
              }
              return completedFuture(new Row<>(key, value, held.version()));
            });
  }

  private CompletableFuture<Row<K, R>> revive(ObjectNode body) {
    URI deletedRow = table.deleted == null ? rowUrl : Rows.where(rowUrl, table.deleted, "is.true");
    return send(request("PATCH", deletedRow, body.deepCopy().without(table.key)))
        .thenCompose(
            answer -> {
              if (!answer.missed()) {
                return completedFuture(saved(answer));
              }
              return lookUp()
                  .thenApply(
                      held -> {
                        throw held.isPresent() && held.get().value() != null
                            ? RemoteException.conflict(place() + " is back.", living(held))
                            : refused("it is deleted, and a policy keeps it so. Use a new key.");
                      });
            });
  }

  private CompletableFuture<Optional<Held<R>>> lookUp() {
    return send(rows.request("GET", Uris.withParameter(rows.selected(rowUrl), "limit", "2")))
        .thenApply(answer -> answer.read(this::held));
  }

  private Optional<Held<R>> held(JsonNode found) {
    if (!found.isArray()) {
      throw new Unreadable("that is not an array of rows. Check the URL.");
    } else if (found.size() > 1) {
      throw refused("several rows have that key. Name a unique column with keyColumn.");
    } else if (found.isEmpty()) {
      return Optional.empty();
    }
    JsonNode row = found.path(0);
    R value = rows.isDeleted(row) ? null : rows.read(row).value();
    return Optional.of(new Held<>(value, rows.version(row)));
  }

  private Row<K, R> saved(Answer answer) {
    Row<K, R> row = answer.read(rows::read);
    if (!row.key().equals(key)) {
      // Each resend could make one more row.
      throw RemoteException.unknown(
              place() + " was saved as " + row.key() + ". Call serverKeys().", null)
          .atMost(1);
    }
    return row;
  }

  private CompletableFuture<Answer> send(Request request) {
    return call.send(request)
        .thenApply(
            response -> {
              Answer answer = new Answer(response);
              // This 401 asks for a sign-in, for which these options could wait for good.
              if (answer.isForbidden() && !options.headers.containsKey("authorization")) {
                throw answer.refusal();
              }
              return answer;
            });
  }

  private Request request(String method, URI uri, @Nullable JsonNode body) {
    Request request = rows.request(method, rows.selected(uri));
    request.headers.put("accept", ONE_ROW);
    request.headers.put("prefer", "return=representation");
    return body == null ? request : request.body(Json.TYPE, Json.bytes(body));
  }

  /** PostgREST ignores If-Match, so the version is one more filter. */
  private URI unchangedRow() {
    String expected = expectedVersion();
    URI living = rows.living(rowUrl);
    return table.version == null || expected == null
        ? living
        : Rows.where(living, table.version, "eq." + expected);
  }

  /** A remote that cannot read could never get past another version. */
  private @Nullable String expectedVersion() {
    return table.version != null && options.reads ? write.version() : null;
  }

  /** All that an insert of {@code value} sends. */
  private ObjectNode columns(R value) {
    if (!(rows.values().write(value) instanceof ObjectNode row)) {
      throw refused("it is not a JSON object. Use a record with a component for each column.");
    }
    rows.columns().outgoing(row).remove(table.neverSent()).set(table.key, rows.keys().write(key));
    return table.deleted == null ? row : row.put(table.deleted, false);
  }

  private String keyText() {
    JsonNode json = rows.keys().write(key);
    if (!json.isString() && !json.isNumber()) {
      throw refused("its key is neither text nor a number. Use such a key.");
    }
    try {
      return Syntax.text(json.asString());
    } catch (IllegalArgumentException e) {
      throw refused("its key cannot travel. " + e.getMessage());
    }
  }

  private RemoteException refused(String why) {
    return RemoteException.refused(place() + " was not written: " + why, null);
  }

  private String place() {
    return "Row " + key + " of " + table.name;
  }
}
