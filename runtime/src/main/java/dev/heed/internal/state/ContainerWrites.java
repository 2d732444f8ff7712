package dev.heed.internal.state;

import dev.heed.internal.graph.Transaction;
import dev.heed.internal.shape.ContainerShape;
import dev.heed.internal.shape.KeyedListShape;
import dev.heed.internal.shape.ListShape;
import dev.heed.internal.shape.MapShape;
import dev.heed.internal.shape.SetShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The methods of lists, maps and sets, each as one write. */
public final class ContainerWrites {
  /** If at most one row in this many comes or goes, editing the list beats building a new one. */
  private static final int EDIT_RATIO = 8;

  private ContainerWrites() {}

  /** Appends a row. */
  public static void append(Path list, @Nullable Object row) {
    ListShape shape = (ListShape) list.shape;
    Writes.changePresent(list, "add to", rows -> insert(shape, rows, shape.size(rows), row));
  }

  /** Inserts a row. */
  public static void insert(Path list, int index, @Nullable Object row) {
    ListShape shape = (ListShape) list.shape;
    Writes.changePresent(
        list, "add to", rows -> insert(shape, rows, check(list, index, rows, true), row));
  }

  /** Appends rows. */
  public static void appendAll(Path list, Collection<?> added) {
    ListShape shape = (ListShape) list.shape;
    Writes.changePresent(
        list,
        "add to",
        stored -> {
          @Nullable Object[] rows = added.toArray();
          int size = shape.size(stored);
          if (isBulk(rows.length, size, stored)) {
            @Nullable Object[] all = Arrays.copyOf(ListShape.toArray(stored), size + rows.length);
            for (int i = 0; i < rows.length; i++) {
              all[size + i] = shape.adoptRow(rows[i], size + i);
            }
            return shape.of(all);
          }
          Object result = stored;
          for (Object row : rows) {
            result = insert(shape, result, size++, row);
          }
          return result;
        });
  }

  /** Takes out a row and returns it. */
  public static @Nullable Object removeAt(Path list, int index) {
    ListShape shape = (ListShape) list.shape;
    @Nullable Object[] removed = new Object[1];
    Writes.changePresent(
        list,
        "remove from",
        rows -> {
          Object key = shape.keyAt(rows, check(list, index, rows, false));
          removed[0] = shape.get(rows, key);
          return shape.remove(rows, key);
        });
    return shape.element().expose(removed[0]);
  }

  /** Takes out the rows that match, and tells whether there was one. */
  public static boolean removeIf(Path list, Predicate<@Nullable Object> condition) {
    ListShape shape = (ListShape) list.shape;
    List<Integer> doomed = new ArrayList<>();
    Writes.changePresent(
        list,
        "remove from",
        stored -> {
          List<@Nullable Object> kept = new ArrayList<>();
          for (Object row : ListShape.rows(stored)) {
            if (condition.test(shape.element().expose(row))) {
              doomed.add(kept.size() + doomed.size());
            } else {
              kept.add(row);
            }
          }
          if (isBulk(doomed.size(), kept.size(), stored)) {
            return shape.of(kept.toArray());
          }
          Object result = stored;
          for (int i = doomed.size() - 1; i >= 0; i--) {
            result = shape.remove(result, shape.keyAt(result, doomed.get(i)));
          }
          return result;
        });
    return !doomed.isEmpty();
  }

  /** Moves a row. */
  public static void move(Path list, int from, int to) {
    Writes.changePresent(
        list,
        "move a row of",
        rows ->
            check(list, from, rows, false) == check(list, to, rows, false)
                ? rows
                : ((ListShape) list.shape).move(rows, from, to));
  }

  /** Exchanges two rows. */
  public static void swap(Path list, int first, int second) {
    Writes.changePresent(
        list,
        "swap rows of",
        rows ->
            check(list, first, rows, false) == check(list, second, rows, false)
                ? rows
                : ((ListShape) list.shape).swap(rows, first, second));
  }

  /** Sorts the rows. */
  public static void sort(Path list, Comparator<@Nullable Object> order) {
    ListShape shape = (ListShape) list.shape;
    Writes.changePresent(
        list,
        "sort",
        stored -> {
          @Nullable Object[] rows = ListShape.toArray(stored);
          Arrays.sort(
              rows, (a, b) -> order.compare(shape.element().expose(a), shape.element().expose(b)));
          return shape.same(Arrays.asList(rows), stored) ? stored : shape.of(rows);
        });
  }

  /** Takes out every row. */
  public static void clear(Path list) {
    ListShape shape = (ListShape) list.shape;
    Writes.changePresent(
        list, "clear", rows -> shape.size(rows) == 0 ? rows : shape.of(new Object[0]));
  }

  /** Replaces or appends a keyed row. */
  public static void putRow(Path list, @Nullable Object given) {
    KeyedListShape shape = (KeyedListShape) list.shape;
    Writes.changePresent(
        list,
        "put into",
        rows -> {
          Object row = shape.adoptReplacement(rows, given);
          Object key = shape.keyOf(row);
          return row == shape.get(rows, key) ? rows : shape.put(rows, key, row);
        });
  }

  /** Takes out a keyed row, an entry or an element, and tells whether it was there. */
  public static boolean removeKey(Path container, @Nullable Object key) {
    ContainerShape shape = (ContainerShape) container.shape;
    return changes(container, "remove from", c -> shape.has(c, key) ? shape.remove(c, key) : c);
  }

  /** Merges entries into a map. */
  public static void putAll(Path map, Map<?, ?> entries) {
    Writes.changePresent(map, "put into", stored -> ((MapShape) map.shape).putAll(stored, entries));
  }

  /** Adds an element to a set, and tells whether it was new. */
  public static boolean addElement(Path set, @Nullable Object element) {
    return changes(set, "add to", stored -> ((SetShape) set.shape).add(stored, element));
  }

  /** Adds an element to a set or takes it out. */
  public static void toggleElement(Path set, @Nullable Object element) {
    SetShape shape = (SetShape) set.shape;
    Writes.changePresent(
        set,
        "toggle in",
        s -> shape.has(s, element) ? shape.remove(s, element) : shape.add(s, element));
  }

  private static boolean changes(Path path, String verb, UnaryOperator<Object> change) {
    boolean[] changed = new boolean[1];
    Transaction.batch(
        transaction -> {
          Object before = path.current();
          Writes.changePresent(path, verb, change);
          // What is stored counts, since a constructor may have taken the change back.
          changed[0] = !path.shape.same(before, path.current());
        });
    return changed[0];
  }

  /** Each edit of an array copies it, so there one new array is always better. */
  private static boolean isBulk(int edits, int size, Object stored) {
    return edits > (stored instanceof Object[] ? 0 : size / EDIT_RATIO);
  }

  private static Object insert(ListShape shape, Object rows, int index, @Nullable Object row) {
    return shape.insert(rows, index, shape.adoptRow(row, index));
  }

  private static int check(Path list, int index, Object rows, boolean mayBeSize) {
    int size = ((ListShape) list.shape).size(rows);
    if (index < 0 || index > size || (index == size && !mayBeSize)) {
      throw new IndexOutOfBoundsException(
          "Index " + index + " is out of range for " + list + ", whose size is " + size + ".");
    }
    return index;
  }
}
