package dev.heed.internal.shape;

import dev.heed.internal.collect.DuplicateKeyException;
import dev.heed.internal.collect.KeyedList;
import dev.heed.internal.collect.PersistentList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A list whose rows are models with a key. */
public final class KeyedListShape extends ListShape {
  /** If at most one row in this many differs, editing the old list beats building a new one. */
  private static final int EDIT_RATIO = 4;

  /** Null for a computed list, whose keys are not in its rows. */
  private final @Nullable ModelShape row;

  /** {@code emptyArray} is null unless the model declares an array. */
  public KeyedListShape(ModelShape row, Object @Nullable [] emptyArray) {
    super(Face.KEYED_LIST, row.with(Face.MODEL, Nulls.REFUSED), emptyArray);
    this.row = row;
  }

  /** For lists that come with their keys, and are never written. */
  public KeyedListShape(Shape element) {
    super(Face.KEYED_LIST, element, null);
    row = null;
  }

  /** The key of a row. */
  public Object keyOf(@Nullable Object value) {
    if (value == null) {
      throw Refusal.ofNullRow();
    }
    Object key = Objects.requireNonNull(row).model.key(value);
    if (key == null) {
      throw Refusal.ofNullKey();
    }
    return key;
  }

  @Override
  public Object keyAt(Object stored, int index) {
    return Objects.requireNonNull(keyed(stored).keyAt(index));
  }

  @Override
  public boolean has(Object stored, @Nullable Object key) {
    return keyed(stored).containsKey(key);
  }

  @Override
  public @Nullable Object get(Object stored, @Nullable Object key) {
    return keyed(stored).row(key);
  }

  @Override
  public Object put(Object stored, @Nullable Object key, @Nullable Object value) {
    Object actual = keyOf(value);
    if (!actual.equals(key)) {
      throw Refusal.ofChangedKey(key, actual);
    }
    return store(keyed(stored).putting(actual, value));
  }

  @Override
  public Object remove(Object stored, @Nullable Object key) {
    return store(keyed(stored).removingKey(key));
  }

  /** Adopts a caller's row, to be stored in place of the one with its key if there is one. */
  public @Nullable Object adoptReplacement(Object stored, @Nullable Object given) {
    Object key = keyOf(given);
    return adoptElement(key, given, get(stored, key));
  }

  @Override
  public @Nullable Object adoptRow(@Nullable Object given, int index) {
    return adoptElement(keyOf(given), given, null);
  }

  @Override
  public Object insert(Object stored, int index, @Nullable Object value) {
    try {
      return store(keyed(stored).inserting(index, keyOf(value), value));
    } catch (DuplicateKeyException duplicate) {
      throw Refusal.ofDuplicateKey(duplicate.key());
    }
  }

  @Override
  public Object move(Object stored, int from, int to) {
    return store(keyed(stored).moving(from, to));
  }

  @Override
  public Object swap(Object stored, int first, int second) {
    return store(keyed(stored).swapping(first, second));
  }

  @Override
  public boolean forEachChangedKey(Object a, Object b, Predicate<@Nullable Object> visitor) {
    return keyed(a).forEachDifference(keyed(b), visitor);
  }

  /**
   * Makes sure that a list which a constructor made has a twin. If it is just a copy of the list
   * that was {@code passed}, that one is its twin, and goes on sharing with its predecessors.
   */
  void index(Object kept, @Nullable Object passed) {
    if (Twins.get(kept, element) != null) {
      return;
    }
    if (passed != null && holdIdenticalRows(kept, passed)) {
      Twins.put(kept, element, keyed(passed));
    } else {
      twinOf(kept);
    }
  }

  @Override
  List<@Nullable Object> build(@Nullable Object[] rows) {
    try {
      return row == null ? PersistentList.ofArray(rows) : KeyedList.ofArray(rows, this::keyOf);
    } catch (DuplicateKeyException duplicate) {
      throw Refusal.ofDuplicateKey(duplicate.key());
    }
  }

