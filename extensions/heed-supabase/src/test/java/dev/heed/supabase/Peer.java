package dev.heed.supabase;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import okhttp3.Response;
import okhttp3.WebSocket;
import okhttp3.WebSocketListener;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * The server's end of one WebSocket. It says what Realtime's protocol guide shows, when told to.
 */
final class Peer extends WebSocketListener {
  final String target;
  final CompletableFuture<Boolean> closed = new CompletableFuture<>();
  private final CompletableFuture<WebSocket> socket = new CompletableFuture<>();
  private final BlockingQueue<JsonNode> frames = new LinkedBlockingQueue<>();

  Peer(String target) {
    this.target = target;
  }

  /** Waits for the client's next frame, which must be this event. */
  JsonNode expect(String event) {
    JsonNode frame = Calls.next(frames);
    assertThat(frame.path("event").asString()).as("%s", frame).isEqualTo(event);
    return frame;
  }

  /** Takes the next join, and confirms that changes flow. */
  JsonNode accept() {
    JsonNode join = expect("phx_join");
    ok(join);
    live(join);
    return join;
  }

  void ok(JsonNode request) {
    reply(request, "{'status':'ok','response':{}}");
  }

  void turnDown(JsonNode join, String reason) {
    reply(join, "{'status':'error','response':{'reason':'" + reason + "'}}");
  }

  void live(JsonNode join) {
    system(join, "postgres_changes", "ok", "Subscribed to PostgreSQL");
  }

  void expire(JsonNode join) {
    system(join, "system", "error", "Token has expired 0 seconds ago");
    tell(join, "phx_close", "{}");
  }

  void system(JsonNode join, String extension, String status, String message) {
    String payload = "{'extension':'%s','status':'%s','message':'%s','channel':'heed'}";
    tell(join, "system", payload.formatted(extension, status, message));
  }

  void update(JsonNode join, String record) {
    tell(
        join,
        "postgres_changes",
        """
        {'ids':[104868189],'data':{'schema':'public','table':'notes','type':'UPDATE',
         'commit_timestamp':'2099-01-01T00:00:00.877Z','columns':[],'record':%s,
         'old_record':{'id':'a'},'errors':null}}
        """
            .formatted(record));
  }

  void tell(JsonNode join, String event, String payload) {
    String frame = "{'topic':%s,'event':'%s','ref':null,'payload':%s}";
    send(frame.formatted(join.path("topic"), event, payload));
  }

  void send(String singleQuoted) {
    Calls.await(socket).send(singleQuoted.replace('\'', '"'));
  }

  void hangUp() {
    Calls.await(socket).close(1012, "restarting");
  }

  private void reply(JsonNode request, String payload) {
    String frame = "{'topic':%s,'event':'phx_reply','ref':%s,'payload':%s}";
    send(frame.formatted(request.path("topic"), request.path("ref"), payload));
  }

  @Override
  public void onOpen(WebSocket webSocket, Response response) {
    socket.complete(webSocket);
  }

  @Override
  public void onMessage(WebSocket webSocket, String text) {
    frames.add(JsonMapper.shared().readTree(text));
  }

  @Override
  public void onClosing(WebSocket webSocket, int code, String reason) {
    webSocket.close(1000, null);
    closed.complete(true);
  }

  @Override
  public void onFailure(WebSocket webSocket, Throwable failure, Response response) {
    socket.complete(webSocket);
    closed.complete(false);
  }
}
