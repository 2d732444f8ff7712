package dev.heed.tables;

import dev.heed.spi.Observation;
import java.util.Iterator;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A range of a selection's rows, projected. It shares what it can with the window before it. */
final class Window<E, R> extends Upkeep<E> {
  final Rows<R> rows;

  private final int from;
  private final int to;

  private Window(Rows<E> sorted, int age, int from, int to, Rows<R> rows) {
    super(sorted, age);
    this.from = from;
    this.to = to;
    this.rows = rows;
  }

  /** The running computed's next result. The range is within {@code sorted}. */
  static <E, R> Window<E, R> next(
      Rows<E> sorted, int from, int to, Function<? super E, ? extends R> projection) {
    Window<E, R> followed =
        Observation.resume((Window<E, R> last) -> last.following(sorted, from, to, projection));
    if (followed != null) {
      return followed;
    }
    @Nullable Object[] keys = new Object[to - from];
    @Nullable Object[] rows = new Object[keys.length];
    Iterator<E> cursor = sorted.list.listIterator(from);
    for (int i = 0; i < keys.length; i++) {
      keys[i] = sorted.keyAt(from + i);
      rows[i] = projection.apply(cursor.next());
    }
    return new Window<>(sorted, 0, from, to, Rows.of(keys, rows));
  }

  /**
   * Without the changed rows, and trimmed at both ends, the old window is the new one with gaps.
   * The changed rows fill those inside it, and the rows that have slid into range those at its
   * ends.
   */
  @SuppressWarnings("ReferenceEquality")
  private @Nullable Window<E, R> following(
      Rows<E> sorted, int start, int end, Function<? super E, ? extends R> projection) {
    if (sorted == input && start == from && end == to) {
      return this;
    }
    Set<@Nullable Object> changed = to <= start || end <= from ? null : changesIn(sorted);
    if (changed == null) {
      return null;
    }
    Rows<R> result = rows;
    SortedSet<Integer> gaps = new TreeSet<>();
    for (Object key : changed) {
      result = result.without(key);
      int index = sorted.indexOf(key);
      if (index >= start && index < end) {
        gaps.add(index);
      }
    }
    while (result.size() > 0 && sorted.indexOf(result.keyAt(0)) < start) {
      result = result.without(result.keyAt(0));
    }
    while (result.size() > 0 && sorted.indexOf(result.keyAt(result.size() - 1)) >= end) {
      result = result.without(result.keyAt(result.size() - 1));
    }
    boolean empty = result.size() == 0;
    int head = empty ? end : sorted.indexOf(result.keyAt(0));
    int tail = empty ? end : sorted.indexOf(result.keyAt(result.size() - 1)) + 1;
    for (int index = start; index < head; index++) {
      gaps.add(index);
    }
    for (int index = tail; index < end; index++) {
      gaps.add(index);
    }
    for (int index : gaps) {
      result = result.with(index - start, sorted.keyAt(index), projection.apply(sorted.at(index)));
    }
    return new Window<>(sorted, age + gaps.size(), start, end, result);
  }
}
