package dev.heed.supabase;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.heed.Subscription;
import dev.heed.sync.internal.http.Call;
import dev.heed.sync.internal.http.Json;
import dev.heed.sync.internal.http.RetryAfter;
import dev.heed.sync.internal.http.Secrets;
import dev.heed.sync.internal.http.Unreadable;
import dev.heed.sync.remote.RemoteException;
import java.net.URI;
import java.net.http.HttpHeaders;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * One WebSocket that carries Phoenix channels, in version 1.0.0 of the protocol. It closes with its
 * last channel. If it breaks they all fail, and their engines subscribe again on a new one.
 */
final class Socket {
  /** The server allows 25 seconds. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(20);

  private final Realtime realtime;
  private final Secrets secrets = new Secrets();
  private final Map<String, Channel> channels = new LinkedHashMap<>();
  private final CompletableFuture<WebSocket> opened = new CompletableFuture<>();

  /** The last send, behind which the next must wait. */
  private CompletableFuture<WebSocket> sending = opened;

  private Subscription timer = () -> {};
  private @Nullable String unansweredBeat;
  private long refs;
  private boolean closed;

  private Socket(Realtime realtime) {
    this.realtime = realtime;
  }

  static Socket open(Realtime realtime, URI uri) {
    Socket socket = new Socket(realtime);
    socket.secrets.addQueryOf(uri);
    var unused =
        realtime
            .options
            .client()
            .newWebSocketBuilder()
            .connectTimeout(realtime.options.deadline)
            .buildAsync(uri, socket.new Receiver())
            .handle(
                (webSocket, failure) ->
                    failure == null
                        ? socket.opened.complete(webSocket)
                        : socket.opened.completeExceptionally(failure));
    socket.timer = realtime.after(HEARTBEAT, socket::beat);
    return socket;
  }

  static ObjectNode payload() {
    return JsonNodeFactory.instance.objectNode();
  }

  boolean isClosed() {
    return closed;
  }

  /**
   * Returns the join's ref. Its topic is new, so nothing of an earlier channel reaches this one.
   */
  String join(Channel channel, ObjectNode payload) {
    String ref = nextRef();
    channels.put(topic(ref), channel);
    send(topic(ref), "phx_join", payload, ref, ref);
    return ref;
  }

  void push(String joinRef, String event, ObjectNode payload) {
    send(topic(joinRef), event, payload, nextRef(), joinRef);
  }

  void leave(String joinRef) {
    channels.remove(topic(joinRef));
    push(joinRef, "phx_leave", payload());
    if (channels.isEmpty() && !closed) {
      closed = true;
      timer.close();
      var unused =
          sending
              .thenCompose(webSocket -> webSocket.sendClose(WebSocket.NORMAL_CLOSURE, ""))
              .orTimeout(5, TimeUnit.SECONDS)
              .whenComplete((done, failure) -> abort());
    }
  }

  private void beat() {
    if (unansweredBeat != null) {
      fail("did not answer a heartbeat.");
    } else if (!closed) {
      unansweredBeat = nextRef();
      timer = realtime.after(HEARTBEAT, this::beat);
      send("phoenix", "heartbeat", payload(), unansweredBeat, null);
      // A token that is not kept in an observable can change unheard.
      List.copyOf(channels.values()).forEach(Channel::sendNewToken);
    }
  }

  private void send(
      String topic, String event, ObjectNode payload, String ref, @Nullable String joinRef) {
    if (closed) {
      return;
    }
    ObjectNode frame = payload().put("topic", topic).put("event", event);
    frame.put("ref", ref).put("join_ref", joinRef).set("payload", payload);
    String text = new String(Json.bytes(frame), UTF_8);
    sending = sending.thenCompose(webSocket -> webSocket.sendText(text, true));
    var unused =
        sending.whenComplete(
            (done, failure) -> {
              if (failure != null) {
                realtime.run(() -> broke(Call.unwrap(failure)));
              }
            });
  }

  private void received(String text) {
    JsonNode frame;
    try {
      frame = Json.parse(text.getBytes(UTF_8));
    } catch (Unreadable e) {
      fail("sent a message that is not JSON. Check the URL.");
      return;
    }
    String event = frame.path("event").asString("");
    String ref = frame.path("ref").asString("");
    Channel channel = channels.get(frame.path("topic").asString(""));
    if (channel != null) {
      channel.received(event, ref, frame.path("payload"));
    } else if (event.equals("phx_reply") && ref.equals(unansweredBeat)) {
      unansweredBeat = null;
    }
  }

  private void broke(Throwable failure) {
    if (failure instanceof WebSocketHandshakeException refusal) {
      HttpHeaders headers = refusal.getResponse().headers();
      fail(
          "answered %d, and opened no WebSocket. Check the URL and the API key."
              .formatted(refusal.getResponse().statusCode()),
          RetryAfter.of(
              headers.firstValue("retry-after").orElse(""), headers.firstValue("date").orElse("")));
    } else {
      fail("cannot be reached: " + secrets.quote(failure.toString()));
    }
  }

  private void fail(String why) {
    fail(why, Duration.ZERO);
  }

  private void fail(String why, Duration pause) {
    if (!closed) {
      closed = true;
      timer.close();
      abort();
      RemoteException failure = RemoteException.retry(realtime + " " + why, null).notBefore(pause);
      List.copyOf(channels.values()).forEach(channel -> channel.fail(failure));
    }
  }

  private void abort() {
    var unused = opened.thenAccept(WebSocket::abort);
  }

  private String nextRef() {
    return Long.toString(++refs);
  }

  private static String topic(String joinRef) {
    return "realtime:heed-" + joinRef;
  }

  /** Asks for the next message only when the last is dealt with, so that none queue up. */
  private final class Receiver implements WebSocket.Listener {
    private StringBuilder parts = new StringBuilder();

    @Override
    public @Nullable CompletionStage<?> onText(
        WebSocket webSocket, CharSequence part, boolean last) {
      if ((long) parts.length() + part.length() > realtime.options.maxBytes) {
        realtime.run(() -> fail("sent a message that is too long. Raise maxBytes."));
      } else if (last) {
        String text = parts.append(part).toString();
        parts = new StringBuilder();
        realtime.run(
            () -> {
              webSocket.request(1);
              received(text);
            });
      } else {
        parts.append(part);
        webSocket.request(1);
      }
      return null;
    }

    @Override
    public @Nullable CompletionStage<?> onClose(WebSocket webSocket, int code, String reason) {
      realtime.run(() -> fail("closed the connection, with the code " + code + "."));
      return null;
    }

    @Override
    public void onError(WebSocket webSocket, Throwable failure) {
      realtime.run(() -> broke(failure));
    }
  }
}
