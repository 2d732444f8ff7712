package dev.heed;

import dev.heed.internal.state.LeafCache;
import dev.heed.internal.state.Path;
import dev.heed.internal.state.Tap;
import org.jspecify.annotations.Nullable;

/** A value with no parts, read-only. */
class LeafView<T extends @Nullable Object> extends Wrapper<T> {
  /** Made at the second plain read: most wrappers are read once and dropped. */
  private @Nullable LeafCache cache;

  private boolean readBefore;

  LeafView(Path path) {
    super(path);
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"})
  public T get() {
    LeafCache known = cache();
    return known != null ? (T) known.value() : super.get();
  }

  @Override
  @SuppressWarnings({"unchecked", "NullAway"})
  public T peek() {
    LeafCache known = cache();
    return known != null ? (T) known.value() : super.peek();
  }

  /** A number that must be there: a long, or a double's raw bits. Tracked. */
  final long bits() {
    LeafCache known = cache();
    return known != null ? known.bits() : LeafCache.readBits(Path.of(this));
  }

  /** The cache, if it may answer this read. */
  private @Nullable LeafCache cache() {
    if (!Tap.isPlain(Path.of(this))) {
      return null;
    }
    LeafCache known = cache;
    if (known == null) {
      if (readBefore) {
        known = LeafCache.of(Path.of(this));
        cache = known;
      }
      readBefore = true;
    }
    return known;
  }
}
