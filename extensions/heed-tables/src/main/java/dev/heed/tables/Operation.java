package dev.heed.tables;

/** What a {@linkplain Table#before hook} can be called for. */
public enum Operation {
  /**
   * A read of the table, of one row or of something in a row, through any wrapper: a call of {@code
   * get}, {@code orElse}, {@code isPresent}, {@code getAsInt} and its like, {@code size}, {@code
   * keys}, {@code contains}, {@code containsKey}, {@code find}, {@code filter}, {@code stream},
   * {@code iterator}, a keyed list's {@code at}, or {@code onChange}. Such a call on a parent of
   * the collection is a read of the table. The table's queries, all together, read it once when
   * they first run and once after each change.
   *
   * <p>These are no reads: {@code peek}, {@code toString}, making a wrapper, a write's look at the
   * old value, the values that a listener is given, a computed's cached result, and a hook's own
   * reads of the row or table that it was called for.
   *
   * <p>Hooks run on the reader's thread. The reader may be a computed, so a hook that loads a row
   * should leave the write to an executor.
   */
  READ,

  /**
   * A row is added, changed or moved, by whatever write: to a cell, a row, the collection or a
   * parent of that. A hook is called once for each component that changes.
   *
   * <p>A hook before it runs at each write, under the write lock, while reads still give the old
   * state. It must not block, nor write to the same root. A hook after it runs once the commit is
   * visible, under no lock, for what the commit changed as a whole; so never for a batch that
   * fails.
   */
  WRITE,

  /** A row is taken out, by whatever write. Hooks run as they do for a {@link #WRITE}. */
  DELETE,

  /**
   * A list, pager or total of this table is worked out or brought up to date. Hooks before and
   * after it run inside a computed, so they must not block or write.
   */
  QUERY
}
