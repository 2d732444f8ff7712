package dev.heed.samples.todo;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A REST collection on loopback, which can be made to answer every write or request badly. */
final class FakeServer implements AutoCloseable {
  private static final JsonMapper JSON = JsonMapper.shared();

  private final Map<String, ObjectNode> rows = new LinkedHashMap<>();
  private final HttpServer server =
      HttpServer.create(
          new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
  volatile boolean down;
  volatile boolean readOnly;

  FakeServer() throws IOException {
    server.createContext("/todos", this::handle);
    server.start();
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/todos";
  }

  synchronized void put(Todo todo) {
    rows.put(todo.id().toString(), JSON.valueToTree(todo));
  }

  synchronized List<String> titles() {
    return rows.values().stream().map(row -> row.get("title").stringValue()).toList();
  }

  @Override
  public void close() {
    server.stop(0);
  }

  private synchronized void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String method = exchange.getRequestMethod();
      if (down || (readOnly && !method.equals("GET"))) {
        exchange.sendResponseHeaders(down ? 503 : 403, -1);
        return;
      }
      String id = Path.of(exchange.getRequestURI().getPath()).getFileName().toString();
      if (method.equals("DELETE")) {
        rows.remove(id);
      } else if (!method.equals("GET")) {
        ObjectNode sent = JSON.readValue(exchange.getRequestBody(), ObjectNode.class);
        rows.merge(sent.path("id").asString(id), sent, ObjectNode::setAll);
      }
      byte[] answer = JSON.writeValueAsBytes(method.equals("GET") ? rows.values() : Map.of());
      exchange.getResponseHeaders().set("Content-Type", "application/json");
      exchange.sendResponseHeaders(200, answer.length);
      exchange.getResponseBody().write(answer);
    }
  }
}
