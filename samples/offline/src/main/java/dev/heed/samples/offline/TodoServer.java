package dev.heed.samples.offline;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A plain REST API on loopback, which knows nothing of Heed. Its rows and port outlast a stop. */
final class TodoServer {
  private static final JsonMapper JSON = JsonMapper.shared();

  private final Map<String, ObjectNode> rows = new LinkedHashMap<>();
  private @Nullable HttpServer running;
  private int port;

  private record Answer(int status, Object body) {}

  void start() throws IOException {
    InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
    HttpServer server = HttpServer.create(new InetSocketAddress(loopback, port), 0);
    server.createContext("/todos", this::handle);
    server.start();
    port = server.getAddress().getPort();
    running = server;
  }

  void stop() {
    if (running != null) {
      running.stop(0);
      running = null;
    }
  }

  String url() {
    return "http://127.0.0.1:" + port + "/todos";
  }

  private synchronized void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String id = exchange.getRequestURI().getPath().replaceFirst("^/todos/?", "");
      Answer answer;
      try {
        answer = answer(exchange.getRequestMethod(), id, exchange.getRequestBody().readAllBytes());
      } catch (JacksonException e) {
        answer = error(400, "Send a JSON object, with an id if it is new.");
      }
      byte[] body = JSON.writeValueAsBytes(answer.body());
      exchange.getResponseHeaders().set("Content-Type", "application/json");
      exchange.sendResponseHeaders(answer.status(), body.length);
      exchange.getResponseBody().write(body);
    }
  }

  private Answer answer(String method, String id, byte[] body) {
    if (id.isEmpty()) {
      return switch (method) {
        case "GET" -> new Answer(200, rows.values());
        case "POST" -> create(JSON.readValue(body, ObjectNode.class));
        default -> error(405, "Use GET or POST.");
      };
    }
    ObjectNode row = rows.get(id);
    if (row == null) {
      return error(404, "There is no such row.");
    }
    return switch (method) {
      case "GET" -> new Answer(200, row);
      case "PATCH" -> new Answer(200, row.setAll(JSON.readValue(body, ObjectNode.class)));
      case "DELETE" -> {
        rows.remove(id);
        yield new Answer(200, row);
      }
      default -> error(405, "Use GET, PATCH or DELETE.");
    };
  }

  private Answer create(ObjectNode row) {
    boolean isNew = rows.putIfAbsent(row.required("id").stringValue(), row) == null;
    return isNew ? new Answer(201, row) : error(409, "That id is taken.");
  }

  private static Answer error(int status, String message) {
    return new Answer(status, Map.of("error", message));
  }
}
