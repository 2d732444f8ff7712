package dev.heed.tables;

import dev.heed.ReadonlyObservable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * An immutable test of a row, for {@link Query#where(Condition)}.
 *
 * <pre>{@code
 * posts.where(and(equal(ObservablePost::topic, Topic.JAVA), atLeast(ObservablePost::likes, 10)));
 * users.where(containsIgnoreCase(user -> user.address().city(), "ber"));
 * }</pre>
 *
 * <p>A <em>path</em> leads from a row's wrapper to one of its parts. It is applied to a template
 * and not to each row, so it must do nothing else: one that reads an observable is refused. A value
 * is <em>missing</em> if it, or anything on the way to it, is null or absent. A missing value
 * equals null, and fails every test of a range or of content.
 *
 * <p>Equality, {@link #in} and ranges use an {@linkplain Table#index(Function) index} on their
 * path, also inside {@link #and} and {@link #or}.
 *
 * @param <O> the wrapper of a row
 */
public final class Condition<O> {
  /** Finds the rows that may pass in an index. */
  private interface Lookup {
    List<Span<Object>> in(Index<Object> index);
  }

  private final Function<Source<Object, O>, Filter<Object>> binder;

  private Condition(Function<Source<Object, O>, Filter<Object>> binder) {
    this.binder = binder;
  }

  /** Holds for every row. */
  public static <O> Condition<O> always() {
    return and(List.of());
  }

  /** The value {@code equals} this one, or is missing if this is null. */
  public static <O, V> Condition<O> equal(
      Function<O, ? extends ReadonlyObservable<V>> path, @Nullable V value) {
    Objects.requireNonNull(path, "path");
    return new Condition<>(source -> Filter.equal(source, source.column(path), value));
  }

  /** The opposite of {@link #equal}. */
  public static <O, V> Condition<O> notEqual(
      Function<O, ? extends ReadonlyObservable<V>> path, @Nullable V value) {
    return not(equal(path, value));
  }

  /** The value comes before {@code bound}. */
  public static <O, V extends Comparable<? super V>> Condition<O> lessThan(
      Function<O, ? extends ReadonlyObservable<V>> path, V bound) {
    return range(path, v -> true, reaches(bound));
  }

  /** The value does not come after {@code bound}. */
  public static <O, V extends Comparable<? super V>> Condition<O> atMost(
      Function<O, ? extends ReadonlyObservable<V>> path, V bound) {
    return range(path, v -> true, exceeds(bound));
  }

  /** The value comes after {@code bound}. */
  public static <O, V extends Comparable<? super V>> Condition<O> greaterThan(
      Function<O, ? extends ReadonlyObservable<V>> path, V bound) {
    return range(path, exceeds(bound), Objects::isNull);
  }

  /** The value does not come before {@code bound}. */
  public static <O, V extends Comparable<? super V>> Condition<O> atLeast(
      Function<O, ? extends ReadonlyObservable<V>> path, V bound) {
    return range(path, reaches(bound), Objects::isNull);
  }

  /** The value is at least {@code low} and at most {@code high}. */
  public static <O, V extends Comparable<? super V>> Condition<O> between(
      Function<O, ? extends ReadonlyObservable<V>> path, V low, V high) {
    return range(path, reaches(low), exceeds(high));
  }

  /** The value is {@link #equal} to one of {@code values}, which are copied. */
  public static <O, V> Condition<O> in(
      Function<O, ? extends ReadonlyObservable<V>> path, Collection<? extends V> values) {
    Set<@Nullable Object> copy = new HashSet<>(Objects.requireNonNull(values, "values"));
    return on(path, copy::contains, index -> copy.stream().map(index::equalTo).toList());
  }

  /** The opposite of {@link #in}. */
  public static <O, V> Condition<O> notIn(
      Function<O, ? extends ReadonlyObservable<V>> path, Collection<? extends V> values) {
    return not(in(path, values));
  }

  /** The value is neither missing nor an empty {@code Optional}. */
  public static <O> Condition<O> present(Function<O, ? extends ReadonlyObservable<?>> path) {
    return on(path, v -> v instanceof Optional<?> content ? content.isPresent() : v != null, null);
  }

  /** Some part of the text matches {@code pattern}. Anchor that to match the whole. */
  public static <O> Condition<O> matches(
      Function<O, ? extends ReadonlyObservable<String>> path, Pattern pattern) {
    return satisfies(path, Objects.requireNonNull(pattern, "pattern").asPredicate());
  }

  /** The text contains {@code part}. */
  public static <O> Condition<O> contains(
      Function<O, ? extends ReadonlyObservable<String>> path, String part) {
    checkGiven(part, "text to look for");
    return on(path, v -> v != null && ((String) v).contains(part), null);
  }

  /** The text contains {@code part}, compared as {@link String#equalsIgnoreCase} does. */
  public static <O> Condition<O> containsIgnoreCase(
      Function<O, ? extends ReadonlyObservable<String>> path, String part) {
    checkGiven(part, "text to look for");
    return on(path, v -> v != null && hasIgnoringCase((String) v, part), null);
  }

  /** The list or set contains {@code element}. */
  public static <O, V> Condition<O> containsElement(
      Function<O, ? extends ReadonlyObservable<? extends Collection<V>>> path, V element) {
    checkGiven(element, "element to look for");
    return on(path, v -> v != null && ((Collection<?>) v).contains(element), null);
  }

  /**
   * The value is not missing, and passes {@code test}. With the path {@code row -> row}, this makes
   * a condition of any predicate.
   */
  @SuppressWarnings("unchecked")
  public static <O, V> Condition<O> satisfies(
      Function<O, ? extends ReadonlyObservable<V>> path, Predicate<? super V> test) {
    Objects.requireNonNull(test, "test");
    return on(path, v -> v != null && test.test((V) v), null);
  }

  /** All of these hold. They are tested in order, until one fails. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only copied.
  public static <O> Condition<O> and(Condition<O>... conditions) {
    return and(List.of(conditions));
  }

  /** All of these hold, as they do if there are none. */
  public static <O> Condition<O> and(Collection<Condition<O>> conditions) {
    List<Condition<O>> parts = List.copyOf(conditions);
    return new Condition<>(source -> Filter.all(bindAll(parts, source)));
  }

  /** One of these holds. They are tested in order, until one does. */
  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only copied.
  public static <O> Condition<O> or(Condition<O>... conditions) {
    return or(List.of(conditions));
  }

  /** One of these holds, so there must be one. */
  public static <O> Condition<O> or(Collection<Condition<O>> conditions) {
    List<Condition<O>> parts = List.copyOf(conditions);
    return new Condition<>(source -> Filter.any(bindAll(parts, source)));
  }

  /** {@code condition} does not hold, which may be because its value is missing. */
  public static <O> Condition<O> not(Condition<O> condition) {
    Objects.requireNonNull(condition, "condition");
    return new Condition<>(source -> condition.bind(source).negate());
  }

  /** Follows the paths. The filter reads rows through those alone, so it suits any type of row. */
  @SuppressWarnings("unchecked")
  <E> Filter<E> bind(Source<E, O> source) {
    return (Filter<E>) binder.apply((Source<Object, O>) source);
  }

  private static <O> List<Filter<Object>> bindAll(
      List<Condition<O>> conditions, Source<Object, O> source) {
    List<Filter<Object>> filters = new ArrayList<>();
    conditions.forEach(condition -> filters.add(condition.bind(source)));
    return filters;
  }

  private static <O> Condition<O> on(
      Function<O, ? extends ReadonlyObservable<?>> path,
      Predicate<@Nullable Object> test,
      @Nullable Lookup lookup) {
    Objects.requireNonNull(path, "path");
    return new Condition<>(
        source -> {
          Column column = source.column(path);
          return new Filter<>(
              row -> test.test(column.in(row)),
              () -> {
                Index<Object> index = source.index(column);
                return lookup == null || index == null ? null : lookup.in(index);
              });
        });
  }

  /** A missing value sorts last, so {@code ends} holds for it. */
  private static <O> Condition<O> range(
      Function<O, ? extends ReadonlyObservable<?>> path,
      Predicate<@Nullable Object> starts,
      Predicate<@Nullable Object> ends) {
    return on(
        path, v -> starts.test(v) && !ends.test(v), index -> List.of(index.span(starts, ends)));
  }

  private static Predicate<@Nullable Object> reaches(Object bound) {
    checkGiven(bound, "bound of a range");
    return value -> Column.compare(value, bound) >= 0;
  }

  private static Predicate<@Nullable Object> exceeds(Object bound) {
    checkGiven(bound, "bound of a range");
    return value -> Column.compare(value, bound) > 0;
  }

  /** These often come from a form's field that is still empty. */
  private static void checkGiven(@Nullable Object value, String role) {
    if (value == null) {
      throw new NullPointerException(
          "The " + role + " is null. While there is none, give always() to keep every row.");
    }
  }

  private static boolean hasIgnoringCase(String text, String part) {
    for (int at = 0; at <= text.length() - part.length(); at++) {
      if (text.regionMatches(true, at, part, 0, part.length())) {
        return true;
      }
    }
    return false;
  }
}
