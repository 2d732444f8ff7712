package dev.heed.tables;

import dev.heed.Heed;
import dev.heed.ReadonlyObservable;
import dev.heed.spi.Observation;
import dev.heed.spi.Schema;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What all the queries of one table share: its rows, the paths into them, indexes and hooks. */
final class Source<E, O> {
  final ReadonlyObservable<?> collection;
  final Schema schema;
  final Hooks<?, E> hooks;

  /**
   * Queries read the table through this, so that a user's filter which reads the collection itself
   * makes a dependency of its own.
   */
  final ReadonlyObservable<Rows<E>> rows = Heed.computed(this::read);

  private final Function<@Nullable Object, O> wrappers;
  private final Map<ReadonlyObservable<?>, Index<E>> indexes = new ConcurrentHashMap<>();

  /** {@code wrappers} gives the wrapper of the row with a key. */
  Source(ReadonlyObservable<?> collection, Function<@Nullable Object, O> wrappers) {
    Schema known = Schema.of(collection);
    if (known == null) {
      throw new IllegalArgumentException(
          "Cannot make a table of a "
              + collection.getClass().getName()
              + ". Pass a keyed list or a map that Heed made.");
    }
    this.collection = collection;
    this.wrappers = wrappers;
    schema = known;
    hooks = new Hooks<>(this);
  }

  /** Follows {@code path} from a template: the wrapper of a row that no key leads to. */
  Column column(Function<? super O, ? extends ReadonlyObservable<?>> path) {
    O template = wrappers.apply(null);
    Objects.requireNonNull(path, "path");
    ReadonlyObservable<?> place =
        Observation.untrackedReads(Source::refuseRead, () -> path.apply(template));
    UnaryOperator<@Nullable Object> reader = Schema.reader((ReadonlyObservable<?>) template, place);
    if (reader == null) {
      throw new IllegalArgumentException(
          "This path does not lead into the row that it is given. Return a component, such as"
              + " row -> row.address().city(). For a @Derived or computed value, use filter() or a"
              + " Comparator.");
    }
    return new Column(place, reader);
  }

  Index<E> declareIndex(Column column) {
    return indexes.computeIfAbsent(column.place(), place -> new Index<>(this, column));
  }

  @Nullable Index<E> index(Column column) {
    return indexes.get(column.place());
  }

  /** The row with this key, as this thread sees it. Not tracked. */
  @SuppressWarnings("unchecked")
  @Nullable E peek(Object key) {
    return ((ReadonlyObservable<E>) wrappers.apply(key)).peek();
  }

  /** The rows in a value of the collection. */
  @SuppressWarnings("unchecked")
  Rows<E> rowsOf(@Nullable Object value) {
    return value == null ? Rows.empty() : new Rows<>((List<E>) schema.rows(value));
  }

  /** What a path reads, it reads once and of no real row, so that it would lead others astray. */
  private static void refuseRead(String read) {
    throw new IllegalArgumentException(
        "This path reads "
            + read.replace("[null]", "[row]")
            + ", but a path is followed once for all rows and must not read. To go by a row's"
            + " values or a related row, use filter() or a Comparator. To go by another"
            + " observable, read it outside the path, in where(() -> ...) or sortBy(() -> ...).");
  }

  private Rows<E> read() {
    Rows<E> now = rowsOf(collection.get());
    if (now.indexOf(null) >= 0) {
      throw new IllegalStateException(
          "Cannot query a map that has the key null. Remove that entry, or give it another key.");
    }
    return now;
  }
}
