package dev.heed.persist.spi;

import java.util.Map;

/**
 * What a {@link Store} holds.
 *
 * @param version the number of the last migration that the data has had, or {@link #UNVERSIONED}
 * @param tables those that have rows, by name; only a {@link RowStore} has any
 */
@SuppressWarnings("ArrayRecordComponent") // Passed on, never compared.
public record Stored(int version, byte[] value, Map<String, Rows> tables) {
  /** The version of a value that has no metadata, such as a file that a person wrote. */
  public static final int UNVERSIONED = -1;

  /** A value without tables. */
  public Stored(int version, byte[] value) {
    this(version, value, Map.of());
  }

  /** The values of a table's rows, in order and joined by commas, which is the fastest to load. */
  public record Rows(int count, byte[] joined) {}
}
