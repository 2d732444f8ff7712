package dev.heed.internal.collect;

import org.jspecify.annotations.Nullable;

/** Thrown when a collection would hold one key twice. */
public final class DuplicateKeyException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Object key;

  DuplicateKeyException(@Nullable Object key) {
    super("Duplicate key " + key + ". Give each entry a key of its own.");
    this.key = key;
  }

  /** Returns the repeated key. */
  public @Nullable Object key() {
    return key;
  }
}
