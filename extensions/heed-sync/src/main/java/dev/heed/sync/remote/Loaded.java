package dev.heed.sync.remote;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The answer to {@link RemoteDocument#load}. Make one with a static method.
 *
 * @param changed false if the document still has the version in the query
 * @param value null if it is unchanged, or if the server has none
 * @param version as in {@link Versioned}
 * @param <R> the type of the value
 */
public record Loaded<R>(boolean changed, @Nullable R value, @Nullable String version) {
  /** The server has this. */
  public static <R> Loaded<R> of(R value, @Nullable String version) {
    return new Loaded<>(true, Objects.requireNonNull(value, "value"), version);
  }

  /** The server has no such document. */
  public static <R> Loaded<R> absent() {
    return new Loaded<>(true, null, null);
  }

  /** The server still has the version in {@link Read#cursor()}. */
  public static <R> Loaded<R> unchanged() {
    return new Loaded<>(false, null, null);
  }
}