  @Override
  boolean sameParts(Object a, Object b, Comparison parts) {
    if (a instanceof KeyedList<?> left && b instanceof KeyedList<?> right) {
      return KeyedDiff.same(element, left, right, parts);
    }
    return sameRows(a, b, parts);
  }

  @Override
  boolean sameOutline(Object a, Object b) {
    return keyed(a).hasSameKeys(keyed(b));
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  Object adoptParts(Object incoming, @Nullable Object current) {
    KeyedList<@Nullable Object> before = current == null ? KeyedList.empty() : keyed(current);
    KeyedList<@Nullable Object> result = null;
    if (incoming instanceof KeyedList) {
      KeyedList<@Nullable Object> given = keyed(incoming);
      result =
          before.isEmpty() && !given.isEmpty() ? adoptWhole(given) : adoptEdited(given, before);
    }
    if (result == null) {
      result = adoptRows(toArray(incoming), before);
    }
    return result == before && current != null ? current : store(result);
  }

  /**
   * A list that came out of a snapshot. Only rows that {@code before} lacks need a look. Returns
   * null if it turns out to be keyed by something else.
   */
  private @Nullable KeyedList<@Nullable Object> adoptEdited(
      KeyedList<@Nullable Object> given, KeyedList<@Nullable Object> before) {
    KeyedList<@Nullable Object> result = given;
    boolean equal = given.hasSameKeys(before);
    for (Object key : KeyedDiff.candidates(given, before)) {
      Object value = given.row(key);
      if (value != null) {
        Object adopted = adoptElement(key, value, before.row(key));
        if (!keyOf(adopted).equals(key)) {
          return null;
        }
        equal &= adopted == before.row(key);
        if (adopted != value && element.isCopiedIn()) {
          result = result.putting(key, adopted);
        }
      }
    }
    return equal ? before : result;
  }

  /** The same where every row is new. Going through them in order spares a look-up of each. */
  private @Nullable KeyedList<@Nullable Object> adoptWhole(KeyedList<@Nullable Object> given) {
    KeyedList<@Nullable Object> result = given;
    int index = 0;
    for (Object value : given) {
      Object key = given.keyAt(index++);
      if (value != null) {
        Object adopted = adoptElement(key, value, null);
        if (!keyOf(adopted).equals(key)) {
          return null;
        }
        if (adopted != value && element.isCopiedIn()) {
          result = result.putting(key, adopted);
        }
      }
    }
    return result;
  }

  private KeyedList<@Nullable Object> adoptRows(
      @Nullable Object[] rows, KeyedList<@Nullable Object> before) {
    @Nullable Object[] old = before.toArray();
    boolean sameKeys = rows.length == old.length;
    int changed = 0;
    for (int i = 0; i < rows.length; i++) {
      if (i < old.length && rows[i] == old[i]) {
        continue;
      }
      Object key = keyOf(rows[i]);
      boolean inPlace = i < old.length && key.equals(keyOf(old[i]));
      Object counterpart = inPlace ? old[i] : before.row(key);
      rows[i] = adoptElement(key, rows[i], counterpart);
      if (rows[i] != counterpart) {
        changed++;
        inPlace = inPlace && key.equals(keyOf(rows[i]));
      }
      sameKeys &= inPlace;
    }
    if (!sameKeys || changed > rows.length / EDIT_RATIO) {
      return keyed(build(rows));
    }
    KeyedList<@Nullable Object> result = before;
    for (int i = 0; changed > 0 && i < rows.length; i++) {
      if (rows[i] != old[i]) {
        result = result.putting(keyOf(rows[i]), rows[i]);
        changed--;
      }
    }
    return result;
  }

  @Override
  void diffParts(Object a, Object b, EditSink sink) {
    new KeyedDiff(element, keyed(a), keyed(b), true, sink).run();
  }

  /** A stored list itself, or the one that stands in for it. */
  @SuppressWarnings("unchecked")
  public KeyedList<@Nullable Object> keyed(Object stored) {
    return (KeyedList<@Nullable Object>) (stored instanceof KeyedList ? stored : twinOf(stored));
  }
}
