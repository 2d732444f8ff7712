package dev.heed.persist.internal.json;

import dev.heed.Edit;
import dev.heed.EditPath;
import dev.heed.spi.Schema;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a change did to the rows of one table. A row that moved is removed and then inserted.
 *
 * @param replacesAll whether all old rows go, and not only those in {@code removed}
 * @param removed their keys
 * @param inserted in their final order, so that each comes after a row that is there
 */
public record TableDiff(
    boolean replacesAll,
    List<@Nullable Object> removed,
    List<Insertion> inserted,
    List<Table.Row> updated) {

  /** A row and, unless it is the first, the key before it. */
  public record Insertion(int index, @Nullable Object after, Table.Row row) {}

  /**
   * Picks out of {@code edits}, which led to {@code value}, those of {@code table}.
   *
   * @param stale places that have lost unknown fields, and so differ even if the model's part is
   *     equal
   */
  public static TableDiff of(
      Table table, List<Edit> edits, List<EditPath> stale, @Nullable Object value) {
    int depth = table.steps.size();
    List<@Nullable Object> removed = new ArrayList<>();
    Set<@Nullable Object> placed = new HashSet<>();
    Set<@Nullable Object> touched = new HashSet<>();
    for (EditPath path : stale) {
      if (isOnTheWay(path.steps(), table)) {
        if (path.steps().size() <= depth) {
          return ofAll(table, value);
        }
        touched.add(((EditPath.Key) path.steps().get(depth)).key());
      }
    }
    for (Edit edit : edits) {
      List<EditPath.Step> steps = edit.path().steps();
      if (!isOnTheWay(steps, table)) {
        continue;
      } else if (steps.size() <= depth) {
        return ofAll(table, value);
      }
      Object key = ((EditPath.Key) steps.get(depth)).key();
      Edit.Kind kind = steps.size() == depth + 1 ? edit.kind() : Edit.Kind.SET;
      if (kind == Edit.Kind.REMOVE || kind == Edit.Kind.MOVE) {
        removed.add(key);
      }
      if (kind == Edit.Kind.ADD || kind == Edit.Kind.MOVE) {
        placed.add(key);
      }
      if (kind == Edit.Kind.REMOVE) {
        touched.remove(key);
      } else {
        touched.add(key);
      }
    }
    List<Insertion> inserted = new ArrayList<>();
    List<Table.Row> updated = new ArrayList<>();
    for (Insertion found : locate(table, touched, value)) {
      if (placed.contains(found.row().key())) {
        inserted.add(found);
      } else {
        updated.add(found.row());
      }
    }
    inserted.sort(Comparator.comparingInt(Insertion::index));
    return new TableDiff(false, removed, inserted, updated);
  }

  private static TableDiff ofAll(Table table, @Nullable Object value) {
    List<Table.Row> rows = table.rows(value);
    List<Insertion> all = new ArrayList<>();
    rows.forEach(row -> all.add(insertion(rows, all.size())));
    return new TableDiff(true, List.of(), all, List.of());
  }

  private static boolean isOnTheWay(List<EditPath.Step> steps, Table table) {
    for (int i = 0; i < Math.min(steps.size(), table.steps.size()); i++) {
      if (!steps.get(i).equals(new EditPath.Component(table.steps.get(i).component()))) {
        return false;
      }
    }
    return true;
  }

  private static List<Insertion> locate(
      Table table, Set<@Nullable Object> keys, @Nullable Object value) {
    List<Insertion> found = new ArrayList<>();
    for (Object key : keys) {
      Object rows = Objects.requireNonNull(table.in(value));
      int index = Schema.indexOfKey(rows, key);
      if (index < 0) {
        return scan(table.rows(value), keys);
      }
      Object row = rows instanceof Map<?, ?> map ? map.get(key) : ((List<?>) rows).get(index);
      Object after = index == 0 ? null : Schema.keyAt(rows, index - 1);
      found.add(new Insertion(index, after, new Table.Row(key, row)));
    }
    return found;
  }

  /** For an array, or a copy that a constructor made, which took as long as this does. */
  private static List<Insertion> scan(List<Table.Row> rows, Set<@Nullable Object> keys) {
    List<Insertion> found = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      if (keys.contains(rows.get(i).key())) {
        found.add(insertion(rows, i));
      }
    }
    return found;
  }

  private static Insertion insertion(List<Table.Row> rows, int index) {
    return new Insertion(index, index == 0 ? null : rows.get(index - 1).key(), rows.get(index));
  }
}
