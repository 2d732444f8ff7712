package dev.heed.sync.http;

import static dev.heed.sync.http.Calls.DARK;
import static dev.heed.sync.http.Calls.DARK_JSON;
import static dev.heed.sync.http.Calls.PLAIN;
import static dev.heed.sync.http.Calls.await;
import static dev.heed.sync.http.Calls.failure;
import static dev.heed.sync.http.Calls.fresh;
import static dev.heed.sync.http.Calls.load;
import static dev.heed.sync.http.Calls.settings;
import static dev.heed.sync.http.Loopback.hangUp;
import static dev.heed.sync.http.Loopback.reply;
import static dev.heed.sync.remote.RemoteException.Kind.RETRY;
import static dev.heed.sync.remote.RemoteException.Kind.UNKNOWN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.sync.remote.RemoteException;
import java.io.IOException;
import java.net.Authenticator;
import java.net.http.HttpClient;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The deadline, the size limit and redirects. */
class CallTest {
  @RegisterExtension final Loopback server = new Loopback();
  @RegisterExtension final Loopback elsewhere = new Loopback();
  private final List<Runnable> timers = new CopyOnWriteArrayList<>();
  private final HttpOptions stepped =
      PLAIN
          .maxBytes(Integer.MAX_VALUE)
          .scheduler(
              (delay, task) -> {
                timers.add(task);
                return () -> timers.remove(task);
              });
  private final CompletableFuture<Boolean> dropped = new CompletableFuture<>();

  @Test
  void deadline_coversABodyThatStalls_andDropsTheConnection() {
    Loopback.Gate gate = new Loopback.Gate();
    server.then(stallsAt(gate));
    var remote = settings(server, stepped.deadline(Duration.ofMillis(700)));

    var saving = remote.save(fresh(remote, DARK));
    gate.awaitRequest();
    timers.get(0).run();
    gate.open();

    assertThat(failure(saving).kind()).isEqualTo(UNKNOWN);
    assertThat(failure(saving)).hasMessageContaining("did not end within 700 ms");
    assertThat(await(dropped)).isTrue();
  }

  @Test
  void deadline_runsOnTheDefaultScheduler() {
    server.then(new Loopback.Gate().before(reply(200, DARK_JSON)));

    assertThat(failure(load(settings(server, PLAIN.deadline(Duration.ofMillis(20))))))
        .hasMessageContaining("did not end within 20 ms");
  }

  @Test
  void cancelling_dropsTheConnection_andTheTimer() {
    Loopback.Gate gate = new Loopback.Gate();
    server.then(stallsAt(gate));

    var loading = load(settings(server, stepped));
    gate.awaitRequest();
    loading.cancel(false);
    gate.open();

    assertThat(await(dropped)).isTrue();
    assertThat(timers).isEmpty();
  }

  @Test
  void deadlineDuringARefresh_hadNoEffect_andNothingIsSentLater() {
    CompletableFuture<Boolean> started = new CompletableFuture<>();
    CompletableFuture<Boolean> refresh = new CompletableFuture<>();
    var remote =
        settings(
            server,
            stepped.onUnauthorized(
                () -> {
                  started.complete(true);
                  return refresh;
                }));
    server.then(401, "").then(200, DARK_JSON);

    var saving = remote.save(fresh(remote, DARK));
    await(started);
    timers.get(0).run();
    refresh.complete(true);

    assertThat(failure(saving).kind()).isEqualTo(RETRY);
    assertThat(await(load(remote)).value()).isEqualTo(DARK);
    assertThat(server.asked).extracting(Loopback.Asked::method).containsExactly("PUT", "GET");
  }

  @Test
  void sizeLimit_isExact() {
    int size = DARK_JSON.length();
    server.otherwise(reply(200, DARK_JSON));

    assertThat(await(load(settings(server, PLAIN.maxBytes(size)))).value()).isEqualTo(DARK);
    assertThat(failure(load(settings(server, PLAIN.maxBytes(size - 1)))))
        .hasMessageContaining("more than " + (size - 1) + " bytes. Raise maxBytes");
  }

  @Test
  void sizeLimit_stopsABodyOfUnknownLength() {
    Loopback.Gate open = new Loopback.Gate();
    open.open();
    server.then(stallsAt(open));

    assertThat(failure(load(settings(server, PLAIN.maxBytes(10_000)))))
        .hasMessageContaining("more than 10000 bytes");
    assertThat(await(dropped)).isTrue();
  }

