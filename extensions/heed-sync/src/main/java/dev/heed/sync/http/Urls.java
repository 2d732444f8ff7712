package dev.heed.sync.http;

import dev.heed.sync.internal.http.Uris;
import org.jspecify.annotations.Nullable;

/** Builds URLs in which values stay values. */
public final class Urls {
  private Urls() {}

  /**
   * Replaces each {@code {}} in {@code template} with the next value, percent-encoded.
   *
   * <pre>{@code
   * () -> Urls.fill("https://example.com/lists/{}/todos?tag={}", list.get(), tag.get())
   * }</pre>
   *
   * @return null if a value is null, which a remote takes for "no URL yet"
   * @throws IllegalArgumentException if the values are too few or too many, or if one before the
   *     query is empty, "." or "..", which would name another resource
   */
  public static @Nullable String fill(String template, @Nullable Object... values) {
    String[] parts = template.split("\\{}", -1);
    if (parts.length != values.length + 1) {
      throw new IllegalArgumentException(
          "Cannot put %d values in %d places. Pass one for each {}."
              .formatted(values.length, parts.length - 1));
    }
    StringBuilder url = new StringBuilder(parts[0]);
    for (int i = 0; i < values.length; i++) {
      Object value = values[i];
      if (value == null) {
        return null;
      }
      boolean inQuery = url.indexOf("?") >= 0;
      url.append(inQuery ? Uris.escape(value.toString()) : Uris.segment(value.toString()));
      url.append(parts[i + 1]);
    }
    return url.toString();
  }
}
