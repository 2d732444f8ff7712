package dev.heed.internal.shape;

import dev.heed.internal.collect.PersistentList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A list whose rows go by position. */
public final class PlainListShape extends ListShape {
  /** {@code emptyArray} is null unless the model declares an array. */
  public PlainListShape(Shape row, Object @Nullable [] emptyArray) {
    super(Face.LIST, row, emptyArray);
  }

  @Override
  public Object keyAt(Object stored, int index) {
    return index;
  }

  @Override
  public boolean has(Object stored, @Nullable Object key) {
    return key instanceof Integer index && index >= 0 && index < size(stored);
  }

  @Override
  public @Nullable Object get(Object stored, @Nullable Object key) {
    if (!has(stored, key)) {
      return null;
    }
    return stored instanceof Object[] array ? array[index(key)] : rows(stored).get(index(key));
  }

  @Override
  public Object put(Object stored, @Nullable Object key, @Nullable Object value) {
    return store(persistent(stored).with(index(key), value));
  }

  @Override
  public Object remove(Object stored, @Nullable Object key) {
    return store(persistent(stored).removing(index(key)));
  }

  @Override
  public Object insert(Object stored, int index, @Nullable Object row) {
    return store(persistent(stored).inserting(index, row));
  }

  @Override
  public Object move(Object stored, int from, int to) {
    PersistentList<@Nullable Object> list = persistent(stored);
    return store(list.removing(from).inserting(to, list.get(from)));
  }

  @Override
  public Object swap(Object stored, int first, int second) {
    PersistentList<@Nullable Object> list = persistent(stored);
    return store(list.with(first, list.get(second)).with(second, list.get(first)));
  }

  @Override
  public boolean forEachChangedKey(Object a, Object b, Predicate<@Nullable Object> visitor) {
    if (!(a instanceof PersistentList<?> left
        && b instanceof PersistentList<?> right
        && left.forEachMismatch(right, visitor::test))) {
      return false;
    }
    int end = Math.max(left.size(), right.size());
    for (int i = Math.min(left.size(), right.size()); i < end; i++) {
      if (!visitor.test(i)) {
        return false;
      }
    }
    return true;
  }

  @Override
  List<@Nullable Object> build(@Nullable Object[] rows) {
    return PersistentList.ofArray(rows);
  }

  @Override
  boolean sameParts(Object a, Object b, Comparison parts) {
    if (a instanceof PersistentList<?> left && b instanceof PersistentList<?> right) {
      return left.size() == right.size()
          && left.forEachMismatch(right, i -> parts.same(element, left.get(i), right.get(i)));
    }
    return sameRows(a, b, parts);
  }

  @Override
  boolean sameOutline(Object a, Object b) {
    return size(a) == size(b);
  }

  @Override
  Object adoptParts(Object incoming, @Nullable Object current) {
    if (incoming instanceof PersistentList && !isArray()) {
      return adoptEdited(persistent(incoming), current);
    }
    @Nullable Object[] rows = toArray(incoming);
    @Nullable Object[] before = current == null ? new Object[0] : toArray(current);
    boolean equal = rows.length == before.length;
    for (int i = 0; i < rows.length; i++) {
      Object counterpart = i < before.length ? before[i] : null;
      rows[i] = adoptElement(i, rows[i], counterpart);
      equal &= rows[i] == counterpart;
    }
    return equal && current != null ? current : of(rows);
  }

  /** A list that came out of a snapshot. Only rows that {@code current} lacks need a look. */
  private Object adoptEdited(PersistentList<@Nullable Object> given, @Nullable Object current) {
    PersistentList<@Nullable Object> before =
        current == null ? PersistentList.empty() : persistent(current);
    List<Integer> unknown = new ArrayList<>();
    if (given.size() == before.size()) {
      given.forEachMismatch(before, unknown::add);
    } else {
      int prefix = given.sharedPrefix(before);
      int suffix = Math.min(given.sharedSuffix(before), before.size() - prefix);
      for (int i = prefix; i < given.size() - suffix; i++) {
        unknown.add(i);
      }
    }
    PersistentList<@Nullable Object> result = given;
    boolean equal = given.size() == before.size();
    for (int i : unknown) {
      Object counterpart = i < before.size() ? before.get(i) : null;
      Object row = adoptElement(i, given.get(i), counterpart);
      equal &= row == counterpart;
      if (row != given.get(i) && element.isCopiedIn()) {
        result = result.with(i, row);
      }
    }
    return equal && current != null ? current : result;
  }

  @Override
  void diffParts(Object a, Object b, EditSink sink) {
    new PositionalDiff(element, persistent(a), persistent(b), sink).run();
  }

  @SuppressWarnings("unchecked")
  private static PersistentList<@Nullable Object> persistent(Object stored) {
    return stored instanceof PersistentList
        ? (PersistentList<@Nullable Object>) stored
        : PersistentList.ofArray(toArray(stored));
  }

  private static int index(@Nullable Object key) {
    return key instanceof Integer index ? index : -1;
  }
}
