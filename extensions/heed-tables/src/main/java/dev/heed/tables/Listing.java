package dev.heed.tables;

import dev.heed.ReadonlyArray;
import dev.heed.ReadonlyObservable;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a {@link Query}, perhaps cut short or projected. It is immutable, and any thread may
 * use it.
 *
 * <p>Its results are computeds: they need no closing, and do nothing while nobody reads or observes
 * them. Each first searches the table, and from then on goes over the changed rows alone. So make a
 * query once and keep it, and not in each run of an effect.
 *
 * @param <E> the type of a row
 * @param <O> the wrapper of a row
 */
public sealed class Listing<E, O> permits Query {
  private final Plan<?, E> plan;
  private @Nullable ReadonlyArray<E, O> rows;
  private @Nullable ReadonlyObservable<Integer> count;

  Listing(Plan<?, E> plan) {
    this.plan = plan;
  }

  /**
   * Without the first {@code count} rows.
   *
   * @throws IllegalArgumentException if that is negative
   */
  public final Listing<E, O> skip(int count) {
    return new Listing<>(plan.skipping(notNegative(count, "skip")));
  }

  /**
   * The first {@code count} rows, at most.
   *
   * @throws IllegalArgumentException if that is negative
   */
  public final Listing<E, O> limit(int count) {
    return new Listing<>(plan.limited(notNegative(count, "keep")));
  }

  /**
   * With {@code projection} of each row in its place. That is called for the listed rows alone, and
   * may read other observables. Its results are compared with {@code equals}.
   */
  public final <R> Listing<R, ReadonlyObservable<R>> map(
      Function<? super E, ? extends R> projection) {
    return new Listing<>(plan.mapped(Objects.requireNonNull(projection, "projection")));
  }

  /**
   * The rows, as an observable list; the same one at each call. Unless they are {@linkplain #map
   * projected}, its wrappers are the table's own. Its edits name rows by their keys in the table.
   */
  public final synchronized ReadonlyArray<E, O> rows() {
    if (rows == null) {
      rows = all(plan);
    }
    return rows;
  }

  /** The number of rows, found without sorting them; the same observable at each call. */
  public final synchronized ReadonlyObservable<Integer> count() {
    if (count == null) {
      count = count(plan);
    }
    return count;
  }

  /**
   * A new pager that shows one page at a time, starting with the first.
   *
   * @throws IllegalArgumentException if {@code pageSize} is less than 1
   */
  public final Pager<E, O> paged(int pageSize) {
    return new Pager<>(plan, pageSize, false);
  }

  /**
   * A new pager that shows every page up to the current one, for a list that grows as one scrolls.
   *
   * @throws IllegalArgumentException if {@code pageSize} is less than 1
   */
  public final Pager<E, O> growing(int pageSize) {
    return new Pager<>(plan, pageSize, true);
  }

  private static <T, E, O> ReadonlyArray<E, O> all(Plan<T, E> plan) {
    return plan.rows(plan.select(() -> Integer.MAX_VALUE), () -> 0, () -> Integer.MAX_VALUE);
  }

  private static <T> ReadonlyObservable<Integer> count(Plan<T, ?> plan) {
    return plan.total(Sum.<T>count()).select(plan::size);
  }

  private static int notNegative(int count, String verb) {
    if (count < 0) {
      throw new IllegalArgumentException(
          "Cannot " + verb + " " + count + " rows. Pass a count of 0 or more.");
    }
    return count;
  }
}
