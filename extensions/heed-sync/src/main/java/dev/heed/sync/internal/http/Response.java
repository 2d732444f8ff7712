package dev.heed.sync.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.heed.sync.remote.RemoteException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A whole answer, and what it means for the engine. */
public final class Response {
  /** For a failure that may be the request's own fault, and so must not block others for good. */
  public static final int FEW_ATTEMPTS = 5;

  private static final int START = 1024;

  /** Where the answer came from, after redirects. */
  public final URI uri;

  private final Request request;
  private final HttpResponse<byte[]> raw;
  private final Secrets secrets;

  Response(Request request, URI uri, HttpResponse<byte[]> raw, Secrets secrets) {
    this.request = request;
    this.uri = uri;
    this.raw = raw;
    this.secrets = secrets;
  }

  public int status() {
    return raw.statusCode();
  }

  public byte[] body() {
    return raw.body();
  }

  /** All values of a header, joined by commas; empty if there is none. */
  public String header(String name) {
    return String.join(",", raw.headers().allValues(name));
  }

  /** Null too for a tag that could not be sent back as it is. */
  public @Nullable String etag() {
    return raw.headers().firstValue("etag").filter(tag -> tag.matches("[ -~]+")).orElse(null);
  }

  public boolean claimsJson() {
    return header("content-type").toLowerCase(Locale.ROOT).contains("json");
  }

  /** Some servers call any text HTML, so the content type alone does not decide. */
  public boolean isHtml() {
    String start = start().replace("\uFEFF", "").stripLeading().toLowerCase(Locale.ROOT);
    return start.startsWith("<!doctype html")
        || start.startsWith("<html")
        || (start.startsWith("<")
            && header("content-type").toLowerCase(Locale.ROOT).contains("html"));
  }

  /** Whether the API itself, and not a proxy before it, says that there is no such thing. */
  public boolean isGone() {
    return (status() == 404 || status() == 410)
        && (!isHtml() || (request.resent && request.method.equals("DELETE")));
  }

  /** Where to send the same request next; null if this is no redirect, or one not to follow. */
  public @Nullable URI redirect() {
    boolean keepsMethod = status() == 307 || status() == 308;
    boolean forReads = status() >= 301 && status() <= 303;
    return keepsMethod || (forReads && request.isRead()) ? locationWithinOrigin() : null;
  }

  public @Nullable URI locationWithinOrigin() {
    return header("location").isEmpty() ? null : withinOrigin(header("location"));
  }

  /** Null if {@code reference} is malformed or leads to another origin. */
  public @Nullable URI withinOrigin(String reference) {
    try {
      URI resolved = Uris.resolve(uri, reference);
      return Uris.origin(resolved).equals(Uris.origin(uri)) ? resolved : null;
    } catch (IllegalArgumentException malformed) {
      return null;
    }
  }

  /** Throws unless the request worked, and the body is not a web page in place of the answer. */
  public void requireSuccess(boolean expectsHtml) {
    String encoding = header("content-encoding");
    if (status() / 100 != 2) {
      throw failure();
    } else if (request.isRead() && (status() == 202 || status() == 206)) {
      throw unreadable("that is not the whole content.");
    } else if (!encoding.isEmpty() && !encoding.equalsIgnoreCase("identity")) {
      throw unreadable("the body is compressed, which was not asked for. Turn that off.");
    } else if (isHtml() && !expectsHtml) {
      // A network's sign-in page goes away by itself, so there is no limit on attempts.
      throw RemoteException.unknown(
          answered() + " with an HTML page. Check the URL and the network.", null);
    }
  }

  /** Runs {@code reader}, whose {@link Unreadable} becomes a failure that names the request. */
  public <T extends @Nullable Object> T read(Supplier<T> reader) {
    try {
      return reader.get();
    } catch (Unreadable e) {
      throw unreadable(secrets.quote(String.valueOf(e.getMessage())));
    }
  }

  /** Text from the answer as a message may show it. */
  public String quote(String text) {
    return secrets.quote(text);
  }

  /** What an answer means that is not a success. */
  public RemoteException failure() {
    return classify().notBefore(RetryAfter.of(header("retry-after"), header("date")));
  }

  private RemoteException classify() {
    int status = status();
    String message = answered() + detail();
    if (status / 100 == 3) {
      String redirect =
          answered()
              + ", which is not followed: redirects must stay within the origin, and be 307 or 308"
              + " for a write. Use the final URL.";
      // These two also mean "done, and see there".
      return status == 302 || status == 303
          ? RemoteException.unknown(redirect, null)
          : RemoteException.retry(redirect, null);
    } else if (isGone()) {
      return RemoteException.gone(message);
    } else if (status == 409 && request.resent && request.headers.containsKey("idempotency-key")) {
      // The first attempt is still running.
      return RemoteException.unknown(message, null).atMost(2 * FEW_ATTEMPTS);
    }
    return switch (status) {
      case 401, 407, 408, 425, 429, 503, 511 -> RemoteException.retry(message, null);
      case 502, 504 -> RemoteException.unknown(message, null);
      case 409, 412 -> RemoteException.conflict(message, null);
      default -> {
        if (status >= 500 && status != 501) {
          yield RemoteException.unknown(message, null).atMost(FEW_ATTEMPTS);
        }
        // A refusal can roll an edit back, and a page is more likely a proxy's than the API's.
        yield isHtml()
            ? RemoteException.retry(message, null).atMost(FEW_ATTEMPTS)
            : RemoteException.refused(message, null);
      }
    };
  }

  private RemoteException unreadable(String why) {
    return RemoteException.unknown(answered() + ", but " + why, null).atMost(FEW_ATTEMPTS);
  }

  public String answered() {
    return request + " answered " + status();
  }

  private String detail() {
    if (isHtml()) {
      return " with an HTML page.";
    }
    // A body that turns credentials down is the likeliest to spell them out, in any encoding.
    boolean aboutCredentials = status() == 401 || status() == 407;
    return aboutCredentials || start().isBlank() ? "." : ": " + secrets.quote(start());
  }

  private String start() {
    return new String(body(), 0, Math.min(body().length, START), UTF_8);
  }
}
