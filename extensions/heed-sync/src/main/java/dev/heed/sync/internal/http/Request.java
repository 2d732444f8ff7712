package dev.heed.sync.internal.http;

import java.net.URI;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A request without its credentials, which are read anew each time that it is sent. */
public final class Request {
  public final String method;
  public final URI uri;
  public final Map<String, String> headers = new LinkedHashMap<>();
  public byte @Nullable [] body;

  /** Whether an earlier call may have had its effect. */
  public boolean resent;

  /** Whether the remote made the whole query itself, so that an error need not hide it. */
  public boolean queryIsPublic;

  public Request(String method, URI uri, String accept) {
    this.method = method;
    this.uri = uri;
    headers.put("accept", accept);
    headers.put("accept-encoding", "identity");
    if (isRead()) {
      // Caches must ask the server. With "no-cache", Express would never answer 304.
      headers.put("cache-control", "max-age=0");
    }
  }

  public boolean isRead() {
    return method.equals("GET");
  }

  public Request body(String contentType, byte[] bytes) {
    headers.put("content-type", contentType);
    body = bytes;
    return this;
  }

  /** A weak tag is left out, since it would never match. */
  public Request ifMatch(@Nullable String tag) {
    if (tag != null && !tag.startsWith("W/")) {
      headers.put("if-match", tag);
    }
    return this;
  }

  public Request ifNoneMatch(@Nullable String tag) {
    if (tag != null) {
      headers.put("if-none-match", tag);
    }
    return this;
  }

  @Override
  public String toString() {
    return method + " " + Uris.withoutQuery(uri);
  }
}
