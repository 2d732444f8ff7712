package dev.heed.sync;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An edit, local or remote, that did not simply go through. Null stands for a row that is deleted
 * or was never there.
 *
 * @param key the row's local key; the empty string for a document
 * @param local the row as this client wanted it
 * @param remote the row as last seen on the server
 * @param kept the row as the sync has left it
 * @param fields as in {@link Conflict}; empty for the other kinds
 * @param message what happened, in the remote's words if it gave any
 * @param <T> the type of the row or document
 */
public record Report<T>(
    Kind kind,
    Object key,
    @Nullable T local,
    @Nullable T remote,
    @Nullable T kept,
    List<String> fields,
    String message) {

  /** What happened. */
  public enum Kind {
    /** Both sides changed the same thing, and one of them has lost. */
    CONFLICT,
    /** The server will never take the write. It is held or, if so configured, was rolled back. */
    REFUSED,
    /** The write failed as often as the remote allows. It is held, and may have been applied. */
    FAILED,
    /** A create got no answer, and sending it again could make a second row. It is held. */
    UNKNOWN_OUTCOME
  }
}
