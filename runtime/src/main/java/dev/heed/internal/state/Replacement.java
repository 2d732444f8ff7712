package dev.heed.internal.state;

import org.jspecify.annotations.Nullable;

/**
 * What a write knows, and marking would otherwise have to find out: that two persistent collections
 * differ in one entry alone. It links to the same fact about a collection inside that entry.
 */
final class Replacement {
  final Object before;
  final Object after;
  final @Nullable Object key;
  final @Nullable Object oldValue;
  final @Nullable Object newValue;
  final @Nullable Object inner;

  Replacement(
      Object before,
      Object after,
      @Nullable Object key,
      @Nullable Object oldValue,
      @Nullable Object newValue,
      @Nullable Object inner) {
    this.before = before;
    this.after = after;
    this.key = key;
    this.oldValue = oldValue;
    this.newValue = newValue;
    this.inner = inner;
  }
}
