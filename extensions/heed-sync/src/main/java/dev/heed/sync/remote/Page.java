package dev.heed.sync.remote;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The answer to {@link RemoteCollection#list}. The engine gathers all pages of a read, and then
 * applies and stores them in one step. Rows may repeat, within a read and across reads; a later
 * page overrides an earlier one.
 *
 * <pre>{@code
 * Page.all(rows);                                 // a plain list
 * Page.all(rows).withNext("after=100");           // more follows
 * Page.changes(rows, deleted).withCursor("1742"); // since the query's cursor
 * }</pre>
 *
 * @param full whether the pages together hold every row, so that any other is deleted; the same for
 *     all pages of a read. Page by key where possible: with offsets, a row can slip between pages
 * @param rows the rows that are there, or that have changed
 * @param deleted the keys of rows that are gone
 * @param cursor where the next read starts; only the last page's counts, and null there means that
 *     the next read is full. It is stored. It must stand for a point in the server's history, which
 *     a hash of the content does not
 * @param next what {@link Read#page()} is to be for the following page; null on the last. It is not
 *     stored, and may carry whatever the remote needs from page to page
 * @param <K> the type of a key
 * @param <R> the type of a row
 */
public record Page<K, R>(
    boolean full,
    List<Row<K, R>> rows,
    List<K> deleted,
    @Nullable String cursor,
    @Nullable String next) {
  /** Copies the lists, and refuses a row without a value. */
  public Page {
    rows = List.copyOf(rows);
    deleted = List.copyOf(deleted);
    for (Row<K, R> row : rows) {
      if (row.value() == null) {
        throw new IllegalArgumentException(
            "Row " + row.key() + " has no value. If it is gone, list its key as deleted.");
      }
    }
  }

  /** All rows. With none, the collection is empty. */
  public static <K, R> Page<K, R> all(List<Row<K, R>> rows) {
    return new Page<>(true, rows, List.of(), null, null);
  }

  /** What has changed since the query's cursor. With nothing, all stays as it is. */
  public static <K, R> Page<K, R> changes(List<Row<K, R>> rows, List<K> deleted) {
    return new Page<>(false, rows, deleted, null, null);
  }

  /** This page with a {@link #cursor()}. */
  public Page<K, R> withCursor(@Nullable String cursor) {
    return new Page<>(full, rows, deleted, cursor, next);
  }

  /** This page with a {@link #next()}. */
  public Page<K, R> withNext(@Nullable String next) {
    return new Page<>(full, rows, deleted, cursor, next);
  }
}
