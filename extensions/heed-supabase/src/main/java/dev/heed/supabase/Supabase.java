package dev.heed.supabase;

import dev.heed.sync.http.HttpOptions;
import dev.heed.sync.internal.http.CallOptions;
import dev.heed.sync.internal.http.Uris;
import java.net.URI;
import org.jspecify.annotations.Nullable;

/**
 * A Supabase project or a bare PostgREST server, and the user who talks to it. Immutable. Its
 * tables share one token refresh and one WebSocket, which is open only while a sync needs it.
 *
 * <pre>{@code
 * HttpOptions user =
 *     HttpOptions.defaults()
 *         .account(session.userId())
 *         .bearer(session.token())
 *         .onUnauthorized(() -> auth.refresh().thenAccept(session.token()::set));
 * Supabase supabase = Supabase.project(url, publishableKey, user);
 * Sync.open(app.todos(), supabase.table("todos", UUID.class, Todo.class), storage, "todos");
 * }</pre>
 *
 * <p>A token with another subject, its claim {@code sub}, counts as another account.
 */
public final class Supabase {
  final String restUrl;
  final CallOptions options;
  final @Nullable Realtime realtime;

  private Supabase(String restUrl, CallOptions options, @Nullable URI realtimeUrl) {
    if (options.idempotencyKeys) {
      throw new IllegalArgumentException(
          "Cannot use idempotency keys: PostgREST ignores them. Leave idempotencyKeys() out.");
    }
    this.restUrl = restUrl;
    this.options = options;
    realtime = realtimeUrl == null ? null : new Realtime(realtimeUrl, options);
  }

  /**
   * The project at {@code url}, with PostgREST under {@code /rest/v1} and Realtime under {@code
   * /realtime/v1}.
   *
   * @param apiKey the publishable or anon key; a secret key skips row level security
   * @param options the user's token among them; without one, calls are anonymous
   * @throws IllegalArgumentException if the URL or the key is malformed
   */
  public static Supabase project(String url, String apiKey, HttpOptions options) {
    if (!apiKey.matches("[!-~]+")) {
      throw new IllegalArgumentException(
          "Cannot use an API key that is empty, or is not ASCII without spaces. Copy it again.");
    }
    String root = root(url);
    if (root.endsWith("/rest/v1")) {
      throw new IllegalArgumentException(
          "Cannot use a URL that ends in /rest/v1 for a project. Leave that part out.");
    }
    return new Supabase(
        root + "/rest/v1",
        Account.withSubject(CallOptions.of(options.header("apikey", () -> apiKey))),
        URI.create(root + "/realtime/v1/websocket"));
  }

  /**
   * A PostgREST server whose tables are right under {@code url}.
   *
   * @throws IllegalArgumentException if the URL is malformed
   */
  public static Supabase postgrest(String url, HttpOptions options) {
    return new Supabase(root(url), Account.withSubject(CallOptions.of(options)), null);
  }

  /**
   * The same with Realtime at a URL of its own, such as {@code wss://host/socket/websocket}. It
   * gets the user's token, and as its key the header {@code apikey}, if there is one.
   *
   * @throws IllegalArgumentException if the URL is malformed
   */
  public Supabase realtimeAt(String url) {
    if (!url.matches("(?is)wss?://.*")) {
      throw new IllegalArgumentException(
          "Cannot use that URL for Realtime: it must start with ws:// or wss://.");
    }
    return new Supabase(restUrl, options, URI.create(root("http" + url.substring(2))));
  }

  /**
   * A table, or a view that can be written like one. Nothing is called yet.
   *
   * @param name the table's name as it is, without a schema or quotes
   * @param key the type of its key, which must be text or a number in JSON
   * @param row the type of a row, whose JSON fields are the columns
   * @throws IllegalArgumentException if a type could be written but not read back
   */
  public <K, R> SupabaseTable<K, R> table(String name, Class<K> key, Class<R> row) {
    return SupabaseTable.of(this, name, key, row);
  }

  private static String root(String url) {
    URI uri;
    try {
      uri = Uris.parse(url);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("Cannot use the server's URL: " + e.getMessage(), e);
    }
    if (uri.getRawQuery() != null) {
      throw new IllegalArgumentException(
          "Cannot use the server's URL: it has a query. Leave that out.");
    }
    return Uris.withoutQuery(uri).replaceFirst("/+$", "");
  }
}
