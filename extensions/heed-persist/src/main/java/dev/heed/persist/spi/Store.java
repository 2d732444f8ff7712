package dev.heed.persist.spi;

import org.jspecify.annotations.Nullable;

/**
 * One open name of a {@link dev.heed.persist.Storage}. Calls come from any thread, but one at a
 * time. Failures are {@link dev.heed.persist.PersistenceException}s.
 */
public interface Store extends AutoCloseable {
  /** What messages call this store, such as the path of its file. */
  String place();

  /**
   * What is stored, or null if nothing is. It changes nothing.
   *
   * @throws dev.heed.persist.PersistenceException without reading it all, if there are more than
   *     {@code maxBytes}
   */
  @Nullable Stored read(int maxBytes);

  /**
   * Replaces all that is stored, and returns when that is durable. After a failure or a crash, the
   * store holds the old version and value or the new ones, and never a mixture.
   */
  void write(int version, byte[] value);

  /**
   * Whether something else has deleted what this store last read or wrote. A flush asks before it
   * relies on an earlier write.
   */
  default boolean wasDeleted() {
    return false;
  }

  /**
   * Makes a durable copy of what is stored, readable or not, and overwrites no earlier copy.
   *
   * @param reason lower-case letters and digits, for the name of the copy
   * @return where the copy is
   */
  String backUp(String reason);

  /** Deletes what is stored, but not its backups. */
  void clear();

  /** Moves unreadable data out of the way, and returns where it is now. */
  default String setAside() {
    String copy = backUp("unreadable");
    clear();
    return copy;
  }

  /** Gives the name up. A second call does nothing. */
  @Override
  void close();
}
