package dev.heed.tables;

import dev.heed.Change;
import dev.heed.Edit;
import dev.heed.EditPath;
import dev.heed.ReadonlyObservable;
import dev.heed.Subscription;
import dev.heed.spi.Commits;
import dev.heed.spi.Interceptor;
import dev.heed.spi.Observation;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns the reads, writes and commits of a table's collection into calls of its hooks. */
final class Watch<K, E, T> implements Interceptor<T> {
  /** A row's key and one of its components, as far as a path has them. */
  private record Cell<K>(@Nullable K key, @Nullable String component) {
    @SuppressWarnings("unchecked")
    static <K> Cell<K> at(EditPath path) {
      List<EditPath.Step> steps = path.steps();
      return new Cell<>(
          !steps.isEmpty() && steps.get(0) instanceof EditPath.Key row ? (K) row.key() : null,
          steps.size() > 1 && steps.get(1) instanceof EditPath.Component part ? part.name() : null);
    }
  }

  /** The read of one table's row, or of the whole table if the key is null. */
  private record Read(Table<?, ?, ?> table, @Nullable Object key) {}

  /** The reads that this thread is in, so that a hook may read its own row. */
  private static final ThreadLocal<Set<Read>> READS = ThreadLocal.withInitial(HashSet::new);

  /** The write that a hook has just refused, which says more than the path that was written. */
  private static final ThreadLocal<@Nullable Access<?, ?>> REFUSED = new ThreadLocal<>();

  private final Table<K, E, ?> table;
  private final ReadonlyObservable<T> collection;
  private final Hooks<K, E> hooks;

  private Watch(Table<K, E, ?> table, ReadonlyObservable<T> collection, Hooks<K, E> hooks) {
    this.table = table;
    this.collection = collection;
    this.hooks = hooks;
  }

  /** Starts to watch, until the result is closed. No scope or effect owns that. */
  static <K, E, T> Subscription start(
      Table<K, E, ?> table, ReadonlyObservable<T> collection, Hooks<K, E> hooks) {
    Watch<K, E, T> watch = new Watch<>(table, collection, hooks);
    List<Subscription> parts = new ArrayList<>();
    parts.add(Interceptor.install(collection, watch));
    Observation.detached(
        () -> parts.add(Commits.observe(collection, commit -> watch.committed(commit.change()))));
    return () -> parts.forEach(Subscription::close);
  }

  @Override
  public void read(EditPath path, boolean peek, Runnable read) {
    Cell<K> cell = Cell.at(path);
    if (peek || !hooks.has(Operation.READ) || !READS.get().add(new Read(table, cell.key))) {
      read.run();
      return;
    }
    try {
      hookedRead(cell, read);
    } catch (RuntimeException error) {
      hooks.failed(readOf(cell), error);
      throw error;
    } finally {
      READS.get().remove(new Read(table, cell.key));
    }
  }

  @Override
  public void write(Change<T> change) {
    if (!watchesWrites(Hooks.Moment.BEFORE)) {
      return;
    }
    for (Access<K, E> access : writesIn(change)) {
      try {
        hooks.before(access);
      } catch (RuntimeException error) {
        REFUSED.set(access.failed(error));
        throw error;
      }
    }
  }

  @Override
  @SuppressWarnings({"ReferenceEquality", "unchecked"})
  public void writeFailed(EditPath path, boolean deleting, RuntimeException error) {
    Access<?, ?> refused = REFUSED.get();
    if (refused != null && refused.table() == table && refused.error() == error) {
      REFUSED.remove();
      hooks.failed((Access<K, E>) refused, error);
      return;
    }
    Cell<K> cell = Cell.at(path);
    Operation operation = deleting && path.steps().size() <= 1 ? Operation.DELETE : Operation.WRITE;
    hooks.failed(
        new Access<>(table, operation, cell.key, cell.component, rowOf(cell), null, null), error);
  }

  private void hookedRead(Cell<K> cell, Runnable read) {
    try {
      hooks.before(readOf(cell));
    } finally {
      // A computed whose read is refused must depend on the value, or it would fail for good.
      read.run();
    }
    hooks.after(readOf(cell));
  }

  private void committed(Change<T> change) {
    if (watchesWrites(Hooks.Moment.AFTER)) {
      Commits.outside(() -> writesIn(change).forEach(hooks::after));
    }
  }

  private boolean watchesWrites(Hooks.Moment moment) {
    return hooks.has(moment, Operation.WRITE) || hooks.has(moment, Operation.DELETE);
  }

  private Access<K, E> readOf(Cell<K> cell) {
    return new Access<>(table, Operation.READ, cell.key, cell.component, null, rowOf(cell), null);
  }

  private @Nullable E rowOf(Cell<K> cell) {
    return cell.key == null ? null : table.source.peek(cell.key);
  }

  private List<Access<K, E>> writesIn(Change<T> change) {
    T previous = orEmpty(change.previous());
    T value = orEmpty(change.value());
    Rows<E> before = table.source.rowsOf(previous);
    Rows<E> after = table.source.rowsOf(value);
    Set<Cell<K>> seen = new HashSet<>();
    List<Access<K, E>> writes = new ArrayList<>();
    for (Edit edit : Change.between(collection, previous, value).edits()) {
      Cell<K> cell = Cell.at(edit.path());
      if (seen.add(cell)) {
        Operation operation = after.indexOf(cell.key) < 0 ? Operation.DELETE : Operation.WRITE;
        E old = before.get(cell.key);
        E row = after.get(cell.key);
        writes.add(new Access<>(table, operation, cell.key, cell.component, old, row, null));
      }
    }
    return writes;
  }

  /** So that a collection which comes or goes does so row by row. */
  @SuppressWarnings("unchecked")
  private T orEmpty(@Nullable T value) {
    return Objects.requireNonNullElse(
        value, (T) (table.source.schema.isKeyed() ? List.of() : Map.of()));
  }
}
