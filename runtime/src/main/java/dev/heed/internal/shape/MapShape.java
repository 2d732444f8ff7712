package dev.heed.internal.shape;

import dev.heed.internal.collect.DuplicateKeyException;
import dev.heed.internal.collect.PersistentMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A map, in order. Keys are compared with {@code equals}. */
public final class MapShape extends ContainerShape {
  private final Shape keys;

  /** Maps {@code keys} to {@code values}. */
  public MapShape(Shape keys, Shape values) {
    super(Face.MAP, values);
    this.keys = keys;
  }

  /** The keys, in a form that callers cannot change. */
  public Set<@Nullable Object> keys(Object stored) {
    Object safe = keys.isCopiedOut() ? copyParts(stored) : stored;
    Set<@Nullable Object> set = map(safe).keySet();
    return safe instanceof PersistentMap ? set : Collections.unmodifiableSet(set);
  }

  /** {@code stored} with these entries of a caller's; itself if it has them all. */
  public Object putAll(Object stored, Map<?, ?> entries) {
    Object result = stored;
    for (Map.Entry<?, ?> entry : entries.entrySet()) {
      Object key = entry.getKey();
      Object before = get(result, key);
      Object value = adoptElement(key, entry.getValue(), before);
      if (value != before || !has(result, key)) {
        result = put(result, key, value);
      }
    }
    return result;
  }

  @Override
  public int size(Object stored) {
    return map(stored).size();
  }

  @Override
  public boolean has(Object stored, @Nullable Object key) {
    // Map.of and TreeMap throw when asked about null.
    return (key == null ? persistent(stored) : map(stored)).containsKey(key);
  }

  @Override
  public @Nullable Object get(Object stored, @Nullable Object key) {
    return (key == null ? persistent(stored) : map(stored)).get(key);
  }

  @Override
  public Object put(Object stored, @Nullable Object key, @Nullable Object value) {
    return persistent(stored).putting(adoptKey(key), value);
  }

  @Override
  public Object remove(Object stored, @Nullable Object key) {
    return persistent(stored).removingKey(key);
  }

  @Override
  public boolean createsOnSet() {
    return true;
  }

  @Override
  public @Nullable Object freezeKey(@Nullable Object key) {
    return key != null && keys.isCopiedIn() ? keys.adopt(key, null) : key;
  }

  @Override
  public boolean forEachChangedKey(Object a, Object b, Predicate<@Nullable Object> visitor) {
    return a instanceof PersistentMap<?, ?> left
        && b instanceof PersistentMap<?, ?> right
        && left.forEachDifference(right, visitor);
  }

  @Override
  List<Shape> parts() {
    return List.of(keys, element);
  }

  @Override
  boolean sameParts(Object a, Object b, Comparison parts) {
    if (a instanceof PersistentMap<?, ?> left && b instanceof PersistentMap<?, ?> right) {
      return KeyedDiff.same(element, left, right, parts);
    }
    if (!sameOutline(a, b)) {
      return false;
    }
    Iterator<@Nullable Object> others = map(b).values().iterator();
    for (Object value : map(a).values()) {
      if (!parts.same(element, value, others.next())) {
        return false;
      }
    }
    return true;
  }

  @Override
  boolean sameOutline(Object a, Object b) {
    if (a instanceof PersistentMap<?, ?> left && b instanceof PersistentMap<?, ?> right) {
      return left.hasSameKeys(right);
    }
    if (size(a) != size(b)) {
      return false;
    }
    Iterator<@Nullable Object> others = map(b).keySet().iterator();
    for (Object key : map(a).keySet()) {
      if (!Objects.equals(key, others.next())) {
        return false;
      }
    }
    return true;
  }

  @Override
  Object adoptParts(Object incoming, @Nullable Object current) {
    if (incoming instanceof PersistentMap && !keys.isCopiedIn()) {
      return adoptEdited(persistent(incoming), current);
    }
    List<@Nullable Object> newKeys = new ArrayList<>();
    List<@Nullable Object> values = new ArrayList<>();
    Iterator<Map.Entry<@Nullable Object, @Nullable Object>> old =
        current == null ? Collections.emptyIterator() : map(current).entrySet().iterator();
    boolean equal = true;
    for (Map.Entry<@Nullable Object, @Nullable Object> entry : map(incoming).entrySet()) {
      Object key = adoptKey(entry.getKey());
      Map.Entry<@Nullable Object, @Nullable Object> facing = old.hasNext() ? old.next() : null;
      Object before;
      if (facing != null && Objects.equals(facing.getKey(), key)) {
        before = facing.getValue();
      } else {
        before = current == null ? null : get(current, key);
        equal = false;
      }
      Object value = adoptElement(key, entry.getValue(), before);
      equal &= value == before;
      newKeys.add(key);
      values.add(value);
    }
    return equal && current != null && !old.hasNext()
        ? current
        : build(newKeys.toArray(), values.toArray());
  }

  /** A map that came out of a snapshot. Only entries that {@code current} lacks need a look. */
  private Object adoptEdited(
      PersistentMap<@Nullable Object, @Nullable Object> given, @Nullable Object current) {
    PersistentMap<@Nullable Object, @Nullable Object> before =
        current == null ? PersistentMap.empty() : persistent(current);
    PersistentMap<@Nullable Object, @Nullable Object> result = given;
    boolean equal = given.hasSameKeys(before);
    for (Object key : KeyedDiff.candidates(given, before)) {
      if (given.containsKey(key)) {
        Object value = adoptElement(adoptKey(key), given.get(key), before.get(key));
        equal &= value == before.get(key);
        if (value != given.get(key) && element.isCopiedIn()) {
          result = result.putting(key, value);
        }
      }
    }
    return equal && current != null ? current : result;
  }

  @Override
  void diffParts(Object a, Object b, EditSink sink) {
    new KeyedDiff(element, persistent(a), persistent(b), true, sink).run();
  }

  @Override
  boolean isCopiedOut() {
    return keys.isCopiedOut() || element.isCopiedOut();
  }

  @Override
  Object copyParts(Object stored) {
    return build(
        map(stored).keySet().stream().map(keys::copyOut).toArray(),
        map(stored).values().stream().map(element::copyOut).toArray());
  }

  private @Nullable Object adoptKey(@Nullable Object key) {
    try {
      return keys.adopt(key, null);
    } catch (Refusal refusal) {
      throw refusal.inKey();
    }
  }

  private static PersistentMap<@Nullable Object, @Nullable Object> build(
      @Nullable Object[] keys, @Nullable Object[] values) {
    try {
      return PersistentMap.ofArrays(keys, values);
    } catch (DuplicateKeyException duplicate) {
      throw Refusal.ofDuplicateKey(duplicate.key());
    }
  }

  @SuppressWarnings("unchecked")
  private static Map<@Nullable Object, @Nullable Object> map(Object stored) {
    return (Map<@Nullable Object, @Nullable Object>) stored;
  }

  /** A stored map itself, or a copy if a constructor made it. */
  public static PersistentMap<@Nullable Object, @Nullable Object> persistent(Object stored) {
    Map<@Nullable Object, @Nullable Object> map = map(stored);
    return map instanceof PersistentMap<@Nullable Object, @Nullable Object> persistent
        ? persistent
        : build(map.keySet().toArray(), map.values().toArray());
  }
}
