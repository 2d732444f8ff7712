package dev.heed.internal.graph;

import org.jspecify.annotations.Nullable;

/** A reaction's place in line, from the mark until it has run. */
final class Turn {
  final Reaction reaction;

  /** The value of a listener's source, as of version {@link #valueAt}. */
  @Nullable Object value;

  long valueAt = -1;

  /** See {@link Strand#depth}. */
  int depth;

  @Nullable Turn next;

  Turn(Reaction reaction) {
    this.reaction = reaction;
  }
}
