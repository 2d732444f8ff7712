package dev.heed.supabase;

import dev.heed.Heed;
import dev.heed.Subscription;
import dev.heed.sync.internal.http.Call;
import dev.heed.sync.internal.http.CallOptions;
import dev.heed.sync.internal.http.Endpoint;
import dev.heed.sync.internal.http.Refresher;
import dev.heed.sync.internal.http.Secrets;
import dev.heed.sync.remote.Remote;
import dev.heed.sync.remote.RemoteException;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * One subscription to a table's changes. It mends an expired token by itself, and leaves any other
 * failure to the engine, which backs off and subscribes again.
 *
 * <p>An event is only a reason to read: its record can be partial, and its time is no cursor. The
 * table's filter is not passed on, since Realtime would keep quiet about a row that leaves it.
 */
final class Channel {
  /** The errors of a join that no later one with the same token would get past. */
  private static final Set<String> FOR_GOOD =
      Set.of(
          "MalformedJWT",
          "JwtSignatureError",
          "Unauthorized",
          "TenantNotFound",
          "RealtimeDisabledForTenant",
          "RealtimeDisabledForConfiguration");

  private final Realtime realtime;
  private final Endpoint endpoint;
  private final String target;
  private final Table table;
  private final Remote.Watcher watcher;
  private Subscription tokenWatch = () -> {};
  private Subscription deadline = () -> {};
  private @Nullable Join join;
  private boolean refreshing;
  private boolean refreshedSinceLive;
  private boolean closed;

  /** A join that was sent, with the credentials that the server was last given for it. */
  private record Join(Socket socket, String ref, Endpoint.Access access) {}

  private Channel(
      Realtime realtime, Endpoint endpoint, String target, Table table, Remote.Watcher watcher) {
    this.realtime = realtime;
    this.endpoint = endpoint;
    this.target = target;
    this.table = table;
    this.watcher = watcher;
  }

  static Subscription open(
      Realtime realtime, Endpoint endpoint, String target, Table table, Remote.Watcher watcher) {
    Channel channel = new Channel(realtime, endpoint, target, table, watcher);
    realtime.run(channel::start);
    return () -> realtime.run(channel::close);
  }

  private void start() {
    tokenWatch =
        Heed.<Endpoint.@Nullable Access>computed(this::credentials)
            .onChange(change -> realtime.run(this::sendNewToken));
    join();
  }

  private Endpoint.@Nullable Access credentials() {
    try {
      return endpoint.read();
    } catch (RemoteException reportedWhenTheyAreNeeded) {
      return null;
    }
  }

  private void join() {
    Join old = join;
    try {
      Endpoint.Access access = endpoint.access(target);
      String token = token(access);
      realtime.requireNotRejected(token);
      ObjectNode payload = Socket.payload();
      ObjectNode config = payload.putObject("config").put("private", false);
      ObjectNode changes = config.putArray("postgres_changes").addObject().put("event", "*");
      changes.put("schema", table.schemaOrPublic()).put("table", table.name);
      if (token != null) {
        payload.put("access_token", token);
      }
      Socket socket = realtime.socket(access.headers().get("apikey"));
      join = new Join(socket, socket.join(this, payload), access);
    } catch (RemoteException failure) {
      fail(failure);
      return;
    }
    if (old != null) {
      old.socket().leave(old.ref());
    }
    deadline =
        realtime.after(
            realtime.options.deadline,
            () ->
                fail(
                    passing(
                        "was not confirmed in time. If the server is slow, raise the deadline.")));
  }

  /** Only while the target is the same, so that one user's channel never gets another's token. */
  void sendNewToken() {
    Join joined = join;
    if (closed || refreshing || joined == null) {
      return;
    }
    try {
      Endpoint.Access access = endpoint.access(target);
      String token = token(access);
      join = new Join(joined.socket(), joined.ref(), access);
      if (!Objects.equals(token, token(joined.access()))) {
        joined
            .socket()
            .push(joined.ref(), "access_token", Socket.payload().put("access_token", token));
      }
    } catch (RemoteException failure) {
      fail(failure);
    }
  }

  void received(String event, String ref, JsonNode payload) {
    Join joined = join;
    if (closed || refreshing || joined == null) {
      return;
    }
    boolean ok = payload.path("status").asString("").equals("ok");
    switch (event) {
      case "postgres_changes" -> watcher.changed();
      case "phx_close", "phx_error" ->
          fail(passing("was ended by the server, with " + event + "."));
      case "phx_reply" -> {
        // An ok does not mean that changes flow yet.
        if (!ok && ref.equals(joined.ref())) {
          turnedDown(joined, payload.path("response").path("reason").asString(""));
        }
      }
      case "system" -> system(joined, ok, payload);
      default -> {}
    }
  }

  private void system(Join joined, boolean ok, JsonNode payload) {
    boolean aboutChanges = payload.path("extension").asString("").equals("postgres_changes");
    String message = payload.path("message").asString("");
    if (ok && aboutChanges) {
      deadline.close();
      refreshedSinceLive = false;
      // Nothing is replayed, so all that came before must be read.
      watcher.changed();
    } else if (aboutChanges) {
      fail(
          passing(
              "failed. Check that the table is in the publication supabase_realtime. The server said: "
                  + quote(joined, message)));
    } else if (!ok) {
      turnedDown(joined, message);
    }
  }

  private void turnedDown(Join joined, String reason) {
    String code = reason.split(":", 2)[0];
    String why = "was turned down: " + quote(joined, reason);
    Refresher refresher = realtime.options.refresher;
    boolean expired = code.equals("InvalidJWTExpiration") || reason.contains("Token has expired");
    if (expired && refresher != null && !refreshedSinceLive) {
      refresh(refresher, joined.access());
    } else if (FOR_GOOD.contains(code)) {
      RemoteException failure =
          RemoteException.refused(
              place() + why + ". Check the project, the API key and the token.", null);
      realtime.reject(token(joined.access()), failure);
      fail(failure);
    } else {
      fail(passing(why));
    }
  }

  private void refresh(Refresher refresher, Endpoint.Access expired) {
    CallOptions options = realtime.options;
    refreshing = true;
    refreshedSinceLive = true;
    deadline.close();
    var unused =
        refresher
            .run(() -> endpoint.isCurrent(expired), options.scheduler, options.deadline)
            .whenComplete((done, failure) -> realtime.run(() -> refreshed(failure)));
  }

  private void refreshed(@Nullable Throwable failure) {
    refreshing = false;
    if (failure != null) {
      String cause = Secrets.withoutMessage(Call.unwrap(failure));
      fail(passing("has an expired token, and the refresh failed with " + cause));
    } else if (!closed) {
      join();
    }
  }

  void fail(RemoteException failure) {
    if (!closed) {
      close();
      watcher.failed(failure);
    }
  }

  private void close() {
    closed = true;
    tokenWatch.close();
    deadline.close();
    Join joined = join;
    join = null;
    if (joined != null) {
      joined.socket().leave(joined.ref());
    }
  }

  private RemoteException passing(String why) {
    return RemoteException.retry(place() + why, null);
  }

  private String place() {
    return "The subscription to " + table.name + " from " + realtime + " ";
  }

  private static String quote(Join joined, String foreign) {
    Secrets secrets = new Secrets();
    joined.access().headers().values().forEach(secrets::add);
    return secrets.quote(foreign);
  }

  private static @Nullable String token(Endpoint.Access access) {
    String header = access.headers().get("authorization");
    return header == null ? null : header.replaceFirst("(?i)^Bearer +", "");
  }
}
