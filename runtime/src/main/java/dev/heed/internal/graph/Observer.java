package dev.heed.internal.graph;

import org.jspecify.annotations.Nullable;

/** The end of an edge that is told of changes: a computed, an effect or a listener. */
interface Observer {
  /**
   * An input may have changed: to {@code value}, or null if that is not known. Runs no user code.
   */
  void mark(Transaction transaction, @Nullable Object value);
}
