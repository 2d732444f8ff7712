package dev.heed.supabase;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Instant;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The habits of PostgREST that the remote works around, shown without the remote. */
class PostgrestFactsIT {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final String[] ROW_BACK = {"Prefer", "return=representation"};

  @RegisterExtension final Postgrest server = new Postgrest();

  @BeforeEach
  void addARow() {
    server.sql("insert into notes values ('a', 'x,y'), ('b', '')");
  }

  @Test
  void valueTakesQuotesInsideParentheses_andNoneOutside() {
    assertThat(get("notes?select=id&text=eq.x,y")).isEqualTo("200 [{'id':'a'}]");
    assertThat(get("notes?select=id&text=eq.%22x,y%22")).isEqualTo("200 []");
    assertThat(get("notes?select=id&text=in.(x,y)")).isEqualTo("200 []");
    assertThat(get("notes?select=id&text=in.(%22x,y%22)")).isEqualTo("200 [{'id':'a'}]");
  }

  @Test
  void listOfOneEmptyText_isAnEmptyList() {
    assertThat(get("notes?select=id&text=in.(%22%22)")).isEqualTo("200 []");
  }

  @Test
  void rawPlus_isASpace() {
    assertThat(get("todos?updated_at=gt.2026-01-01T00:00:00+00:00")).contains("400", "22007");
    assertThat(get("todos?updated_at=gt.2026-01-01T00:00:00%2B00:00")).isEqualTo("200 []");
  }

  @Test
  void writeThatHitsNoRow_succeeds_unlessItAsksForOne() {
    String[] one = {"Accept", "application/vnd.pgrst.object+json"};

    assertThat(send("PATCH", "notes?id=eq.z", "{'text':''}")).isEqualTo("204 ");
    assertThat(send("DELETE", "notes?id=eq.z", "", ROW_BACK)).isEqualTo("200 []");
    assertThat(send("PATCH", "notes?id=eq.z", "{'text':''}", one)).contains("406", "PGRST116");
  }

  @Test
  void patchWithoutColumns_hitsNoRow() {
    assertThat(send("PATCH", "notes?id=eq.a", "{}", ROW_BACK)).isEqualTo("200 []");
  }

  @Test
  void ifMatch_isIgnored() {
    send("PATCH", "notes?id=eq.a", "{'text':'new'}", "If-Match", "\"stale\"");

    assertThat(server.sql("select text from notes where id = 'a'")).containsExactly("new");
  }

  @Test
  void idempotencyKey_isIgnored_andAResentInsertIsADuplicate() {
    String[] key = {"Idempotency-Key", "\"1\""};

    assertThat(send("POST", "notes", "{'id':'c'}", key)).isEqualTo("201 ");
    assertThat(send("POST", "notes", "{'id':'c'}", key)).contains("409", "23505");
  }

  @Test
  void nullForAGeneratedColumn_isNoDefault() {
    assertThat(send("POST", "todos", "{'counter':null}")).contains("400", "23502");
  }

  @Test
  void expiredToken_isA401_butAnEmptyOneIsAnonymous() {
    String expired = "Bearer " + Postgrest.token("ann", Instant.EPOCH);

    assertThat(send("GET", "owned", "", "Authorization", expired)).contains("401", "PGRST30");
    assertThat(send("GET", "owned", "", "Authorization", "Bearer ")).isEqualTo("200 []");
  }

  private String get(String path) {
    return send("GET", path, "");
  }

  private String send(String method, String path, String body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(server.url() + "/" + path))
            .method(method, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')))
            .header("Content-Type", "application/json");
    if (headers.length > 0) {
      request.headers(headers);
    }
    var answer =
        Calls.await(CLIENT.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()));
    return answer.statusCode() + " " + answer.body().replace('"', '\'');
  }
}
