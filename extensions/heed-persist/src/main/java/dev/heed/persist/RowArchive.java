package dev.heed.persist;

import dev.heed.Change;
import dev.heed.Edit;
import dev.heed.EditPath;
import dev.heed.Observable;
import dev.heed.persist.internal.json.Table;
import dev.heed.persist.internal.json.TableCodec;
import dev.heed.persist.internal.json.TableDiff;
import dev.heed.persist.spi.RowStore;
import dev.heed.persist.spi.Stored;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Stores a value as a <em>head</em>, in which the tables are empty, and their rows.
 *
 * <p>While it knows which snapshot the store holds, it writes only the difference from that. In any
 * doubt, as after a failure whose outcome is unknown, it writes everything.
 */
final class RowArchive<T extends @Nullable Object> {
  private final Observable<T> observable;
  private final RowStore store;
  private final TableCodec codec;
  private final Transforms transforms;
  private final int version;
  private @Nullable Known<T> known;

  /** What the store holds. {@code bytes} is an upper bound, since removals are not counted. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Known<T extends @Nullable Object>(T value, byte[] head, long bytes) {}

  RowArchive(
      Observable<T> observable,
      RowStore store,
      TableCodec codec,
      Transforms transforms,
      int version) {
    this.observable = observable;
    this.store = store;
    this.codec = codec;
    this.transforms = transforms;
    this.version = version;
  }

  /** The one JSON document that {@code stored} stands for. */
  static List<byte[]> join(Stored stored, Transforms transforms, TableCodec codec) {
    byte[] head = transforms.onLoad(stored.value());
    Map<String, byte[]> tables = new LinkedHashMap<>();
    stored.tables().forEach((name, rows) -> tables.put(name, transforms.onLoad(rows)));
    return codec.join(head, tables);
  }

  /** Trusts the store to hold {@code value}, unless the model has moved, added or dropped rows. */
  void loaded(Stored stored, T value) {
    Set<String> unclaimed = new HashSet<>(stored.tables().keySet());
    long bytes = stored.value().length;
    for (Table table : codec.tables()) {
      Stored.Rows rows = stored.tables().get(table.name());
      if ((rows == null ? 0 : rows.count()) != table.size(value)) {
        return;
      }
      unclaimed.remove(table.name());
      bytes += rows == null ? 0 : rows.joined().length;
    }
    if (unclaimed.isEmpty()) {
      known = new Known<>(value, transforms.onLoad(stored.value()), bytes);
    }
  }

  boolean canWrite() {
    return codec.canCut();
  }

  void forget() {
    known = null;
  }

  /** {@code stale} are the places that have lost unknown fields since the last write. */
  void write(T value, List<EditPath> stale) {
    Known<T> before = known;
    known = null;
    byte[] head = codec.encodeHead(value);
    Known<T> patched = before == null ? null : patch(before, value, head, stale);
    known = patched != null ? patched : replace(value, head);
  }

  private @Nullable Known<T> patch(Known<T> before, T value, byte[] head, List<EditPath> stale) {
    List<Edit> changes = Change.between(observable, before.value(), value).edits();
    List<RowStore.Edit> edits = new ArrayList<>();
    byte[] newHead = Arrays.equals(head, before.head()) ? null : transforms.onSave(head);
    long bytes = before.bytes() + (newHead == null ? 0 : newHead.length);
    for (Table table : codec.tables()) {
      TableDiff diff = TableDiff.of(table, changes, stale, value);
      if (diff.replacesAll()) {
        edits.add(new RowStore.Empty(table.name()));
        codec.forgetRowsBut(table, value);
      }
      for (Object key : diff.removed()) {
        edits.add(new RowStore.Remove(table.name(), key(table, key)));
      }
      for (TableDiff.Insertion insertion : diff.inserted()) {
        String after = insertion.index() == 0 ? null : key(table, insertion.after());
        RowStore.Row row = row(table, insertion.row());
        edits.add(new RowStore.Insert(table.name(), after, row));
        bytes += row.value().length + 1;
      }
      for (Table.Row updated : diff.updated()) {
        RowStore.Row row = row(table, updated);
        edits.add(new RowStore.Update(table.name(), row));
        bytes += row.value().length;
      }
    }
    if (!transforms.isWithinLimit(bytes)) {
      bytes = measure(transforms.onSave(head), allRows(value));
    }
    return store.patch(newHead, edits) ? new Known<>(value, head, bytes) : null;
  }

  private Known<T> replace(T value, byte[] head) {
    Map<String, List<RowStore.Row>> tables = allRows(value);
    byte[] storedHead = transforms.onSave(head);
    long bytes = measure(storedHead, tables);
    store.write(version, storedHead, tables);
    return new Known<>(value, head, bytes);
  }

  private Map<String, List<RowStore.Row>> allRows(T value) {
    Map<String, List<RowStore.Row>> tables = new LinkedHashMap<>();
    for (Table table : codec.tables()) {
      codec.forgetRowsBut(table, value);
      tables.put(table.name(), table.rows(value).stream().map(row -> row(table, row)).toList());
    }
    return tables;
  }

  private long measure(byte[] head, Map<String, List<RowStore.Row>> tables) {
    long bytes = head.length;
    for (List<RowStore.Row> rows : tables.values()) {
      bytes += rows.stream().mapToLong(row -> row.value().length + 1).sum();
    }
    transforms.requireWithinLimit(bytes);
    return bytes;
  }

  private RowStore.Row row(Table table, Table.Row row) {
    return new RowStore.Row(key(table, row.key()), transforms.onSave(codec.encodeRow(table, row)));
  }

  private String key(Table table, @Nullable Object key) {
    return transforms.rowKey(codec.encodeKey(table, key));
  }
}
