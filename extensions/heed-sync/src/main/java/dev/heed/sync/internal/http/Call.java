package dev.heed.sync.internal.http;

import dev.heed.Subscription;
import dev.heed.sync.remote.RemoteException;
import dev.heed.sync.remote.Write;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import javax.net.ssl.SSLHandshakeException;
import org.jspecify.annotations.Nullable;

/**
 * One call of the engine: its requests, their redirects and at most one token refresh, under one
 * deadline. It fails only with a {@link RemoteException} that has no cause, since the JDK's and
 * Jackson's exceptions quote what they were given.
 */
public final class Call {
  private static final int MOST_REDIRECTS = 5;

  private final Endpoint endpoint;
  private final CallOptions options;
  private final String target;
  private final CompletableFuture<?> outcome;
  private final Secrets secrets = new Secrets();
  private volatile String place = "The call";
  private volatile boolean refreshed;
  private volatile boolean mayHaveEffect;
  private volatile @Nullable CompletableFuture<?> exchange;

  private Call(Endpoint endpoint, String target, CompletableFuture<?> outcome) {
    this.endpoint = endpoint;
    this.options = endpoint.options;
    this.target = target;
    this.outcome = outcome;
  }

  /** Runs {@code steps}. Cancelling the result drops the connection and sends nothing more. */
  public static <T> CompletableFuture<T> run(
      Endpoint endpoint, String target, Function<Call, CompletableFuture<T>> steps) {
    CompletableFuture<T> outcome = new CompletableFuture<>();
    Call call = new Call(endpoint, target, outcome);
    Subscription timer = call.options.scheduler.schedule(call.options.deadline, call::expire);
    var unused =
        outcome.whenComplete(
            (value, failure) -> {
              timer.close();
              call.abort();
            });
    var unusedToo =
        CompletableFuture.completedFuture(call)
            .thenCompose(steps)
            .handle(
                (value, failure) ->
                    failure == null
                        ? outcome.complete(value)
                        : outcome.completeExceptionally(call.explain(failure)));
    return outcome;
  }

  public static Throwable unwrap(Throwable failure) {
    Throwable cause = failure.getCause();
    return failure instanceof CompletionException && cause != null ? cause : failure;
  }

  public URI loadUrl() {
    return parse(endpoint.access(target).loadUrl());
  }

  public URI saveUrl() {
    return parse(endpoint.access(target).saveUrl());
  }

  /** Sends the request that carries {@code write}; a second one needs a {@code step} of its own. */
  public CompletableFuture<Response> send(Request request, Write<?> write, String step) {
    request.resent = write.resent();
    if (options.idempotencyKeys) {
      request.headers.put("idempotency-key", '"' + write.idempotencyKey() + step + '"');
    }
    return send(request);
  }

  /** Completes with any answer that is not a redirect to follow or a 401 to mend. */
  public CompletableFuture<Response> send(Request request) {
    place = request.toString();
    return attempt(request, request.uri, 0);
  }

  private CompletableFuture<Response> attempt(Request request, URI uri, int redirects) {
    Endpoint.Access access = endpoint.access(target);
    HttpRequest built = build(request, uri, access);
    boolean hadEffect = mayHaveEffect;
    mayHaveEffect = true;
    if (outcome.isDone()) {
      throw RemoteException.retry(place + " was not sent: the call has ended.", null);
    }
    CompletableFuture<HttpResponse<byte[]>> sent =
        options.client().sendAsync(built, head -> new LimitedBody(options.maxBytes));
    exchange = sent;
    if (outcome.isDone()) {
      abort();
    }
    return sent.thenCompose(
        raw -> {
          Response response = new Response(request, uri, raw, secrets);
          URI next = response.redirect();
          Refresher refresher = options.refresher;
          if (next != null) {
            mayHaveEffect = hadEffect;
            if (redirects == MOST_REDIRECTS) {
              throw RemoteException.retry(
                  place + " was redirected more than 5 times. Check the URL.", null);
            }
            return attempt(request, next, redirects + 1);
          } else if (response.status() == 401 && refresher != null && !refreshed) {
            mayHaveEffect = hadEffect;
            refreshed = true;
            return refresh(refresher, access).thenCompose(done -> attempt(request, uri, redirects));
          }
          return CompletableFuture.completedFuture(response);
        });
  }

  private CompletableFuture<Boolean> refresh(Refresher refresher, Endpoint.Access turnedDown) {
    return refresher
        .run(() -> endpoint.isCurrent(turnedDown), options.scheduler, options.deadline)
        .handle(
            (done, failure) -> {
              if (failure != null) {
                throw RemoteException.retry(
                    "%s answered 401, and the refresh failed with %s"
                        .formatted(place, Secrets.withoutMessage(unwrap(failure))),
                    null);
              }
              return true;
            });
  }

  private HttpRequest build(Request request, URI uri, Endpoint.Access access) {
    URI full = uri;
    for (Map.Entry<String, String> parameter : access.parameters().entrySet()) {
      full = Uris.withParameter(full, parameter.getKey(), parameter.getValue());
    }
    if (request.queryIsPublic) {
      access.parameters().values().forEach(secrets::addParameter);
    } else {
      secrets.addQueryOf(full);
    }
    access.headers().values().forEach(secrets::add);
    byte[] body = request.body;
    HttpRequest.Builder builder =
        HttpRequest.newBuilder(full)
            .method(
                request.method,
                body == null ? BodyPublishers.noBody() : BodyPublishers.ofByteArray(body));
    if (full.getScheme().equals("http")) {
      // Else the client asks to upgrade to HTTP/2, which some servers mishandle.
      builder.version(HttpClient.Version.HTTP_1_1);
    }
    Map<String, String> headers = new LinkedHashMap<>(request.headers);
    headers.putAll(access.headers());
    headers.forEach(
        (name, value) -> {
          // The client would send other characters as question marks, or quote them in an error.
          if (!value.chars().allMatch(c -> c == '\t' || (c >= ' ' && c <= '~'))) {
            throw RemoteException.retry(
                "%s was not sent: the header %s is not printable ASCII. Strip or encode its value."
                    .formatted(place, name),
                null);
          }
          builder.header(name, value);
        });
    return builder.build();
  }

  private static URI parse(String url) {
    try {
      return Uris.parse(url);
    } catch (IllegalArgumentException e) {
      throw RemoteException.retry("Nothing was sent: " + e.getMessage(), null);
    }
  }

  private void expire() {
    String message =
        "%s did not end within %d ms. If the server is just slow, raise the deadline."
            .formatted(place, options.deadline.toMillis());
    outcome.completeExceptionally(
        refreshed && !mayHaveEffect
            ? RemoteException.retry(message, null)
            : RemoteException.unknown(message, null));
  }

  private void abort() {
    CompletableFuture<?> running = exchange;
    if (running != null) {
      running.cancel(true);
    }
  }

  private RemoteException explain(Throwable wrapped) {
    Throwable failure = unwrap(wrapped);
    if (failure instanceof RemoteException known) {
      return known;
    }
    String what = secrets.quote(failure.toString());
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof LimitedBody.TooLong) {
        return RemoteException.unknown(
                "%s answered with more than %d bytes. Raise maxBytes, or page the list."
                    .formatted(place, options.maxBytes),
                null)
            .atMost(Response.FEW_ATTEMPTS);
      } else if (cause instanceof ConnectException
          || cause instanceof HttpConnectTimeoutException
          || cause instanceof SSLHandshakeException) {
        return RemoteException.retry(place + " could not connect: " + what, null);
      }
    }
    return RemoteException.unknown(place + " failed: " + what, null);
  }
}
