package dev.heed;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a listener hears: one commit, or several merged if they came while it was busy.
 *
 * @param <T> the type of the value
 */
public interface Change<T extends @Nullable Object> {
  /** The new value; null if it is now absent. */
  T value();

  /** The value that this listener last heard, or the one at the time it subscribed. */
  T previous();

  /**
   * The steps that, applied in order, turn {@link #previous()} into {@link #value()}. They are
   * worked out when first asked for, skipping all that the two values share.
   */
  List<Edit> edits();

  /**
   * The change between two values of {@code observable}, compared as it would compare them. Nothing
   * is read or written.
   */
  static <T extends @Nullable Object> Change<T> between(
      ReadonlyObservable<T> observable, T previous, T value) {
    return new SnapshotChange<>(Wrappers.pathOf(observable, "observable").shape(), previous, value);
  }
}
