package dev.heed.sync.http;

import static dev.heed.sync.http.Calls.DARK;
import static dev.heed.sync.http.Calls.DARK_JSON;
import static dev.heed.sync.http.Calls.KEY;
import static dev.heed.sync.http.Calls.PLAIN;
import static dev.heed.sync.http.Calls.again;
import static dev.heed.sync.http.Calls.await;
import static dev.heed.sync.http.Calls.failure;
import static dev.heed.sync.http.Calls.fresh;
import static dev.heed.sync.http.Calls.json;
import static dev.heed.sync.http.Calls.load;
import static dev.heed.sync.http.Calls.settings;
import static dev.heed.sync.http.Loopback.hangUp;
import static dev.heed.sync.http.Loopback.page;
import static dev.heed.sync.http.Loopback.reply;
import static dev.heed.sync.remote.RemoteException.Kind.CONFLICT;
import static dev.heed.sync.remote.RemoteException.Kind.RETRY;
import static dev.heed.sync.remote.RemoteException.Kind.UNKNOWN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.sync.internal.http.RetryAfter;
import dev.heed.sync.remote.RemoteException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What each answer means for the engine. */
class StatusTest {
  @RegisterExtension final Loopback server = new Loopback();
  private final HttpDocument<Settings> remote = settings(server, PLAIN);

  @ParameterizedTest
  @CsvSource({
    "400, REFUSED,", "403, REFUSED,", "422, REFUSED,", "428, REFUSED,", "501, REFUSED,",
    "401, RETRY,", "408, RETRY,", "429, RETRY,", "503, RETRY,", "404, GONE,",
    "410, GONE,", "409, CONFLICT,", "412, CONFLICT,", "502, UNKNOWN,", "504, UNKNOWN,",
    "500, UNKNOWN, 5", "507, UNKNOWN, 5"
  })
  void status_decidesWhatTheEngineDoes(int status, RemoteException.Kind kind, Integer attempts) {
    server.then(status, "");

    RemoteException failure = save();

    assertThat(failure.kind()).isEqualTo(kind);
    assertThat(failure.mostAttempts()).isEqualTo(attempts == null ? Integer.MAX_VALUE : attempts);
    assertThat(failure).hasMessage("PUT " + server.url("/settings") + " answered " + status + ".");
  }

  @Test
  void refusal_quotesTheStartOfTheBodyOnOneLine() {
    server.then(422, "fontSize\nis too small " + "x".repeat(5000));

    assertThat(save().getMessage())
        .contains("answered 422: fontSize is too small x")
        .endsWith("...")
        .hasSizeLessThan(400);
  }

  @ParameterizedTest
  @CsvSource({"200, UNKNOWN", "400, RETRY", "403, RETRY", "404, RETRY", "502, UNKNOWN"})
  void htmlPage_isNeitherSuccessNorRefusalNorDeletion(int status, RemoteException.Kind kind) {
    server.otherwise(page(status));

    assertThat(save().kind()).isEqualTo(kind);
    assertThat(failure(load(remote)).getMessage()).contains("HTML page").doesNotContain("Sign in");
  }

  @Test
  void htmlPage_isKnownByItsText_andJsonMayBeCalledHtml() {
    server.then(200, "\n" + Loopback.PAGE).then(200, DARK_JSON, "Content-Type", "text/html");

    assertThat(save()).hasMessageContaining("HTML page");
    assertThat(await(load(remote)).value()).isEqualTo(DARK);
  }

  @Test
  void lostAnswer_isOfUnknownOutcome_andIsNotResent() {
    server.then(hangUp());

    assertThat(save().kind()).isEqualTo(UNKNOWN);
    assertThat(server.asked).hasSize(1);
  }

  @Test
  void noConnection_certainlyHadNoEffect() {
    server.stop();

    assertThat(save().kind()).isEqualTo(RETRY);
    assertThat(save()).hasMessageContaining("could not connect");
  }

  @Test
  void conflictOnAResentIdempotencyKey_meansThatTheFirstAttemptIsRunning() {
    var keyed = settings(server, PLAIN.idempotencyKeys());
    server.otherwise(reply(409, ""));

    assertThat(failure(keyed.save(fresh(keyed, DARK))).kind()).isEqualTo(CONFLICT);
    assertThat(failure(keyed.save(again(fresh(keyed, DARK)))).kind()).isEqualTo(UNKNOWN);
    assertThat(failure(remote.save(again(fresh(remote, DARK)))).kind()).isEqualTo(CONFLICT);
    assertThat(server.headers("Idempotency-Key"))
        .containsExactly(json("'" + KEY + "'"), json("'" + KEY + "'"), null);
  }

  @Test
  void retryAfter_reachesTheEngine() {
    server.then(429, "", "Retry-After", "120").then(503, "", "Retry-After", "soon");

    assertThat(save().leastDelay()).hasSeconds(120);
    assertThat(save().leastDelay()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Sun, 06 Nov 1994 08:50:07 GMT | 30",
        "Sun, 06 Nov 1994 08:00:00 GMT | 0",
        "Fri, 31 Dec 1999 23:59:59 GMT | 86400",
        "99999999999999999999999 | 86400",
        "-5 | 0",
        "1.5 | 0"
      })
  void retryAfter_countsFromTheServersClock_andIsADayAtMost(String value, int seconds) {
    assertThat(RetryAfter.of(value, "Sun, 06 Nov 1994 08:49:37 GMT")).hasSeconds(seconds);
  }

  @Test
  void partOrCompressedBody_isNotTakenForTheDocument() {
    var text = HttpDocument.text(() -> server.url("/note"), "text/plain", PLAIN);
    server.then(206, "half").then(200, "squeezed", "Content-Encoding", "gzip");

    assertThat(failure(load(text))).hasMessageContaining("not the whole content");
    assertThat(failure(load(text))).hasMessageContaining("compressed");
    assertThat(server.headers("Accept-Encoding")).containsOnly("identity");
  }

  private RemoteException save() {
    return failure(remote.save(fresh(remote, DARK)));
  }
}
