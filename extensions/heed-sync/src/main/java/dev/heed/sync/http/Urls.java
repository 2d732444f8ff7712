package dev.heed.sync.http;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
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
      url.append(inQuery ? escape(value.toString()) : segment(value.toString()));
      url.append(parts[i + 1]);
    }
    return url.toString();
  }

  /** What it throws does not quote {@code url}, as the JDK's exceptions do. */
  static URI parse(String url) {
    URI uri;
    try {
      uri = new URI(url);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(
          "the URL is malformed at index %d. Put values in with Urls.fill."
              .formatted(e.getIndex()));
    }
    if (!"http".equalsIgnoreCase(uri.getScheme()) && !"https".equalsIgnoreCase(uri.getScheme())) {
      throw new IllegalArgumentException("the URL must start with http:// or https://.");
    } else if (uri.getHost() == null || uri.getPort() > 0xFFFF) {
      throw new IllegalArgumentException("the URL has no valid host and port. Check them.");
    } else if (uri.getRawUserInfo() != null) {
      throw new IllegalArgumentException("the URL holds a user name. Send that in a header.");
    }
    return build(uri, uri.getRawPath().isEmpty() ? "/" : uri.getRawPath(), uri.getRawQuery());
  }

  /** A link or a {@code Location}, which may be relative. */
  static URI resolve(URI base, String reference) {
    // URI.resolve drops the last segment of the path before a bare query.
    if (reference.isEmpty() || reference.startsWith("?")) {
      return parse(withoutQuery(base) + reference);
    }
    try {
      return parse(base.resolve(new URI(reference)).toString());
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException("the URL is malformed.");
    }
  }

  /** Scheme, host and port, spelled one way. */
  static String origin(URI uri) {
    String scheme = uri.getScheme().toLowerCase(Locale.ROOT);
    int usual = scheme.equals("https") ? 443 : 80;
    String port = uri.getPort() < 0 || uri.getPort() == usual ? "" : ":" + uri.getPort();
    return scheme + "://" + Objects.requireNonNull(uri.getHost()).toLowerCase(Locale.ROOT) + port;
  }

  /** As much of a URL as a message may show. */
  static String withoutQuery(URI uri) {
    return origin(uri) + uri.getRawPath();
  }

  /** The URL of a row. It keeps the collection's query and closing slash. */
  static URI child(URI collection, String key) {
    String path = collection.getRawPath();
    boolean slash = path.endsWith("/");
    String last = slash ? segment(key) + (path.length() > 1 ? "/" : "") : "/" + segment(key);
    return build(collection, path + last, collection.getRawQuery());
  }

  /** Replaces any parameter of that name. */
  static URI withParameter(URI uri, String name, String value) {
    String prefix = escape(name) + "=";
    StringJoiner query = new StringJoiner("&");
    for (String pair : Objects.requireNonNullElse(uri.getRawQuery(), "").split("&", -1)) {
      if (!pair.isEmpty() && !pair.startsWith(prefix)) {
        query.add(pair);
      }
    }
    return build(uri, uri.getRawPath(), query.add(prefix + escape(value)).toString());
  }

  /** Servers resolve dots even when they are percent-encoded, so those cannot be escaped. */
  private static String segment(String text) {
    if (text.isEmpty() || text.equals(".") || text.equals("..")) {
      throw new IllegalArgumentException(
          "\"" + text + "\" in a path would name another resource. Use another id.");
    }
    return escape(text);
  }

  private static String escape(String text) {
    if (!StandardCharsets.UTF_8.newEncoder().canEncode(text)) {
      throw new IllegalArgumentException(
          "A URL cannot hold half a surrogate pair. Use well-formed text.");
    }
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20").replace("*", "%2A");
  }

  private static URI build(URI server, String path, @Nullable String query) {
    return URI.create(origin(server) + path + (query == null ? "" : "?" + query));
  }
}
