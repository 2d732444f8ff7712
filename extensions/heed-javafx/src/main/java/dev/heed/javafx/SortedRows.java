package dev.heed.javafx;

import dev.heed.ReadonlyObservable;
import dev.heed.spi.Observation;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.jspecify.annotations.Nullable;

/**
 * A table's rows in its sort order.
 *
 * <p>A {@code SortedList} would not see an edit inside a row, and would ask for both cell values at
 * every comparison. Here each row has an entry with the values that it is sorted by, which an
 * effect keeps up to date. After a change, the entries that are new or different are sorted by
 * themselves and merged into the rest.
 */
final class SortedRows<T extends @Nullable Object> extends ListAdapter<T> {
  /** One effect for all rows would read them all at each edit, and one for each is too heavy. */
  private static final int ROWS_PER_EFFECT = 128;

  private final ObservableList<T> rows;
  private final InvalidationListener rowsListener = source -> rowsChanged();
  private List<SortKey<T>> order = List.of();
  private Map<T, Entry> entries = new HashMap<>();
  private List<Entry> sorted = List.of();
  private boolean orderChanged;
  private boolean rowsChanged = true;
  private boolean due;

  /** The first thing that a column threw since the last refresh. It may throw for every row. */
  private @Nullable RuntimeException failure;

  private SortedRows(ObservableList<T> rows) {
    this.rows = rows;
    rows.addListener(new WeakInvalidationListener(rowsListener));
  }

  @SuppressWarnings("ReferenceEquality")
  static <T extends @Nullable Object> void install(TableView<T> table, ObservableList<T> rows) {
    SortedRows<T> items = new SortedRows<>(rows);
    // Setting the items clears the sort order.
    List<TableColumn<T, ?>> sortOrder = List.copyOf(table.getSortOrder());
    items.sortBy(sortOrder);
    Observation.detached(items::refresh);
    table.setItems(items);
    table.setSortPolicy(
        sorting -> {
          if (sorting.getItems() != items) {
            return TableView.DEFAULT_SORT_POLICY.call(sorting);
          }
          items.sortBy(sorting.getSortOrder());
          return true;
        });
    table.getSortOrder().setAll(sortOrder);
    // That has asked for the order which the rows already have.
    items.orderChanged = false;
  }

  private void sortBy(List<TableColumn<T, ?>> columns) {
    order =
        columns.stream()
            .filter(column -> column.isSortable() && column.getSortType() != null)
            .map(SortKey<T>::new)
            .toList();
    orderChanged = true;
    refreshLater();
  }

  private void rowsChanged() {
    rowsChanged = true;
    refreshLater();
  }

  private void refreshLater() {
    if (!due) {
      due = true;
      Updates.later(
          () -> {
            due = false;
            refresh();
          });
    }
  }

  private void refresh() {
    if (orderChanged) {
      entries.values().forEach(entry -> entry.watch.anchor.close());
      entries = new HashMap<>();
      sorted = List.of();
      orderChanged = false;
      rowsChanged = true;
    }
    if (order.isEmpty()) {
      become(new ArrayList<>(rows));
      return;
    }
    List<Entry> all = rowsChanged ? matchRows() : sorted;
    List<Entry> settled = sorted.stream().filter(entry -> entry.placed).toList();
    List<Entry> fresh = new ArrayList<>(all.stream().filter(entry -> !entry.placed).toList());
    fresh.sort(this::compare);
    sorted = merge(settled, fresh, this::compare);
    fresh.forEach(entry -> entry.placed = true);
    rowsChanged = false;
    become(sorted.stream().map(entry -> entry.row).toList());
    if (failure != null) {
      Observation.report(failure);
      failure = null;
    }
  }

