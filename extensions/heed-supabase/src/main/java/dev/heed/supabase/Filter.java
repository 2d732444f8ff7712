package dev.heed.supabase;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A condition on a table's rows, which the server tests. Immutable.
 *
 * <pre>{@code
 * Filter.eq("done", false).and(Filter.in("tag", tags).or(Filter.isNull("tag")))
 * }</pre>
 *
 * <p>A value is spelled as it would be in a row's JSON, and must come out as text, a number or a
 * boolean. Columns and values are always quoted, so no character has a meaning of its own. As in
 * SQL, a comparison with a column that is null holds for no row, and neither does its negation.
 */
public final class Filter {
  /** Gives PostgREST's text for the condition, once it is told how to spell a value. */
  private final Function<Function<Object, String>, String> text;

  private Filter(Function<Function<Object, String>, String> text) {
    this.text = text;
  }

  /** The column equals the value. */
  public static Filter eq(String column, Object value) {
    return compare(column, "eq", value);
  }

  /** The column differs from the value. */
  public static Filter neq(String column, Object value) {
    return compare(column, "neq", value);
  }

  /** The column is less than the value. */
  public static Filter lt(String column, Object value) {
    return compare(column, "lt", value);
  }

  /** The column is at most the value. */
  public static Filter lte(String column, Object value) {
    return compare(column, "lte", value);
  }

  /** The column is greater than the value. */
  public static Filter gt(String column, Object value) {
    return compare(column, "gt", value);
  }

  /** The column is at least the value. */
  public static Filter gte(String column, Object value) {
    return compare(column, "gte", value);
  }

  /** The column equals one of the values, whose order does not count. With none, no row does. */
  public static Filter in(String column, Collection<?> values) {
    List<Object> all = new ArrayList<>();
    values.forEach(value -> all.add(present(column, value)));
    String name = column(column);
    return new Filter(
        spell -> {
          // Sorted, since a set's order can differ from run to run, and the target must not.
          List<String> texts = all.stream().map(spell).distinct().sorted().toList();
          // PostgREST takes in.("") for an empty list.
          return texts.size() == 1
              ? name + ".eq." + Syntax.quoted(texts.get(0))
              : texts.stream().map(Syntax::quoted).collect(joining(",", name + ".in.(", ")"));
        });
  }

  /** The column is null. */
  public static Filter isNull(String column) {
    String name = column(column);
    return new Filter(spell -> name + ".is.null");
  }

  /** The filter does not hold. */
  public static Filter not(Filter filter) {
    var inner = filter.text;
    return new Filter(spell -> "not.and(" + inner.apply(spell) + ")");
  }

  /** Both hold. */
  public Filter and(Filter other) {
    return join("and", other);
  }

  /** At least one holds. */
  public Filter or(Filter other) {
    return join("or", other);
  }

  String text(Function<Object, String> spell) {
    return text.apply(spell);
  }

  private Filter join(String operator, Filter other) {
    var second = other.text;
    return new Filter(spell -> operator + "(" + text(spell) + "," + second.apply(spell) + ")");
  }

  private static Filter compare(String column, String operator, Object value) {
    String start = column(column) + "." + operator + ".";
    Object operand = present(column, value);
    return new Filter(spell -> start + Syntax.quoted(spell.apply(operand)));
  }

  private static String column(String name) {
    return Syntax.quoted(Syntax.name(name));
  }

  private static Object present(String column, @Nullable Object value) {
    if (value == null) {
      throw new NullPointerException("Cannot compare " + column + " with null. Use isNull.");
    }
    return value;
  }
}
