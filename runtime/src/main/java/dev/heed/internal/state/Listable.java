package dev.heed.internal.state;

import org.jspecify.annotations.Nullable;

/** The wrapper of a computed, through which other packages get a list's wrapper for its result. */
public interface Listable {
  /** The result as a keyed list, whose rows have the wrappers of {@code source} if there is one. */
  Object asList(@Nullable Handle source);
}
