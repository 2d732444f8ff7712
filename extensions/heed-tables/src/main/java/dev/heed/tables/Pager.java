package dev.heed.tables;

import dev.heed.Heed;
import dev.heed.ObservableInt;
import dev.heed.ObservableType;
import dev.heed.ReadonlyArray;
import dev.heed.ReadonlyObservable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A listing, a page at a time. Any thread may use it, and each method is atomic.
 *
 * <pre>{@code
 * Pager<User, ObservableUser> pager = users.sortBy(ascending(ObservableUser::name)).paged(20);
 * Heed.observe(() -> show(pager.rows().get(), pager.page().get() + 1, pager.pageCount().get()));
 * pager.next();
 * }</pre>
 *
 * <p>The page is always in range. While there are too few rows for the page that was last asked
 * for, it is the last page; it goes back if the rows return, as they do after a reload.
 *
 * @param <E> the type of a row
 * @param <O> the wrapper of a row
 */
public final class Pager<E, O> {
  private final ObservableInt askedPage = Heed.observable(0);
  private final ObservableInt size;
  private final ReadonlyObservable<Integer> total;
  private final ReadonlyObservable<Integer> pageCount;
  private final ObservableInt page;
  private final ObservableInt pageSize;
  private final ReadonlyObservable<Boolean> hasMore;
  private final ReadonlyObservable<Boolean> hasPrevious;
  private final ReadonlyArray<E, O> rows;

  <T> Pager(Plan<T, E> plan, int initialSize, boolean growing) {
    size = Heed.observable(checkSize(initialSize));
    // The page in range depends on the total, so the selection goes by the one that was asked for.
    ReadonlyObservable<Selection<T>> selection = plan.select(() -> startOf(askedPage.get() + 1L));
    total = selection.select(selected -> plan.size(selected.total));
    pageCount = Heed.computed(() -> Math.max(0, total.get() - 1) / size.get() + 1);
    page =
        ObservableType.INT.wrap(
            Heed.linked(() -> Math.min(askedPage.get(), pageCount.get() - 1), this::turnTo));
    pageSize = ObservableType.INT.wrap(Heed.linked(size, this::resize));
    hasMore = Heed.computed(() -> page.get() < pageCount.get() - 1);
    hasPrevious = page.select(number -> number > 0);
    // Through a computed, so that a projection which reads the page makes a dependency of its own.
    ReadonlyObservable<Integer> shown = Heed.computed(page);
    rows =
        plan.rows(
            selection, () -> growing ? 0 : startOf(shown.get()), () -> startOf(shown.get() + 1L));
  }

  /** The rows of the current page; in a growing list, those of the pages before it too. */
  public ReadonlyArray<E, O> rows() {
    return rows;
  }

  /**
   * The number of the current page, from 0. Setting it past the end shows the last page. A negative
   * number is refused with {@link IllegalArgumentException}.
   */
  public ObservableInt page() {
    return page;
  }

  /**
   * The number of rows on a full page. Setting it turns to the page that holds the current page's
   * first row. A size less than 1 is refused with {@link IllegalArgumentException}.
   */
  public ObservableInt pageSize() {
    return pageSize;
  }

  /** The number of pages. It is 1 if there are no rows. */
  public ReadonlyObservable<Integer> pageCount() {
    return pageCount;
  }

  /** The number of rows on all pages. */
  public ReadonlyObservable<Integer> total() {
    return total;
  }

  /** Whether there is a page after the current one. */
  public ReadonlyObservable<Boolean> hasMore() {
    return hasMore;
  }

  /** Whether there is a page before the current one. */
  public ReadonlyObservable<Boolean> hasPrevious() {
    return hasPrevious;
  }

  /** Goes to the next page, if there is one. */
  public void next() {
    page.update(number -> Math.min(number + 1, pageCount.peek() - 1));
  }

  /** Goes to the page before, if there is one. */
  public void previous() {
    page.update(number -> Math.max(number - 1, 0));
  }

  private int startOf(long number) {
    return Plan.capped(number * size.get());
  }

  private void turnTo(@Nullable Integer number) {
    if (Objects.requireNonNull(number, "page") < 0) {
      throw new IllegalArgumentException(
          "Cannot turn to page " + number + ". Pages are numbered from 0.");
    }
    askedPage.set(number);
  }

  private void resize(@Nullable Integer rowsOnPage) {
    int checked = checkSize(Objects.requireNonNull(rowsOnPage, "pageSize"));
    askedPage.set(startOf(page.get()) / checked);
    size.set(checked);
  }

  private static int checkSize(int size) {
    if (size < 1) {
      throw new IllegalArgumentException(
          "Cannot show " + size + " rows on a page. Choose a page size of 1 or more.");
    }
    return size;
  }
}
