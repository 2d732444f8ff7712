package dev.heed.persist;

import dev.heed.persist.spi.Store;

/**
 * A place that holds values by name. It needs no closing: it holds resources only while one of its
 * names is open.
 */
@FunctionalInterface
public interface Storage {
  /**
   * Takes {@code name} for the caller alone, until the result is closed.
   *
   * @throws PersistenceException if the name is open already
   * @throws IllegalArgumentException if this storage cannot have such a name
   */
  Store open(String name);
}
