package dev.heed.sync.http;

import dev.heed.Scheduler;
import dev.heed.sync.internal.http.CallOptions;
import dev.heed.sync.internal.http.Refresher;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;

/**
 * How to talk to a server. Immutable: each method returns new options, so one value can serve all
 * the remotes of an application.
 *
 * <pre>{@code
 * HttpOptions api =
 *     HttpOptions.defaults()
 *         .account(session.userId())
 *         .bearer(session.token())
 *         .onUnauthorized(() -> auth.refresh().thenAccept(session.token()::set));
 * }</pre>
 *
 * <p>The suppliers of a URL, an account and credentials may read observables. They run together in
 * one computed before each request, so they see one state, and must neither block nor write.
 */
public final class HttpOptions {
  private static final HttpOptions DEFAULTS = new HttpOptions(new CallOptions());

  /** Those that the JDK refuses, and those that the remotes set. */
  private static final Set<String> RESERVED =
      Set.of(
          "connection",
          "content-length",
          "expect",
          "host",
          "upgrade",
          "transfer-encoding",
          "accept-encoding",
          "content-type",
          "idempotency-key",
          "if-match",
          "if-none-match");

  static {
    CallOptions.install(options -> ((HttpOptions) options).values);
  }

  /** Changed only before it is put here, so the final field publishes it safely. */
  final CallOptions values;

  private HttpOptions(CallOptions values) {
    this.values = values;
  }

  /** Reads and writes without credentials, and allows a call 30 seconds and an answer 64 MiB. */
  public static HttpOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Says whose data this is. Another account loads afresh, and never sends the pending edits of
   * this one. While it is null, nothing is loaded or sent. Change it in the same batch as the
   * credentials.
   */
  public HttpOptions account(Supplier<? extends @Nullable Object> id) {
    Objects.requireNonNull(id, "id");
    return with(next -> next.account = id);
  }

  /**
   * Sends {@code Authorization: Bearer} with the token. While that is null or blank, nothing is
   * loaded or sent. It needs an {@link #account}.
   */
  public HttpOptions bearer(Supplier<? extends @Nullable String> token) {
    Objects.requireNonNull(token, "token");
    return header(
        "Authorization",
        () -> {
          String now = token.get();
          return now == null || now.isBlank() ? null : "Bearer " + now;
        });
  }

  /**
   * Sends a header, in place of any earlier one of that name. A new value does not load again: if
   * it selects other data, make it part of the {@link #account}.
   *
   * <p>A null value leaves the header out. {@code Authorization} and {@code Cookie} follow the
   * rules of {@link #bearer} instead.
   *
   * @throws IllegalArgumentException if the name is malformed, or is one that Heed or the JDK sets
   */
  public HttpOptions header(String name, Supplier<? extends @Nullable String> value) {
    Objects.requireNonNull(value, "value");
    String key = name.toLowerCase(Locale.ROOT);
    if (!name.matches("[-!#$%&'*+.^_`|~0-9A-Za-z]+")) {
      // A whole header line, passed by mistake, would hold its credential.
      throw new IllegalArgumentException(
          "Cannot send a header with a malformed name. Pass the name alone, without a colon.");
    } else if (RESERVED.contains(key)) {
      throw new IllegalArgumentException(
          "Cannot set the header " + name + ": each request sets its own. Leave it out.");
    }
    return with(next -> next.headers = plus(next.headers, key, value));
  }

  /**
   * Adds a credential to the query of each request. Unlike one in the URL itself, it can change
   * without counting as a new URL. It follows the rules of {@link #bearer}.
   */
  public HttpOptions secretParameter(String name, Supplier<? extends @Nullable String> value) {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(value, "value");
    return with(next -> next.parameters = plus(next.parameters, name, value));
  }

  /**
   * After a 401, calls {@code refresh} and, when its result completes, sends the request once more
   * with the credentials as they are then. Remotes whose options derive from these share one
   * refresh. It must not block.
   */
  public HttpOptions onUnauthorized(Supplier<? extends CompletionStage<?>> refresh) {
    Objects.requireNonNull(refresh, "refresh");
    return with(next -> next.refresher = new Refresher(refresh));
  }

  /**
   * Sends an {@code Idempotency-Key} with each write, and trusts the server to apply each key once.
   * With a server that does not, a create that is resent can make a duplicate.
   */
  public HttpOptions idempotencyKeys() {
    return with(next -> next.idempotencyKeys = true);
  }

  /** Loads, but never sends an edit. Undoes {@link #writeOnly}. */
  public HttpOptions readOnly() {
    return with(
        next -> {
          next.reads = true;
          next.writes = false;
        });
  }

  /** Sends edits, but never loads. Undoes {@link #readOnly}. */
  public HttpOptions writeOnly() {
    return with(
        next -> {
          next.reads = false;
          next.writes = true;
        });
  }

  /**
   * Gives up on a call after {@code limit}, counted to the last byte of the answer and across
   * redirects and a refresh. Each page of a list is a call.
   */
  public HttpOptions deadline(Duration limit) {
    if (limit.isNegative() || limit.isZero()) {
      throw new IllegalArgumentException(
          "Cannot allow a call " + limit + ". Pass a positive duration.");
    }
    return with(next -> next.deadline = limit);
  }

  /** Stops reading an answer whose body is longer than {@code bytes}, and fails the call. */
  public HttpOptions maxBytes(int bytes) {
    if (bytes < 1) {
      throw new IllegalArgumentException("Cannot limit the size to " + bytes + ". Pass 1 or more.");
    }
    return with(next -> next.maxBytes = bytes);
  }

  /**
   * Uses a copy of {@code mapper}, with its modules, mix-ins and naming. Settings that would lose
   * data or load a class by name are overridden.
   */
  public HttpOptions mapper(JsonMapper mapper) {
    Objects.requireNonNull(mapper, "mapper");
    return with(next -> next.setMapper(mapper));
  }

  /** Takes from {@code row} the components that the server leaves out of a value of its class. */
  public HttpOptions rowDefault(Object row) {
    List<Object> rows = new ArrayList<>(values.rowDefaults);
    rows.add(Objects.requireNonNull(row, "row"));
    return with(next -> next.rowDefaults = rows);
  }

  /**
   * Sends through {@code client}, for its proxy or TLS settings.
   *
   * @throws IllegalArgumentException if it follows redirects or has an authenticator
   */
  public HttpOptions client(HttpClient client) {
    if (client.followRedirects() != HttpClient.Redirect.NEVER) {
      throw new IllegalArgumentException(
          "Cannot use a client that follows redirects: it would take credentials to other origins."
              + " Build it with Redirect.NEVER.");
    } else if (client.authenticator().isPresent()) {
      throw new IllegalArgumentException(
          "Cannot use a client with an Authenticator: it hides a 401. Send credentials as headers.");
    }
    return with(next -> next.client = client);
  }

  /** Times the {@link #deadline} on {@code scheduler}. */
  public HttpOptions scheduler(Scheduler scheduler) {
    Objects.requireNonNull(scheduler, "scheduler");
    return with(next -> next.scheduler = scheduler);
  }

  private HttpOptions with(Consumer<CallOptions> change) {
    CallOptions next = values.clone();
    change.accept(next);
    return new HttpOptions(next);
  }

  private static <V> Map<String, V> plus(Map<String, V> map, String name, V value) {
    Map<String, V> larger = new LinkedHashMap<>(map);
    larger.put(name, value);
    return larger;
  }
}
