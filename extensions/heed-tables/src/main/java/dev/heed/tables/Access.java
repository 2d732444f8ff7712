package dev.heed.tables;

import org.jspecify.annotations.Nullable;

/**
 * One operation on a table, a row or a cell, as a {@linkplain Table#before hook} is told of it.
 *
 * @param <K> the type of a key
 * @param <E> the type of a row
 */
public final class Access<K, E> {
  private final Table<K, E, ?> table;
  private final Operation operation;
  private final @Nullable K key;
  private final @Nullable String component;
  private final @Nullable E previous;
  private final @Nullable E row;
  private final @Nullable RuntimeException error;

  Access(
      Table<K, E, ?> table,
      Operation operation,
      @Nullable K key,
      @Nullable String component,
      @Nullable E previous,
      @Nullable E row,
      @Nullable RuntimeException error) {
    this.table = table;
    this.operation = operation;
    this.key = key;
    this.component = component;
    this.previous = previous;
    this.row = row;
    this.error = error;
  }

  /** The table that the hook was added to. */
  public Table<K, E, ?> table() {
    return table;
  }

  /** What is done. */
  public Operation operation() {
    return operation;
  }

  /**
   * The key of the row. It is null for a query, for a read of the table as a whole, and where a
   * write to the collection or a parent fails before it is known which rows it would change.
   */
  public @Nullable K key() {
    return key;
  }

  /**
   * The name of the row's component, at or under which it is done; null for a whole row or table.
   */
  public @Nullable String component() {
    return component;
  }

  /** The row before a write or deletion; null if there was none, and for a read or a query. */
  public @Nullable E previous() {
    return previous;
  }

  /**
   * The row that is read, or as a write leaves it. It is null if that is missing or deleted, and if
   * a write failed before it had made the row.
   */
  public @Nullable E row() {
    return row;
  }

  /** Why the operation failed; null except in a {@linkplain Table#onError hook for errors}. */
  public @Nullable RuntimeException error() {
    return error;
  }

  /** Such as {@code WRITE [7].title}. */
  @Override
  public String toString() {
    return operation
        + (key == null ? "" : " [" + key + "]")
        + (component == null ? "" : "." + component);
  }

  Access<K, E> failed(RuntimeException cause) {
    return new Access<>(table, operation, key, component, previous, row, cause);
  }
}
