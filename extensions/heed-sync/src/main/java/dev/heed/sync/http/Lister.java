package dev.heed.sync.http;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.heed.sync.internal.http.Call;
import dev.heed.sync.internal.http.Json;
import dev.heed.sync.internal.http.Request;
import dev.heed.sync.internal.http.Response;
import dev.heed.sync.internal.http.Unreadable;
import dev.heed.sync.internal.http.Uris;
import dev.heed.sync.remote.Page;
import dev.heed.sync.remote.Read;
import dev.heed.sync.remote.Row;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JsonNode;

/**
 * Reads the pages of a collection.
 *
 * @param <K> the type of a key
 * @param <R> the type of a row
 */
final class Lister<K, R> {
  private static final int MOST_PAGES = 100_000;
  private static final Pattern LINK = Pattern.compile("<([^<>]*+)>([^<]*+)");
  private static final Pattern NEXT =
      Pattern.compile("(?i);\\s*rel\\s*=\\s*(\"([^\"]*\\s)?)?next([\\s\";,]|$)");

  private final Rows<K, R> rows;
  private final Dialect dialect;

  /** An ETag is no cursor, as content can come back. So a 304 is answered from here. */
  private volatile @Nullable Remembered<K, R> remembered;

  private record Remembered<K, R>(String target, String etag, Page<K, R> page) {}

  /**
   * A place in a read, as it travels in {@link Page#next()}.
   *
   * @param landmark the URL of the last page whose number was a power of two; pages that run in a
   *     circle come back to it
   */
  private record Place(boolean full, int number, URI uri, URI landmark) {
    static Place first(boolean full, URI uri) {
      return new Place(full, 1, uri, uri);
    }

    static Place parse(String text) {
      String[] parts = text.split(" ", -1);
      return new Place(
          Boolean.parseBoolean(parts[0]),
          Integer.parseInt(parts[1]),
          URI.create(parts[2]),
          URI.create(parts[3]));
    }

    String then(URI next) {
      URI mark = Integer.bitCount(number) == 1 ? uri : landmark;
      if (next.equals(mark) || number == MOST_PAGES) {
        throw new Unreadable("its pages do not end. Check how the collection is paged.");
      }
      return full + " " + (number + 1) + " " + next + " " + mark;
    }
  }

  Lister(Rows<K, R> rows) {
    this.rows = rows;
    this.dialect = rows.dialect();
  }

  CompletableFuture<Page<K, R>> list(Call call, Read query) {
    URI all = call.loadUrl();
    if (query.page() != null) {
      Place place = Place.parse(query.page());
      return call.send(get(place.uri())).thenApply(response -> page(response, place));
    } else if (query.cursor() == null || dialect.changes == null) {
      return listAll(call, query.target(), all);
    }
    URI since = Uris.withParameter(all, dialect.changes.parameter(), query.cursor());
    return call.send(get(since))
        .thenCompose(
            response ->
                response.status() == 410
                    ? listAll(call, query.target(), all)
                    : completedFuture(page(response, Place.first(false, since))));
  }

  private CompletableFuture<Page<K, R>> listAll(Call call, String target, URI uri) {
    Remembered<K, R> last = remembered;
    Remembered<K, R> usable = last != null && last.target().equals(target) ? last : null;
    return call.send(get(uri).ifNoneMatch(usable == null ? null : usable.etag()))
        .thenApply(
            response -> {
              if (response.status() == 304 && usable != null) {
                return usable.page();
              }
              Page<K, R> page = page(response, Place.first(true, uri));
              String etag = response.etag();
              // A list with links can gain a page while its first, and so its ETag, stays the same.
              boolean single = page.next() == null && response.header("link").isEmpty();
              remembered = etag != null && single ? new Remembered<>(target, etag, page) : null;
              return page;
            });
  }

  private Page<K, R> page(Response response, Place place) {
    response.requireSuccess(false);
    return response.read(
        () -> {
          JsonNode body = Json.parse(response.body());
          JsonNode array = body.at(dialect.rows);
          if (!array.isArray()) {
            throw new Unreadable(
                "there is no array at \"" + dialect.rows + "\". Point to the rows with rowsAt.");
          }
          List<Row<K, R>> present = new ArrayList<>();
          List<K> deleted = deletedKeys(body);
          for (JsonNode row : array) {
            if (rows.isDeleted(row)) {
              deleted.add(rows.key(row));
            } else {
              present.add(rows.read(row, null));
            }
          }
          String cursor = dialect.changes == null ? null : text(body, dialect.changes.pointer());
          return new Page<>(
              place.full(), present, deleted, cursor, next(response, body, array, place));
        });
  }

  private List<K> deletedKeys(JsonNode body) {
    List<K> keys = new ArrayList<>();
    if (dialect.deletedKeys != null) {
      JsonNode array = body.at(dialect.deletedKeys);
      if (!array.isArray() && !array.isMissingNode() && !array.isNull()) {
        throw new Unreadable("there is no array of keys at \"" + dialect.deletedKeys + "\".");
      }
      array.forEach(key -> keys.add(rows.keys().read(key)));
    }
    return keys;
  }

  private @Nullable String next(Response response, JsonNode body, JsonNode array, Place place) {
    if (dialect.pageToken != null) {
      String token = text(body, dialect.pageToken.pointer());
      return token == null
          ? null
          : place.then(Uris.withParameter(place.uri(), dialect.pageToken.parameter(), token));
    } else if (dialect.afterKey != null) {
      // A short page may only mean that the server has a lower limit of its own.
      if (array.isEmpty()) {
        return null;
      }
      String last = array.path(array.size() - 1).path(dialect.keyField).asString();
      URI next = Uris.withParameter(place.uri(), dialect.afterKey, last);
      // A server that can only filter with "at least" ends on the last row by itself.
      return array.size() == 1 && next.equals(place.uri()) ? null : place.then(next);
    }
    String link = dialect.nextUrl != null ? text(body, dialect.nextUrl) : link(response);
    if (link == null) {
      return null;
    }
    URI next = response.withinOrigin(link);
    if (next == null) {
      throw new Unreadable("its next page is not at the same origin, so it is not loaded.");
    }
    return place.then(next);
  }

  private static @Nullable String link(Response response) {
    Matcher link = LINK.matcher(response.header("link"));
    while (link.find()) {
      if (NEXT.matcher(link.group(2)).find()) {
        return link.group(1);
      }
    }
    return null;
  }

  private static @Nullable String text(JsonNode body, JsonPointer pointer) {
    JsonNode node = body.at(pointer);
    if (node.isContainer()) {
      throw new Unreadable("there is neither text nor a number at \"" + pointer + "\".");
    }
    return node.isString() || node.isNumber() ? emptyToNull(node.asString()) : null;
  }

  private static @Nullable String emptyToNull(String text) {
    return text.isEmpty() ? null : text;
  }

  private static Request get(URI uri) {
    return new Request("GET", uri, Json.TYPE);
  }
}
