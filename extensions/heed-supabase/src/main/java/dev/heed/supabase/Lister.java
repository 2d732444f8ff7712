package dev.heed.supabase;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.heed.sync.internal.http.Call;
import dev.heed.sync.internal.http.Unreadable;
import dev.heed.sync.internal.http.Uris;
import dev.heed.sync.remote.Page;
import dev.heed.sync.remote.Read;
import dev.heed.sync.remote.Row;
import java.net.URI;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * Reads one page of a table. Pages go by key, since offsets shift under writes, and end with an
 * empty one, since a short one may only mean that the server has a lower cap.
 *
 * <p>A row that an update takes out of the filter is not among the filtered changes. So a read of
 * changes under a filter first lists the keys of all changed rows as deleted, and then brings back
 * those that match.
 */
final class Lister<K, R> {
  private final Call call;
  private final Rows<K, R> rows;
  private final Table table;
  private final URI url;

  /**
   * A place in a read, as it travels in {@link Page#next()}.
   *
   * @param since the test for a changed row; empty in a full read
   * @param cursor what to store at the end; empty for nothing
   * @param after the test for a key on this page; empty on the first
   */
  private record Place(boolean keysOnly, String since, String cursor, String after) {
    static Place parse(String text) {
      String[] parts = text.split("\n", 4);
      return new Place(Boolean.parseBoolean(parts[0]), parts[1], parts[2], parts[3]);
    }

    String then(boolean keysOnly, String after) {
      return keysOnly + "\n" + since + "\n" + cursor + "\n" + after;
    }
  }

  Lister(Call call, Rows<K, R> rows) {
    this.call = call;
    this.rows = rows;
    table = rows.table();
    url = call.loadUrl();
  }

  CompletableFuture<Page<K, R>> list(Read query) {
    Changes changes = table.changes;
    if (query.page() != null) {
      return page(Place.parse(query.page()));
    } else if (changes == null) {
      return page(new Place(false, "", "", ""));
    }
    return get(
            changes.markUrl(Rows.unfiltered(url)),
            answer -> start(changes, changes.mark(answer), query.cursor()))
        .thenCompose(this::page);
  }

  private Place start(Changes changes, @Nullable String mark, @Nullable String stored) {
    if (mark == null) {
      return new Place(false, "", "", "");
    }
    long now = table.clock.millis();
    String setUp = setUp(changes);
    Cursor last = Cursor.parse(stored, setUp);
    if (last == null || now < last.fullAt() || last.fullAt() <= table.vanishedAt.get()) {
      return new Place(false, "", new Cursor(setUp, mark, now, false, now).text(), "");
    }
    boolean due = Duration.ofMillis(now - last.fullAt()).compareTo(table.fullReadEvery) >= 0;
    String since = due ? null : changes.since(last, mark);
    long markedAt = mark.equals(last.mark()) ? last.markedAt() : now;
    boolean settled = changes.isSettledAfter(now - markedAt);
    Cursor next = new Cursor(setUp, mark, markedAt, settled, since == null ? now : last.fullAt());
    return since == null
        ? new Place(false, "", next.text(), "")
        : new Place(url.getRawQuery() != null, since, next.text(), "");
  }

  /** Rows that were read under other settings must be read again. */
  private String setUp(Changes changes) {
    String settings =
        String.join(
            "\0",
            changes instanceof Watermark ? "watermark" : "timestamp",
            changes.column(),
            table.select(),
            table.key,
            table.deleted,
            table.version);
    return UUID.nameUUIDFromBytes(settings.getBytes(UTF_8)).toString();
  }

  private CompletableFuture<Page<K, R>> page(Place place) {
    String key = Syntax.quoted(table.key);
    URI uri =
        place.keysOnly()
            ? Uris.withParameter(Rows.unfiltered(url), "select", key)
            : rows.selected(url);
    Changes changes = table.changes;
    uri =
        changes == null || place.since().isEmpty()
            ? rows.living(uri)
            : Rows.where(uri, changes.column(), place.since());
    if (!place.after().isEmpty()) {
      uri = Rows.where(uri, table.key, place.after());
    }
    uri = Uris.withParameter(uri, "order", key);
    uri = Uris.withParameter(uri, "limit", Integer.toString(table.pageSize));
    return get(uri, answer -> read(answer, place));
  }

  private Page<K, R> read(JsonNode answer, Place place) {
    if (!answer.isArray()) {
      throw new Unreadable("that is not an array of rows. Check the URL.");
    }
    List<Row<K, R>> present = new ArrayList<>();
    List<K> deleted = new ArrayList<>();
    for (JsonNode row : answer) {
      if (place.keysOnly() || rows.isDeleted(row)) {
        deleted.add(rows.key(row));
      } else {
        present.add(rows.read(row));
      }
    }
    String next = null;
    if (!answer.isEmpty()) {
      String last = rows.keyIn(answer.path(answer.size() - 1)).asString();
      next = place.then(place.keysOnly(), "gt." + last);
    } else if (place.keysOnly() && !place.after().isEmpty()) {
      next = place.then(false, "");
    }
    String cursor = place.cursor().isEmpty() ? null : place.cursor();
    return new Page<>(place.since().isEmpty(), present, deleted, cursor, next);
  }

  private <T> CompletableFuture<T> get(URI uri, Function<JsonNode, T> reader) {
    return call.send(rows.request("GET", uri))
        .thenApply(response -> new Answer(response).read(reader));
  }
}
