package dev.heed.sync.http;

import dev.heed.sync.internal.http.Json;
import dev.heed.sync.internal.http.Unreadable;
import dev.heed.sync.internal.http.Uris;
import dev.heed.sync.remote.RemoteException;
import dev.heed.sync.remote.Row;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The rows of a collection and their keys, as JSON and in URLs.
 *
 * @param <K> the type of a key
 * @param <R> the type of a row
 */
record Rows<K, R>(Json<K> keys, Json<R> values, Dialect dialect) {
  ObjectNode write(R value) {
    if (values.write(value) instanceof ObjectNode row && row.has(dialect.keyField)) {
      return row;
    }
    throw RemoteException.retry(
        "Nothing was sent: a %s has no JSON field \"%s\". Name its key with keyField."
            .formatted(value.getClass().getSimpleName(), dialect.keyField),
        null);
  }

  URI url(URI collection, K key) {
    JsonNode text = keys.write(key);
    try {
      if (!text.isValueNode()) {
        throw new IllegalArgumentException("it is neither text nor a number. Use such a key.");
      }
      return Uris.child(collection, text.asString());
    } catch (IllegalArgumentException e) {
      throw RemoteException.refused("Cannot put a row's key in a URL: " + e.getMessage(), null);
    }
  }

  K key(JsonNode row) {
    if (!row.hasNonNull(dialect.keyField)) {
      throw new Unreadable(
          "a row has no field \"" + dialect.keyField + "\". Name its key with keyField.");
    }
    return keys.read(row.path(dialect.keyField));
  }

  boolean isDeleted(JsonNode row) {
    return dialect.deletedField != null && row.path(dialect.deletedField).asBoolean(false);
  }

  Row<K, R> read(JsonNode row, @Nullable String etag) {
    return new Row<>(key(row), values.read(row), version(row, etag));
  }

  /** The one row in an answer, bare or wrapped as a list would be; null if there is none. */
  @Nullable ObjectNode find(JsonNode answer) {
    JsonNode wrapped = answer.at(dialect.rows);
    JsonNode row = wrapped.hasNonNull(dialect.keyField) ? wrapped : answer;
    return row.hasNonNull(dialect.keyField) ? (ObjectNode) row : null;
  }

  /** The key that ends a {@code Location}, as the only field of a row; null if there is none. */
  @Nullable ObjectNode find(@Nullable URI location, URI collection) {
    String parent = collection.getPath().replaceFirst("/?$", "/");
    if (location == null || !location.getPath().startsWith(parent)) {
      return null;
    }
    String key = location.getPath().substring(parent.length()).replaceFirst("/$", "");
    return key.isEmpty() ? null : JsonNodeFactory.instance.objectNode().put(dialect.keyField, key);
  }

  /** A tag in the row wins, so that a row has the same one in a list and by itself. */
  @Nullable String version(JsonNode row, @Nullable String etag) {
    JsonNode field = dialect.versionField == null ? null : row.get(dialect.versionField);
    if (field == null || field.isNull()) {
      return etag;
    }
    String tag = field.isValueNode() ? field.asString() : "";
    if (!tag.matches("[ -~]+")) {
      throw new Unreadable("a row's \"" + dialect.versionField + "\" cannot be an ETag.");
    }
    return tag.endsWith("\"") ? tag : '"' + tag + '"';
  }
}
