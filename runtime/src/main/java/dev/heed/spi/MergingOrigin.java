package dev.heed.spi;

import org.jspecify.annotations.Nullable;

/**
 * The {@linkplain Commit#origin() origin} of changes that are somebody else's, such as a server's.
 * An {@link dev.heed.tools.Undo} makes no step of them, and works around them by merging.
 */
public interface MergingOrigin {
  /**
   * {@code current}, with what differs in {@code edited} from {@code base}. Null stands for
   * absence.
   */
  @Nullable Object merge(
      Schema schema, @Nullable Object base, @Nullable Object edited, @Nullable Object current);
}
