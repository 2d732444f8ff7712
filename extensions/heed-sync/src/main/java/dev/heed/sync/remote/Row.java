package dev.heed.sync.remote;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A row as the server holds it, with its key.
 *
 * @param value null only in the answer to a create, if the server did not send the row back
 * @param version as in {@link Versioned}
 * @param <K> the type of the key
 * @param <R> the type of the row
 */
public record Row<K, R>(K key, @Nullable R value, @Nullable String version) {
  /** Refuses a null key. */
  public Row {
    Objects.requireNonNull(key, "key");
  }
}
