package dev.heed.internal.graph;

/** The end of an edge that is told of changes: a computed, an effect or a listener. */
interface Observer {
  /** An input may have changed. Must not run user code. */
  void mark(Transaction transaction);
}
