package dev.heed.sync.internal.http;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads and builds the URLs of requests. */
public final class Uris {
  private Uris() {}

  /** What it throws does not quote {@code url}, as the JDK's exceptions do. */
  public static URI parse(String url) {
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
  public static URI resolve(URI base, String reference) {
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
  public static String origin(URI uri) {
    String scheme = uri.getScheme().toLowerCase(Locale.ROOT);
    int usual = scheme.equals("https") ? 443 : 80;
    String port = uri.getPort() < 0 || uri.getPort() == usual ? "" : ":" + uri.getPort();
    return scheme + "://" + Objects.requireNonNull(uri.getHost()).toLowerCase(Locale.ROOT) + port;
  }

  /** As much of a URL as a message may show. */
  public static String withoutQuery(URI uri) {
    return origin(uri) + uri.getRawPath();
  }

  /** The URL of a row. It keeps the collection's query and closing slash. */
  public static URI child(URI collection, String key) {
    String path = collection.getRawPath();
    boolean slash = path.endsWith("/");
    String last = slash ? segment(key) + (path.length() > 1 ? "/" : "") : "/" + segment(key);
    return build(collection, path + last, collection.getRawQuery());
  }

  /** Replaces any parameter of that name. */
  public static URI withParameter(URI uri, String name, String value) {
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
  public static String segment(String text) {
    if (text.isEmpty() || text.equals(".") || text.equals("..")) {
      throw new IllegalArgumentException(
          "\"" + text + "\" in a path would name another resource. Use another id.");
    }
    return escape(text);
  }

  public static String escape(String text) {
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
