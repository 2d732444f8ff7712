package dev.heed.persist.spi;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A store that can keep named tables of ordered rows beside the value, and edit single rows. Keys
 * and rows are opaque to it.
 */
public interface RowStore extends Store {
  /** As {@link #write(int, byte[])}, with these tables in the same atomic step. */
  void write(int version, byte[] value, Map<String, List<Row>> tables);

  @Override
  default void write(int version, byte[] value) {
    write(version, value, Map.of());
  }

  /**
   * Applies {@code edits} in order, and replaces the value unless that is null, in one atomic and
   * durable step.
   *
   * @return false, having changed nothing, if nothing is stored, if an edit names a row that is
   *     missing, or if it inserts one that exists
   */
  boolean patch(byte @Nullable [] value, List<Edit> edits);

  /** A row, whose key is unique in its table. */
  @SuppressWarnings("ArrayRecordComponent") // Passed on, never compared.
  record Row(String key, byte[] value) {}

  /** A change to one table. A table without rows is the same as none. */
  sealed interface Edit {
    /** The name of the table. */
    String table();
  }

  /** Inserts a row just after the one with the key {@code after}, or first if that is null. */
  record Insert(String table, @Nullable String after, Row row) implements Edit {}

  /** Replaces the value of a row. */
  record Update(String table, Row row) implements Edit {}

  /** Removes a row. */
  record Remove(String table, String key) implements Edit {}

  /** Removes all rows. */
  record Empty(String table) implements Edit {}
}
