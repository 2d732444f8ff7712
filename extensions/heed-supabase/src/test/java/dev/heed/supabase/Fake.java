package dev.heed.supabase;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.heed.sync.http.HttpOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import mockwebserver3.Dispatcher;
import mockwebserver3.MockResponse;
import mockwebserver3.MockWebServer;
import mockwebserver3.RecordedRequest;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A project on loopback: scripted answers for PostgREST, and a {@link Peer} for each WebSocket. */
final class Fake implements AfterEachCallback {
  static final String API_KEY = "sb_publishable_Zq81vKx0Lm44";

  final List<RecordedRequest> asked = new CopyOnWriteArrayList<>();
  final List<Peer> peers = new CopyOnWriteArrayList<>();
  private final BlockingQueue<Peer> unseen = new LinkedBlockingQueue<>();
  private final MockWebServer server = new MockWebServer();
  private final Queue<MockResponse> script = new ConcurrentLinkedQueue<>();
  private volatile Function<String, String> otherwise = line -> "[]";

  Fake() {
    server.setDispatcher(
        new Dispatcher() {
          @Override
          public MockResponse dispatch(RecordedRequest request) {
            return answer(request);
          }
        });
    try {
      server.start(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0);
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  String url() {
    return "http://127.0.0.1:" + server.getPort();
  }

  Supabase project(HttpOptions options) {
    return Supabase.project(url(), API_KEY, options);
  }

  SupabaseTable<String, Note> notes(HttpOptions options) {
    return project(options).table("notes", String.class, Note.class);
  }

  /** Adds an answer for the next request that has none, with ' for ". */
  Fake then(int status, String body, String... headers) {
    script.add(reply(status, body, headers));
    return this;
  }

  /** Answers with 200 once the script has run out. */
  void otherwise(Function<String, String> bodyForLine) {
    otherwise = bodyForLine;
  }

  /** The requests since the last call, decoded, with ' for ". */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    asked.forEach(request -> lines.add(line(request)));
    asked.clear();
    return lines;
  }

  List<String> headers(String name) {
    return asked.stream().map(request -> request.getHeaders().get(name)).toList();
  }

  /** Waits for the next WebSocket. */
  Peer peer() {
    return Calls.next(unseen);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    peers.forEach(Peer::hangUp);
    server.close();
  }

  private MockResponse answer(RecordedRequest request) {
    boolean upgrades = request.getHeaders().get("Upgrade") != null;
    if (!upgrades) {
      asked.add(request);
    }
    MockResponse scripted = script.poll();
    if (scripted != null) {
      return scripted;
    } else if (!upgrades) {
      return reply(200, otherwise.apply(line(request)));
    }
    Peer peer = new Peer(request.getTarget());
    peers.add(peer);
    unseen.add(peer);
    return new MockResponse.Builder().webSocketUpgrade(peer).build();
  }

  private static String line(RecordedRequest request) {
    String target = URLDecoder.decode(request.getTarget(), UTF_8).replace("/rest/v1/", "");
    String body = request.getBody() == null ? "" : request.getBody().utf8();
    return (request.getMethod() + " " + target + " " + body).strip().replace('"', '\'');
  }

  private static MockResponse reply(int status, String body, String... headers) {
    MockResponse.Builder reply = new MockResponse.Builder().code(status);
    for (int i = 0; i < headers.length; i += 2) {
      reply.addHeader(headers[i], headers[i + 1]);
    }
    return reply.body(body.replace('\'', '"')).build();
  }
}