  /** Gives each row an entry, which equal rows share, and drops those of the rows that went. */
  private List<Entry> matchRows() {
    List<Entry> all = new ArrayList<>(rows.size());
    List<Watch> started = new ArrayList<>();
    for (T row : rows) {
      Entry entry = entries.computeIfAbsent(row, added -> new Entry(added, withRoom(started)));
      entry.found++;
      all.add(entry);
    }
    for (var rest = entries.values().iterator(); rest.hasNext(); ) {
      Entry entry = rest.next();
      entry.placed &= entry.found == entry.copies;
      entry.copies = entry.found;
      entry.found = 0;
      if (entry.copies == 0) {
        entry.watch.drop(entry);
        rest.remove();
      }
    }
    started.forEach(watch -> watch.anchor.observe(Watch::read));
    return all;
  }

  private Watch withRoom(List<Watch> started) {
    if (started.isEmpty() || started.get(started.size() - 1).members.size() == ROWS_PER_EFFECT) {
      started.add(new Watch());
    }
    return started.get(started.size() - 1);
  }

  private int compare(Entry a, Entry b) {
    @Nullable Object[] left = a.keys;
    @Nullable Object[] right = b.keys;
    if (left == null || right == null) {
      return Boolean.compare(left == null, right == null);
    }
    int result = 0;
    for (int i = 0; result == 0 && i < left.length; i++) {
      result = order.get(i).compare(left[i], right[i]);
    }
    return result;
  }

  /** Places each fresh entry by binary search, after any that it ties with. */
  private static <E> List<E> merge(List<E> settled, List<E> fresh, Comparator<E> comparator) {
    List<E> merged = new ArrayList<>(settled.size() + fresh.size());
    Comparator<E> afterTies = (old, entry) -> comparator.compare(old, entry) > 0 ? 1 : -1;
    int from = 0;
    for (E entry : fresh) {
      List<E> rest = settled.subList(from, settled.size());
      int before = -Collections.binarySearch(rest, entry, afterTies) - 1;
      merged.addAll(rest.subList(0, before));
      merged.add(entry);
      from += before;
    }
    merged.addAll(settled.subList(from, settled.size()));
    return merged;
  }

  /** A row with the values that it is sorted by. */
  private final class Entry {
    final T row;
    final Watch watch;

    /** Null for a row that has just been removed or cannot be read, which goes last. */
    @Nullable Object @Nullable [] values;

    /** The values, prepared for comparing. */
    @Nullable Object @Nullable [] keys;

    /** Whether each of its copies is in its place among the sorted entries. */
    boolean placed;

    int copies;
    int found;

    Entry(T row, Watch watch) {
      this.row = row;
      this.watch = watch;
      watch.members.add(this);
    }

    void read() {
      @Nullable Object[] now = current();
      if (Arrays.equals(now, values)) {
        return;
      }
      values = now;
      keys = now == null ? null : prepared(now);
      if (placed) {
        placed = false;
        refreshLater();
      }
    }

    private @Nullable Object @Nullable [] current() {
      @Nullable Object[] now = new Object[order.size()];
      try {
        for (int i = 0; i < now.length; i++) {
          now[i] = order.get(i).read(row);
          // A comparator may not expect the null that a missing row has for a value.
          if (now[i] == null && row instanceof ReadonlyObservable<?> it && !it.isPresent()) {
            return null;
          }
        }
        return now;
      } catch (RuntimeException error) {
        failure = failure == null ? error : failure;
        return null;
      }
    }

    private @Nullable Object[] prepared(@Nullable Object[] now) {
      @Nullable Object[] made = new Object[now.length];
      for (int i = 0; i < now.length; i++) {
        made[i] = order.get(i).prepare(now[i]);
      }
      return made;
    }
  }

  /** The effect that reads some of the entries. The state holds it weakly. */
  private final class Watch {
    final List<Entry> members = new ArrayList<>();
    final Anchor<Watch> anchor = new Anchor<>(this);

    void read() {
      members.forEach(Entry::read);
    }

    void drop(Entry entry) {
      members.remove(entry);
      if (members.isEmpty()) {
        anchor.close();
      }
    }
  }
}