  @Test
  void bodyThatEndsEarly_isAFailure() {
    server.then(
        exchange -> {
          exchange.sendResponseHeaders(200, 100);
          exchange.getResponseBody().write('x');
          exchange.getResponseBody().flush();
          hangUp().give(exchange);
        });
    var text = HttpDocument.text(() -> server.url("/note"), "text/plain", PLAIN);

    assertThat(failure(load(text)).kind()).isEqualTo(UNKNOWN);
  }

  @Test
  void cleartext_doesNotAskForAnUpgrade() {
    server.then(200, DARK_JSON);

    await(load(settings(server, PLAIN.client(HttpClient.newHttpClient()))));

    assertThat(server.asked.get(0).headers()).doesNotContainKeys("Upgrade", "Http2-settings");
  }

  @ParameterizedTest
  @ValueSource(ints = {307, 308})
  void redirectWithinTheOrigin_keepsMethodBodyAndCredentials(int status) {
    var remote = settings(server, signedIn());
    server.then(status, "", "Location", "v2/settings").then(204, "");

    await(remote.save(fresh(remote, DARK)));

    assertThat(server.lines().get(1)).isEqualTo("PUT /v2/settings?auth=s3cret " + DARK_JSON);
    assertThat(server.headers("Authorization")).containsExactly("Bearer t0ken", "Bearer t0ken");
  }

  @ParameterizedTest
  @CsvSource({"301, RETRY", "302, UNKNOWN", "303, UNKNOWN"})
  void olderRedirect_isFollowedByARead_butNeverTurnsAWriteIntoOne(
      int status, RemoteException.Kind kind) {
    var remote = settings(server, PLAIN);
    server.then(status, "", "Location", "/new").then(200, DARK_JSON);
    server.then(status, "", "Location", "/new");

    assertThat(await(load(remote)).value()).isEqualTo(DARK);
    assertThat(failure(remote.save(fresh(remote, DARK))).kind()).isEqualTo(kind);
    assertThat(server.lines())
        .containsExactly("GET /settings", "GET /new", "PUT /settings " + DARK_JSON);
  }

  @ParameterizedTest
  @ValueSource(ints = {301, 302, 303, 307, 308})
  void redirectToAnotherOrigin_isNotFollowed(int status) {
    server.then(status, "", "Location", elsewhere.url("/settings"));
    server.then(status, "", "Location", elsewhere.url("/settings").replace("http:", ""));

    for (int i = 0; i < 2; i++) {
      assertThat(failure(load(settings(server, signedIn())))).hasMessageContaining("not followed");
    }
    assertThat(elsewhere.asked).isEmpty();
  }

  @Test
  void redirectsWithoutEnd_areGivenUp() {
    server.otherwise(reply(307, "", "Location", "/settings"));

    assertThat(failure(load(settings(server, PLAIN)))).hasMessageContaining("more than 5 times");
    assertThat(server.asked).hasSize(6);
  }

  @Test
  void unusableOptions_areRefusedAtOnce() {
    var follows = HttpClient.newBuilder().followRedirects(HttpClient.Redirect.NORMAL).build();
    var authenticates = HttpClient.newBuilder().authenticator(new Authenticator() {}).build();

    assertThatThrownBy(() -> PLAIN.client(follows)).hasMessageContaining("Redirect.NEVER");
    assertThatThrownBy(() -> PLAIN.client(authenticates)).hasMessageContaining("Authenticator");
    assertThatThrownBy(() -> PLAIN.deadline(Duration.ZERO)).hasMessageContaining("positive");
    assertThatThrownBy(() -> PLAIN.maxBytes(0)).hasMessageContaining("1 or more");
    for (String name : List.of("Connection", "Content-Length", "Expect", "Host", "Upgrade")) {
      assertThatThrownBy(() -> PLAIN.header(name, () -> "x")).hasMessageContaining(name);
    }
  }

  private static HttpOptions signedIn() {
    return PLAIN.account(() -> "me").bearer(() -> "t0ken").secretParameter("auth", () -> "s3cret");
  }

  /** Sends the head, waits, and then sends up to 256 MiB to see whether anyone still listens. */
  private Loopback.Answer stallsAt(Loopback.Gate gate) {
    Loopback.Answer flood =
        exchange -> {
          try {
            for (int i = 0; i < 4096; i++) {
              exchange.getResponseBody().write(new byte[65_536]);
            }
            dropped.complete(false);
          } catch (IOException e) {
            dropped.complete(true);
          }
        };
    return exchange -> {
      exchange.sendResponseHeaders(200, 0);
      exchange.getResponseBody().write('{');
      exchange.getResponseBody().flush();
      gate.before(flood).give(exchange);
    };
  }
}
