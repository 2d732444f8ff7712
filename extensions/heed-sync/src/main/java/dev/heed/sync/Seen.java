package dev.heed.sync;

import org.jspecify.annotations.Nullable;

/**
 * A row as the server has it, in the local type.
 *
 * @param value null if it is deleted or was never there
 * @param buried whether it is deleted, but softly
 */
record Seen<T>(@Nullable T value, @Nullable String version, boolean buried) {
  static <T> Seen<T> absent() {
    return new Seen<>(null, null, false);
  }
}
