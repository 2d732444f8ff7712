package dev.heed.internal.shape;

import dev.heed.internal.collect.PersistentSet;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A set, in order: a container in which each element is its own key. */
public final class SetShape extends ContainerShape {
  /** Holds {@code element}s. */
  public SetShape(Shape element) {
    super(Face.SET, element);
  }

  /** {@code stored} with an element of a caller's; itself if it has that. */
  public Object add(Object stored, @Nullable Object given) {
    return has(stored, given)
        ? stored
        : put(stored, given, adoptElement(size(stored), given, null));
  }

  @Override
  public int size(Object stored) {
    return ((Set<?>) stored).size();
  }

  @Override
  public boolean has(Object stored, @Nullable Object key) {
    // Set.of and TreeSet throw when asked about null.
    return (key == null ? persistent(stored) : (Set<?>) stored).contains(key);
  }

  @Override
  public @Nullable Object get(Object stored, @Nullable Object key) {
    return has(stored, key) ? key : null;
  }

  @Override
  public Object put(Object stored, @Nullable Object key, @Nullable Object value) {
    return persistent(stored).adding(value);
  }

  @Override
  public Object remove(Object stored, @Nullable Object key) {
    return persistent(stored).removingKey(key);
  }

  @Override
  public @Nullable Object freezeKey(@Nullable Object key) {
    return key != null && element.isCopiedIn() ? element.adopt(key, null) : key;
  }

  @Override
  public boolean forEachChangedKey(Object a, Object b, Predicate<@Nullable Object> visitor) {
    return a instanceof PersistentSet<?> left
        && b instanceof PersistentSet<?> right
        && left.forEachDifference(right, visitor);
  }

  @Override
  boolean sameParts(Object a, Object b, Comparison parts) {
    return size(a) == size(b) && KeyedDiff.same(element, persistent(a), persistent(b), parts);
  }

  @Override
  boolean sameOutline(Object a, Object b) {
    return size(a) == size(b) && persistent(a).hasSameKeys(persistent(b));
  }

  @Override
  Object adoptParts(Object incoming, @Nullable Object current) {
    Object result;
    if (incoming instanceof PersistentSet<?> given && !element.isCopiedIn()) {
      // It came out of a snapshot. Only elements that the current set lacks need a look.
      PersistentSet<?> before = current == null ? PersistentSet.empty() : persistent(current);
      for (Object key : KeyedDiff.candidates(given, before)) {
        if (given.containsKey(key)) {
          adoptElement(given.indexOfKey(key), given.valueOf(key), null);
        }
      }
      result = given;
    } else {
      @Nullable Object[] elements = ListShape.copyOf(((Set<?>) incoming).toArray());
      for (int i = 0; i < elements.length; i++) {
        elements[i] = adoptElement(i, elements[i], null);
      }
      result = PersistentSet.ofArray(elements);
    }
    return current != null && same(result, current) ? current : result;
  }

  @Override
  void diffParts(Object a, Object b, EditSink sink) {
    new KeyedDiff(element, persistent(a), persistent(b), false, sink).run();
  }

  @Override
  Object copyParts(Object stored) {
    return PersistentSet.ofArray(((Set<?>) stored).stream().map(element::copyOut).toArray());
  }

  @SuppressWarnings("unchecked")
  private static PersistentSet<@Nullable Object> persistent(Object stored) {
    return stored instanceof PersistentSet
        ? (PersistentSet<@Nullable Object>) stored
        : PersistentSet.ofArray(((Set<?>) stored).toArray());
  }
}
