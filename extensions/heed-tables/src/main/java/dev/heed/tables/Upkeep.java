package dev.heed.tables;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A result that is kept up to date with a list of rows: the list that it was made from, and how
 * many changes it has followed.
 *
 * <p>A result that follows a change goes on depending on all that its functions have read for any
 * row, even for one that is gone. So it starts afresh after about as many changes as there are
 * rows, which sheds those dependencies at a constant cost for each change.
 */
abstract class Upkeep<E> {
  private static final int GRACE = 1024;

  final Rows<E> input;
  final int age;

  Upkeep(Rows<E> input, int age) {
    this.input = input;
    this.age = age;
  }

  /** The keys to go over to catch up with {@code now}; null if it is better to start afresh. */
  final @Nullable Set<@Nullable Object> changesIn(Rows<E> now) {
    return age > GRACE + now.size()
        ? null
        : now.changedSince(input, Rows.worthFollowing(now.size()));
  }
}
