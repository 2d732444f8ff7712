package dev.heed.supabase;

import static dev.heed.supabase.Calls.await;
import static dev.heed.supabase.Calls.edit;
import static dev.heed.supabase.Calls.failure;
import static dev.heed.supabase.Calls.firstPage;
import static java.util.concurrent.CompletableFuture.completedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.sync.http.HttpOptions;
import dev.heed.sync.remote.RemoteException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnswersTest {
  @RegisterExtension final Fake server = new Fake();
  private final Observable<String> token = Heed.observable("eyJhbGciOiJIUzI1NiJ9");
  private final HttpOptions signedIn = HttpOptions.defaults().account(() -> "ann").bearer(token);

  @ParameterizedTest
  @CsvSource({
    "400, P0001, REFUSED, false",
    "400, 23502, REFUSED, false",
    "403, 42501, REFUSED, false",
    "409, 23505, REFUSED, false",
    "409, 23503, RETRY, true",
    "400, PGRST204, RETRY, true",
    "400, 42703, RETRY, true",
    "404, 42P01, RETRY, true",
    "404, PGRST205, RETRY, true",
    "406, PGRST106, RETRY, true",
    "401, PGRST301, RETRY, false",
    "401, 42501, RETRY, false",
    "500, 40001, RETRY, false",
    "500, 40P01, RETRY, false",
    "504, PGRST003, RETRY, false",
    "503, PGRST001, UNKNOWN, false",
    "500, 57014, UNKNOWN, true"
  })
  void code_decidesWhatTheEngineDoes(
      int status, String code, RemoteException.Kind kind, boolean bounded) {
    server.then(status, "{'code':'" + code + "','message':'why','details':null,'hint':null}");

    RemoteException failure = delete(signedIn);

    assertThat(failure.kind()).isEqualTo(kind);
    assertThat(failure.mostAttempts()).isEqualTo(bounded ? 5 : Integer.MAX_VALUE);
    assertThat(failure).hasMessageContaining("answered " + status + " (" + code + ")");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "no route", "{'message':'no route'}", "{'code':{}}", "<html></html>"})
  void gatewaysNotFound_isNeverTakenForADeletedRow(String body) {
    server.then(404, body);

    assertThat(delete(signedIn).kind()).isEqualTo(RemoteException.Kind.RETRY);
  }

  @Test
  void forbiddenAnonymousWrite_isRefused_thoughItIsA401() {
    server.then(401, "{'code':'42501','message':'permission denied'}");

    RemoteException failure = delete(HttpOptions.defaults());

    assertThat(failure.kind()).isEqualTo(RemoteException.Kind.REFUSED);
    assertThat(failure).hasMessageContaining("permission denied");
  }

  @ParameterizedTest
  @ValueSource(strings = {"PGRST301", "PGRST303"})
  void expiredToken_isRefreshedOnce(String code) {
    HttpOptions refreshing =
        signedIn.onUnauthorized(
            () -> {
              token.set("new");
              return completedFuture(null);
            });
    server.then(401, "{'code':'" + code + "','message':'JWT expired'}");

    await(firstPage(server.notes(refreshing)));

    assertThat(server.headers("Authorization"))
        .containsExactly("Bearer eyJhbGciOiJIUzI1NiJ9", "Bearer new");
    assertThat(server.headers("apikey")).containsExactly(Fake.API_KEY, Fake.API_KEY);
  }

  @ParameterizedTest
  @CsvSource({
    "400, 23502, null value in column counter, name it in serverColumns",
    "400, 428C9, cannot insert a non-DEFAULT value, name it in serverColumns",
    "400, 42804, argument of IS TRUE must be type boolean, softDelete a boolean",
    "400, 42703, column notes.heed_xid does not exist, watermarkSql()",
    "404, PGRST202, Could not find the function public.heed_watermark, watermarkSql()",
    "401, PGRST301, JWT expired, has expired. Refresh it in onUnauthorized",
    "401, PGRST301, JWSError JWSInvalidSignature, Pass this server's JWT"
  })
  void mistakeInTheSetUp_comesWithItsRemedy(int status, String code, String said, String remedy) {
    server.then(status, "{'code':'" + code + "','message':'" + said + "'}");

    assertThat(delete(signedIn)).hasMessageContaining(remedy);
  }

  @Test
  void retryAfter_reachesTheEngine() {
    server.then(503, "{'code':'PGRST000','message':'No database.'}", "Retry-After", "4");

    RemoteException failure = delete(signedIn);

    assertThat(failure.leastDelay()).hasSeconds(4);
    assertThat(failure).hasMessageEndingWith(": No database.");
  }

  @Test
  void message_showsColumns_butNeitherCredentialsNorTheRow() {
    String error =
        "{'code':'23514','details':'Failing row (diary)','message':'created_at (%s, %s)'}";
    server.then(400, error.formatted(token.get(), Fake.API_KEY));

    assertThat(failure(firstPage(server.notes(signedIn).select("created_at"))))
        .hasMessageEndingWith("/rest/v1/notes answered 400 (23514): created_at (***, ***).");
  }

  @Test
  void secretParameter_isHiddenInAMessage_evenEscaped() {
    server.then(400, "{'code':'23514','message':'not pass/word or pass%2Fword'}");
    var options = signedIn.secretParameter("auth", () -> "pass/word");

    assertThat(failure(firstPage(server.notes(options)))).hasMessageEndingWith("not *** or ***.");
  }

  @Test
  void answerOverTheLimit_isNotRead() {
    server.then(200, "[" + " ".repeat(100) + "]");

    assertThat(failure(firstPage(server.notes(signedIn.maxBytes(100)))))
        .hasMessageContaining("more than 100 bytes");
  }

  private RemoteException delete(HttpOptions options) {
    var notes = server.notes(options);
    return failure(notes.delete("a", edit(notes, new Note("a", ""), null, "{}")));
  }
}
