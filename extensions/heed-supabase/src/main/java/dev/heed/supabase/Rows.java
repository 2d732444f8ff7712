package dev.heed.supabase;

import dev.heed.sync.internal.http.Json;
import dev.heed.sync.internal.http.Request;
import dev.heed.sync.internal.http.Unreadable;
import dev.heed.sync.internal.http.Uris;
import dev.heed.sync.remote.Row;
import java.net.URI;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** The rows of a table, as JSON and in requests. */
record Rows<K, R>(Json<K> keys, Json<R> values, Columns columns, Table table) {
  /** Adds a test such as "eq.7". Outside parentheses a value is literal, and takes no quotes. */
  static URI where(URI uri, String column, String test) {
    return Uris.withParameter(uri, Syntax.quoted(column), test);
  }

  /** The URL of a table without its filter. */
  static URI unfiltered(URI uri) {
    return URI.create(Uris.withoutQuery(uri));
  }

  URI selected(URI uri) {
    return Uris.withParameter(uri, "select", table.select());
  }

  /** Leaves out the rows that are deleted softly. A flag that is null counts as not set. */
  URI living(URI uri) {
    return table.deleted == null ? uri : where(uri, table.deleted, "not.is.true");
  }

  Request request(String method, URI uri) {
    Request request = new Request(method, uri, Json.TYPE);
    request.queryIsPublic = true;
    if (table.schema != null) {
      request.headers.put(request.isRead() ? "accept-profile" : "content-profile", table.schema);
    }
    return request;
  }

  K key(JsonNode row) {
    return keys.read(keyIn(row));
  }

  JsonNode keyIn(JsonNode row) {
    JsonNode key = row.path(table.key);
    if (!key.isString() && !key.isNumber()) {
      throw new Unreadable(
          "a row has neither text nor a number in \"%s\". Name its key with keyColumn."
              .formatted(table.key));
    }
    return key;
  }

  boolean isDeleted(JsonNode row) {
    return table.deleted != null && row.path(table.deleted).asBoolean(false);
  }

  Row<K, R> read(JsonNode row) {
    K key = key(row);
    columns.requireAllIn(row, !table.selected.isEmpty());
    try {
      return new Row<>(key, value(row), version(row));
    } catch (Unreadable e) {
      throw new Unreadable("in row " + key + " " + e.getMessage());
    }
  }

  private R value(JsonNode row) {
    try {
      return values.read(columns.incoming(row));
    } catch (Unreadable e) {
      throw new Unreadable(e.getMessage() + " Or give the component a type that fits its column.");
    }
  }

  /** The server's own text, so that no digit of a timestamp is lost. */
  @Nullable String version(JsonNode row) {
    if (table.version == null) {
      return null;
    }
    JsonNode version = row.path(table.version);
    if (!version.isValueNode()) {
      throw new Unreadable(
          "there is no version in \"" + table.version + "\". Check versionColumn.");
    }
    return version.isNull() ? null : version.asString();
  }
}
