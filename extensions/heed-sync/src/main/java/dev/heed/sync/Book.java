package dev.heed.sync;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonNaming;

/**
 * All that one sync stores. It is one observable value, so that an edit and the note that it is
 * pending are committed, and then stored, together. A document counts as one row.
 *
 * @param state the user's value
 * @param pending the rows that differ from the server's, or may; any other is as last seen there
 * @param parked the pending edits of other targets
 * @param reports those that the user's handler has not yet returned from
 */
@JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
record Book<S, K, T>(
    Head head,
    S state,
    Map<K, Pending<T>> pending,
    Map<K, Tag<K>> tags,
    Map<String, Parked<K, T>> parked,
    List<Notice<K, T>> reports) {
  static final int FORMAT = 1;

  /** Stands for the format while the state is one that persistence stored, and nothing is noted. */
  static final int UNSYNCED = -1;

  static boolean isKnown(int format) {
    return format == FORMAT || format == UNSYNCED;
  }

  /**
   * What holds for all rows.
   *
   * @param format 0 in the initial state, and so in data that no sync stored
   * @param target the hash of the target that the state belongs to; null if to none yet
   * @param loaded whether that target has been read into today's model
   */
  @JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
  record Head(int format, @Nullable String target, @Nullable String cursor, boolean loaded) {}

  /**
   * What the server has said of a row besides its value.
   *
   * @param key the row's key there, if that is not the local one
   * @param buried whether the row is there, but softly deleted
   */
  @JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
  record Tag<K>(@Nullable String version, @Nullable K key, boolean buried) {}

  /**
   * A row with an edit. Its local value is in the state.
   *
   * @param base the row as last seen on the server; null if it was not there
   */
  @JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
  record Pending<T>(@Nullable T base, @Nullable Request<T> request, @Nullable Hold hold) {
    /** The request, if the server may have applied it. */
    @Nullable Request<T> inDoubt() {
      return request != null && request.sent() ? request : null;
    }

    Pending<T> with(@Nullable Request<T> request, @Nullable Hold hold) {
      return new Pending<>(base, request, hold);
    }
  }

  /**
   * A write from the base to {@code value}, which is null for a delete.
   *
   * @param wire the JSON of the remote value if there is a transform, which may never give the same
   *     twice
   * @param sent whether it may have been applied. If so, neither it nor its base may change until
   *     the server has said what became of it, or it is held
   */
  @JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
  record Request<T>(String id, @Nullable T value, @Nullable String wire, boolean sent) {
    Request<T> withSent(boolean sent) {
      return new Request<>(id, value, wire, sent);
    }
  }

  /** Why a pending row is not to be sent. */
  enum Hold {
    /** It met a conflict, and waits for a full read. */
    STALE,
    REFUSED,
    FAILED,
    UNKNOWN
  }

  /** A pending row of another target. */
  @JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
  record Parked<K, T>(
      String target, K key, @Nullable T value, Pending<T> pending, @Nullable Tag<K> tag) {}

  /** A {@link Report} with a typed key. */
  @JsonNaming(PropertyNamingStrategies.LowerCamelCaseStrategy.class)
  record Notice<K, T>(
      Report.Kind kind,
      K key,
      @Nullable T local,
      @Nullable T remote,
      @Nullable T kept,
      List<String> fields,
      String message) {}
}
