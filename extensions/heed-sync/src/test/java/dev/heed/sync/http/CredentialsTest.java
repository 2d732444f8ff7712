package dev.heed.sync.http;

import static dev.heed.sync.http.Calls.DARK;
import static dev.heed.sync.http.Calls.DARK_JSON;
import static dev.heed.sync.http.Calls.KEY;
import static dev.heed.sync.http.Calls.PLAIN;
import static dev.heed.sync.http.Calls.await;
import static dev.heed.sync.http.Calls.failure;
import static dev.heed.sync.http.Calls.fresh;
import static dev.heed.sync.http.Calls.json;
import static dev.heed.sync.http.Calls.load;
import static dev.heed.sync.http.Calls.settings;
import static dev.heed.sync.http.Calls.todos;
import static dev.heed.sync.http.Loopback.reply;
import static dev.heed.sync.remote.RemoteException.Kind.RETRY;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.Scheduler;
import dev.heed.sync.internal.http.Refresher;
import dev.heed.sync.remote.RemoteException;
import dev.heed.sync.remote.Write;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CredentialsTest {
  private static final String SECRET = "sk_live/9fQ2xT7vLw0ZpA4c";

  @RegisterExtension final Loopback server = new Loopback();
  private final Observable<String> user = Heed.observable("ann");
  private final Observable<String> token = Heed.observable("old");
  private final AtomicInteger refreshes = new AtomicInteger();
  private final HttpOptions signedIn = PLAIN.account(user).bearer(token);

  @Test
  void unauthorized_refreshesOnce_andResendsWithTheNewToken() {
    var remote = settings(server, refreshing(() -> token.set("new")).idempotencyKeys());
    server.then(401, "").then(204, "");

    await(remote.save(fresh(remote, DARK)));

    assertThat(server.headers("Authorization")).containsExactly("Bearer old", "Bearer new");
    assertThat(server.headers("Idempotency-Key")).containsOnly(json("'" + KEY + "'"));
    assertThat(server.lines()).containsOnly("PUT /settings " + DARK_JSON);
  }

  @Test
  void secondUnauthorized_isLeftToTheEnginesBackoff() {
    server.otherwise(reply(401, ""));

    RemoteException failure = failure(load(settings(server, refreshing(() -> token.set("new")))));

    assertThat(failure.kind()).isEqualTo(RETRY);
    assertThat(refreshes).hasValue(1);
    assertThat(server.asked).hasSize(2);
  }

  @Test
  void unauthorizedForATokenThatIsReplacedAlready_doesNotRefreshAgain() {
    HttpOptions shared = refreshing(() -> token.set("new"));
    Loopback.Gate slow = new Loopback.Gate();
    server.then(slow.before(reply(401, ""))).then(401, "").otherwise(reply(200, DARK_JSON));

    var first = load(settings(server, shared));
    slow.awaitRequest();
    await(load(settings(server, shared.readOnly())));
    slow.open();

    assertThat(await(first).value()).isEqualTo(DARK);
    assertThat(refreshes).hasValue(1);
  }

  @Test
  void refreshUnderWay_isShared_untilItHasHungForTheDeadline() {
    List<Runnable> timers = new ArrayList<>();
    Scheduler manual =
        (delay, task) -> {
          timers.add(task);
          return () -> {};
        };
    Refresher refresher =
        new Refresher(
            () -> {
              refreshes.incrementAndGet();
              return new CompletableFuture<>();
            });

    var first = refresher.run(() -> true, manual, Duration.ofSeconds(1));
    assertThat(refresher.run(() -> true, manual, Duration.ofSeconds(1))).isSameAs(first);
    timers.get(0).run();

    assertThat(first).isCompletedExceptionally();
    assertThat(refresher.run(() -> true, manual, Duration.ofSeconds(1))).isNotDone();
    assertThat(refreshes).hasValue(2);
  }

  @Test
  void refreshThatSignsInSomeoneElse_doesNotResend() {
    var remote = settings(server, refreshing(() -> user.set("bob")));
    server.then(401, "");

    assertThat(failure(remote.save(fresh(remote, DARK))).kind()).isEqualTo(RETRY);
    assertThat(server.asked).hasSize(1);
  }

  @Test
  void target_followsTheAccountButNotTheToken() {
    var remote = settings(server, signedIn);
    Write<Settings> anns = fresh(remote, DARK);

    token.set("new");
    assertThat(remote.target()).isEqualTo(anns.target());
    user.set("bob");
    assertThat(remote.target()).isNotEqualTo(anns.target());
    assertThat(failure(remote.save(anns)).kind()).isEqualTo(RETRY);
    assertThat(server.asked).isEmpty();
  }

  @Test
  void withoutUrlAccountOrCredential_thereIsNoTarget() {
    HttpOptions ann = PLAIN.account(user);

    assertThat(HttpDocument.json(() -> null, Settings.class, PLAIN).target()).isNull();
    assertThat(settings(server, PLAIN.account(() -> null)).target()).isNull();
    assertThat(settings(server, ann.bearer(() -> null)).target()).isNull();
    assertThat(settings(server, ann.bearer(() -> " ")).target()).isNull();
    assertThat(settings(server, ann.secretParameter("auth", () -> null)).target()).isNull();
    assertThat(settings(server, ann.header("X-Trace", () -> null)).target()).isNotNull();
  }

  @Test
  void credentialsWithoutAnAccount_areRefused() {
    for (HttpOptions options :
        List.of(
            PLAIN.bearer(token),
            PLAIN.header("Cookie", token),
            PLAIN.secretParameter("auth", token))) {
      assertThatThrownBy(() -> todos(server, options)).hasMessageContaining("HttpOptions.account");
    }
  }

  @Test
  void echoedCredentials_areHidden_evenInPartOrEscaped() {
    String echo = "no " + SECRET + ", " + SECRET.replace("/", "\\/") + " or " + SECRET.substring(9);
    server.otherwise(reply(403, echo));

    for (HttpDocument<Settings> remote :
        List.of(
            settings(server, signedIn.bearer(() -> SECRET)),
            settings(server, PLAIN.header("apikey", () -> SECRET)),
            settings(server, signedIn.secretParameter("auth", () -> SECRET)),
            HttpDocument.json(
                () -> Urls.fill(server.url("/s?key={}"), SECRET), Settings.class, PLAIN))) {
      assertThat(hidden(failure(load(remote)))).contains("answered 403: no", "***,", " or");
    }
  }

  @Test
  void credentialsInABodyThatCannotBeRead_areHidden() {
    var remote = settings(server, signedIn.bearer(() -> SECRET));
    server.then(200, "{'theme':'x','fontSize':'" + SECRET + "'}").then(200, SECRET);

    assertThat(hidden(failure(load(remote)))).contains("fontSize");
    assertThat(hidden(failure(load(remote)))).contains("malformed at line 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\nX-Admin: 1", "é", "\u20ac"})
  void malformedHeaderValue_isNamedButNotQuotedOrSent(String tail) {
    RemoteException failure = failure(load(settings(server, signedIn.bearer(() -> SECRET + tail))));

    assertThat(hidden(failure)).contains("the header authorization is not printable ASCII");
    assertThat(failure.kind()).isEqualTo(RETRY);
    assertThat(server.asked).isEmpty();
  }

  @Test
  void malformedUrlOrHeaderName_isNotQuoted() {
    for (String url :
        List.of(
            server.url("/a b?key=" + SECRET),
            server.url("/").replace("//", "//me:9fQ2xT7vLw0ZpA4c@"),
            "/settings?key=" + SECRET)) {
      RemoteException failure = failure(load(HttpDocument.json(() -> url, Settings.class, PLAIN)));
      assertThat(hidden(failure)).contains("Nothing was sent: the URL");
      assertThat(failure.kind()).isEqualTo(RETRY);
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PLAIN.header("apikey: " + SECRET, () -> ""))
        .satisfies(CredentialsTest::hidden);
    assertThat(server.asked).isEmpty();
  }

  @Test
  void failedRefreshOrSupplier_isNamedButNotQuoted() {
    var refreshing =
        settings(server, signedIn.onUnauthorized(() -> failedFuture(new IOException(SECRET))));
    var parsing = settings(server, PLAIN.header("X-Id", () -> "" + Integer.parseInt(token.get())));
    server.then(401, "");
    token.set("1");
    Write<Settings> write = fresh(parsing, DARK);
    token.set(SECRET);

    assertThat(hidden(failure(load(refreshing)))).contains("failed with java.io.IOException");
    assertThat(hidden(failure(parsing.save(write)))).contains("NumberFormatException");
    assertThatThrownBy(parsing::target).satisfies(CredentialsTest::hidden);
  }

  /** All that a log would show of {@code failure}. */
  private static String hidden(Throwable failure) {
    StringWriter log = new StringWriter();
    failure.printStackTrace(new PrintWriter(log));
    assertThat(log.toString()).doesNotContain("9fQ2", "Lw0Z", "pA4c");
    return log.toString();
  }

  private HttpOptions refreshing(Runnable refresh) {
    return signedIn.onUnauthorized(
        () -> {
          refreshes.incrementAndGet();
          return CompletableFuture.runAsync(refresh);
        });
  }
}
