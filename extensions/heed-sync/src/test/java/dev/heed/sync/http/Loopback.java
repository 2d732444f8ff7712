package dev.heed.sync.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A server that gives the answers it was told to, in order, and notes what it was asked. */
final class Loopback implements AfterEachCallback {
  static final String PAGE = "<!DOCTYPE html><html><body>Sign in to this network</body></html>";

  static {
    // Else each answer's body waits 40 ms for the acknowledgement of its head.
    System.setProperty("sun.net.httpserver.nodelay", "true");
  }

  final List<Asked> asked = new CopyOnWriteArrayList<>();
  private final Queue<Answer> answers = new ConcurrentLinkedQueue<>();
  private final Map<String, Answer> standing = new ConcurrentHashMap<>();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  private final HttpServer server;
  private volatile Answer otherwise = reply(418, "No answer was prepared.");

  record Asked(String method, String uri, Headers headers, String body) {
    String header(String name) {
      return headers.getFirst(name);
    }

    String line() {
      return (method + " " + uri + " " + body).strip();
    }
  }

  interface Answer {
    void give(HttpExchange exchange) throws Exception;
  }

  /** Holds an answer back until the test lets it go. */
  static final class Gate {
    private final CompletableFuture<Boolean> reached = new CompletableFuture<>();
    private final CompletableFuture<Boolean> opened = new CompletableFuture<>();

    Answer before(Answer answer) {
      return exchange -> {
        reached.complete(true);
        opened.get(30, SECONDS);
        answer.give(exchange);
      };
    }

    void awaitRequest() {
      Calls.await(reached);
    }

    void open() {
      opened.complete(true);
    }
  }

  Loopback() {
    try {
      server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    server.setExecutor(threads);
    server.createContext("/", this::handle);
    server.start();
  }

  /** JSON, unless {@code headers}, in pairs of name and value, say otherwise. */
  static Answer reply(int status, String body, String... headers) {
    return reply(status, Calls.json(body).getBytes(UTF_8), headers);
  }

  static Answer reply(int status, byte[] body, String... headers) {
    return exchange -> {
      exchange.getResponseHeaders().set("Content-Type", "application/json");
      for (int i = 0; i < headers.length; i += 2) {
        exchange.getResponseHeaders().set(headers[i], headers[i + 1]);
      }
      exchange.sendResponseHeaders(status, body.length == 0 ? -1 : body.length);
      exchange.getResponseBody().write(body);
    };
  }

  static Answer page(int status) {
    return reply(status, PAGE, "Content-Type", "text/html");
  }

  /** Takes the request, and closes the connection without a word. */
  static Answer hangUp() {
    return exchange -> {
      throw new IOException("hung up");
    };
  }

  Loopback then(Answer answer) {
    answers.add(answer);
    return this;
  }

  Loopback then(int status, String body, String... headers) {
    return then(reply(status, body, headers));
  }

  /** Answers each GET of {@code uri} so, out of turn. */
  void serve(String uri, String body) {
    standing.put("GET " + uri, reply(200, body));
  }

  void otherwise(Answer answer) {
    otherwise = answer;
  }

  String url(String path) {
    return "http://127.0.0.1:" + server.getAddress().getPort() + path;
  }

  /** With single quotes, as the tests write JSON. */
  List<String> lines() {
    return asked.stream().map(request -> request.line().replace('"', '\'')).toList();
  }

  List<String> headers(String name) {
    return asked.stream().map(request -> request.header(name)).toList();
  }

  void stop() {
    server.stop(0);
    threads.shutdownNow();
  }

  @Override
  public void afterEach(ExtensionContext context) {
    stop();
  }

  private void handle(HttpExchange exchange) throws IOException {
    asked.add(
        new Asked(
            exchange.getRequestMethod(),
            exchange.getRequestURI().toString(),
            exchange.getRequestHeaders(),
            new String(exchange.getRequestBody().readAllBytes(), UTF_8)));
    Answer fixed = standing.get(exchange.getRequestMethod() + " " + exchange.getRequestURI());
    Answer next = fixed != null ? fixed : answers.poll();
    try {
      (next != null ? next : otherwise).give(exchange);
    } catch (Exception e) {
      throw new IOException(e);
    }
    exchange.close();
  }
}
