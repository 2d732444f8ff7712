package dev.heed.javafx;

import dev.heed.Heed;
import dev.heed.ObservableInt;
import dev.heed.ReadonlyObservable;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.InvalidationListener;
import javafx.beans.WeakInvalidationListener;
import javafx.collections.ObservableList;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.util.Callback;
import org.jspecify.annotations.Nullable;

/**
 * Gives a table its rows in its sort order.
 *
 * <p>A {@code SortedList} would not see an edit inside a row, and would ask for both cell values at
 * every comparison. This reads each once, in an effect. It also compares only the rows that are new
 * or changed, since the default comparator, a {@code Collator}, takes seconds for a large table.
 */
final class TableSorter<T extends @Nullable Object> {
  private final ObservableList<T> rows;
  private final ObservableInt changes = Heed.observable(0);
  private final InvalidationListener rowsChanged = source -> changes.increment();

  /** Not an observable: the state would reach that through the effect, and so the table. */
  private List<Criterion<T, ?>> order = List.of();

  private List<Criterion<T, ?>> sortedBy = List.of();
  private List<Entry<T>> sorted = List.of();

  /** A row with the values that it is sorted by. */
  private record Entry<T extends @Nullable Object>(T row, List<@Nullable Object> values) {}

  private record Criterion<T extends @Nullable Object, V>(
      TableColumn<T, V> column, Comparator<V> comparator, boolean descending) {
    static <T extends @Nullable Object, V> Criterion<T, V> of(TableColumn<T, V> column) {
      boolean descending = column.getSortType() == TableColumn.SortType.DESCENDING;
      return new Criterion<>(column, column.getComparator(), descending);
    }

    @SuppressWarnings("unchecked")
    int compare(@Nullable Object a, @Nullable Object b) {
      return descending ? comparator.compare((V) b, (V) a) : comparator.compare((V) a, (V) b);
    }
  }

  private TableSorter(ObservableList<T> rows) {
    this.rows = rows;
    rows.addListener(new WeakInvalidationListener(rowsChanged));
  }

  static <T extends @Nullable Object> void install(TableView<T> table, ObservableList<T> rows) {
    TableSorter<T> sorter = new TableSorter<>(rows);
    // Setting the items clears the sort order.
    List<TableColumn<T, ?>> sortOrder = List.copyOf(table.getSortOrder());
    sorter.sortBy(sortOrder);
    ObservableList<T> items = Fx.list(sorter::sort);
    table.setItems(items);
    table.setSortPolicy(sorter.policy(items));
    table.getSortOrder().setAll(sortOrder);
  }

  @SuppressWarnings("ReferenceEquality")
  private Callback<TableView<T>, Boolean> policy(ObservableList<T> items) {
    return table -> {
      if (table.getItems() != items) {
        return TableView.DEFAULT_SORT_POLICY.call(table);
      }
      sortBy(table.getSortOrder());
      return true;
    };
  }

  private void sortBy(List<TableColumn<T, ?>> columns) {
    order =
        columns.stream()
            .filter(column -> column.isSortable() && column.getSortType() != null)
            .<Criterion<T, ?>>map(Criterion::of)
            .toList();
    changes.increment();
  }

  private List<T> sort() {
    changes.get();
    List<Criterion<T, ?>> criteria = order;
    List<Entry<T>> last = criteria.equals(sortedBy) ? sorted : List.of();
    if (criteria.isEmpty()) {
      sortedBy = criteria;
      sorted = List.of();
      return rows;
    }
    Map<Entry<T>, Integer> unplaced = new HashMap<>(rows.size() * 2);
    List<Entry<T>> entries = rows.stream().map(row -> entry(row, criteria)).toList();
    entries.forEach(entry -> unplaced.merge(entry, 1, Integer::sum));
    List<Entry<T>> settled = take(last, unplaced);
    List<Entry<T>> fresh = take(entries, unplaced);
    Comparator<Entry<T>> comparator = (a, b) -> compare(a, b, criteria);
    fresh.sort(comparator);
    sorted = merge(settled, fresh, comparator);
    sortedBy = criteria;
    return sorted.stream().map(Entry::row).toList();
  }

  private Entry<T> entry(T row, List<Criterion<T, ?>> criteria) {
    List<@Nullable Object> values = new ArrayList<>(criteria.size());
    criteria.forEach(criterion -> values.add(criterion.column().getCellData(row)));
    return new Entry<>(row, values);
  }

  private int compare(Entry<T> a, Entry<T> b, List<Criterion<T, ?>> criteria) {
    int result = 0;
    for (int i = 0; result == 0 && i < criteria.size(); i++) {
      Object left = a.values().get(i);
      Object right = b.values().get(i);
      // A row that has just been removed has no values, which a comparator may not expect.
      result =
          isGone(a, left) || isGone(b, right)
              ? Boolean.compare(isGone(a, left), isGone(b, right))
              : criteria.get(i).compare(left, right);
    }
    return result;
  }

  private static boolean isGone(Entry<?> entry, @Nullable Object value) {
    return value == null && entry.row() instanceof ReadonlyObservable<?> row && row.peek() == null;
  }

  /** Those of {@code entries} that are still in {@code counts}, which they are taken out of. */
  private static <E> List<E> take(List<E> entries, Map<E, Integer> counts) {
    List<E> taken = new ArrayList<>();
    for (int i = 0; i < entries.size() && !counts.isEmpty(); i++) {
      E entry = entries.get(i);
      Integer count = counts.remove(entry);
      if (count != null) {
        taken.add(entry);
        if (count > 1) {
          counts.put(entry, count - 1);
        }
      }
    }
    return taken;
  }

  /** Places each fresh entry by binary search, after any that it ties with. */
  private static <E> List<E> merge(List<E> settled, List<E> fresh, Comparator<E> comparator) {
    List<E> merged = new ArrayList<>(settled.size() + fresh.size());
    Comparator<E> afterTies = (old, entry) -> comparator.compare(old, entry) > 0 ? 1 : -1;
    List<E> rest = settled;
    int from = 0;
    for (E entry : fresh) {
      int before = -Collections.binarySearch(rest, entry, afterTies) - 1;
      merged.addAll(rest.subList(0, before));
      merged.add(entry);
      from += before;
      rest = settled.subList(from, settled.size());
    }
    merged.addAll(rest);
    return merged;
  }
}
