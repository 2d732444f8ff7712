package dev.heed.tables;

import dev.heed.Debug;
import dev.heed.Heed;
import dev.heed.ReadonlyArray;
import dev.heed.ReadonlyObservable;
import dev.heed.spi.Observation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a listing asks for, and how to make the computeds that answer it.
 *
 * @param projection null if the rows are the table's own, so that {@code R} is {@code E}
 */
record Plan<E, R>(
    Source<E, ?> source,
    List<Supplier<Filter<E>>> filters,
    Supplier<Sorter<E>> order,
    int skip,
    int limit,
    @Nullable Function<? super E, ? extends R> projection) {

  static <E> Plan<E, E> all(Source<E, ?> source) {
    return new Plan<>(source, List.of(), Sorter::none, 0, Integer.MAX_VALUE, null);
  }

  /** A count that stops at the greatest int. */
  static int capped(long count) {
    return (int) Math.min(count, Integer.MAX_VALUE);
  }

  Plan<E, R> filtered(Supplier<Filter<E>> filter) {
    List<Supplier<Filter<E>>> more = new ArrayList<>(filters);
    more.add(filter);
    return new Plan<>(source, more, order, skip, limit, projection);
  }

  Plan<E, R> sorted(Supplier<Sorter<E>> other) {
    return new Plan<>(source, filters, other, skip, limit, projection);
  }

  Plan<E, R> skipping(int count) {
    int rest = limit == Integer.MAX_VALUE ? limit : Math.max(0, limit - count);
    return new Plan<>(source, filters, order, capped((long) skip + count), rest, projection);
  }

  Plan<E, R> limited(int count) {
    return new Plan<>(source, filters, order, skip, Math.min(limit, count), projection);
  }

  <P> Plan<E, P> mapped(Function<? super R, ? extends P> next) {
    return new Plan<>(source, filters, order, skip, limit, row -> next.apply(project(row)));
  }

  /** All the filters as one. Reads what their conditions are made from. */
  Filter<E> filter() {
    return Filter.all(filters.stream().map(Supplier::get).toList());
  }

  /** How many rows are listed if {@code passing} pass the filters. */
  int size(int passing) {
    return Math.min(limit, Math.max(0, passing - skip));
  }

  <T> ReadonlyObservable<T> total(Sum<E, T> zero) {
    return Totals.overall(source, this::filter, zero);
  }

  /** A selection that holds the listed rows up to {@code end}. */
  ReadonlyObservable<Selection<E>> select(IntSupplier end) {
    return Selection.of(
        source, this::filter, order, () -> capped((long) skip + Math.min(limit, end.getAsInt())));
  }

  /** The listed rows from {@code start} up to {@code end}, which {@code selection} holds. */
  <O> ReadonlyArray<R, O> rows(
      ReadonlyObservable<Selection<E>> selection, IntSupplier start, IntSupplier end) {
    ReadonlyObservable<Window<E, R>> window =
        Heed.computed(
            () -> {
              Rows<E> sorted = selection.get().first;
              int to =
                  Math.min(sorted.size(), capped((long) skip + Math.min(limit, end.getAsInt())));
              int from = Math.min(to, capped((long) skip + start.getAsInt()));
              return source.hooks.reportingFailure(
                  () -> Window.next(sorted, from, to, this::project));
            });
    ReadonlyArray<R, O> rows =
        Observation.computedList(
            projection == null ? source.collection : null, () -> window.get().rows.list);
    return Debug.name(rows, "rows");
  }

  @SuppressWarnings("unchecked")
  private R project(E row) {
    return projection == null ? (R) row : projection.apply(row);
  }
}
