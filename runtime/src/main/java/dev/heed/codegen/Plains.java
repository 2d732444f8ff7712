package dev.heed.codegen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.NullUnmarked;

/**
 * The steps of {@code toPlain()} through observables and containers. Each gives null for null,
 * keeps order, and returns no collection that can be changed.
 */
@NullUnmarked
public final class Plains {
  /** The observables whose values this thread is in the middle of converting. */
  private static final ThreadLocal<Set<Object>> OPEN = ThreadLocal.withInitial(HashSet::new);

  private Plains() {}

  /**
   * Reads an observable and converts its value.
   *
   * @throws IllegalStateException if that value holds the same observable
   */
  public static <A, B> B read(Supplier<? extends A> observable, Function<A, B> convert) {
    if (observable == null) {
      return null;
    }
    A value = observable.get();
    Set<Object> open = OPEN.get();
    if (!open.add(observable)) {
      throw new IllegalStateException(
          "Cannot make a plain value: an observable holds itself, directly or through others."
              + " Break the cycle, for example by holding a key in place of the observable.");
    }
    try {
      return convert.apply(value);
    } finally {
      open.remove(observable);
      if (open.isEmpty()) {
        OPEN.remove();
      }
    }
  }

  /** Converts each row. */
  public static <A, B> List<B> list(List<? extends A> rows, Function<A, B> convert) {
    if (rows == null) {
      return null;
    }
    List<B> result = new ArrayList<>(rows.size());
    rows.forEach(row -> result.add(convert.apply(row)));
    return Collections.unmodifiableList(result);
  }

  /** Converts each element. Those that come out equal become one. */
  public static <A, B> Set<B> set(Set<? extends A> elements, Function<A, B> convert) {
    if (elements == null) {
      return null;
    }
    Set<B> result = new LinkedHashSet<>();
    elements.forEach(element -> result.add(convert.apply(element)));
    return Collections.unmodifiableSet(result);
  }

  /**
   * Converts each key and value.
   *
   * @throws IllegalStateException if two keys come out equal
   */
  public static <A, K, B, V> Map<K, V> map(
      Map<? extends A, ? extends B> entries, Function<A, K> keys, Function<B, V> values) {
    if (entries == null) {
      return null;
    }
    Map<K, V> result = new LinkedHashMap<>();
    entries.forEach(
        (key, value) -> {
          K plain = keys.apply(key);
          if (result.containsKey(plain)) {
            throw new IllegalStateException(
                "Cannot make a plain map: two of its keys now hold "
                    + plain
                    + ". Use keys that are not observables.");
          }
          result.put(plain, values.apply(value));
        });
    return Collections.unmodifiableMap(result);
  }

  /** Converts the content. If that comes out null, the result is empty. */
  @SuppressWarnings("NullOptional")
  public static <A, B> Optional<B> optional(Optional<? extends A> content, Function<A, B> convert) {
    return content == null ? null : content.map(convert);
  }

  /** Converts each element, into an array of the class of {@code empty}. */
  @SuppressWarnings("unchecked")
  public static <A, B> B[] array(A[] elements, Object[] empty, Function<A, B> convert) {
    if (elements == null) {
      return null;
    }
    Object[] result = Arrays.copyOf(empty, elements.length);
    Arrays.setAll(result, i -> convert.apply(elements[i]));
    return (B[]) result;
  }
}
