package dev.heed.sync.http;

import static dev.heed.sync.http.Calls.DARK;
import static dev.heed.sync.http.Calls.DARK_JSON;
import static dev.heed.sync.http.Calls.PLAIN;
import static dev.heed.sync.http.Calls.again;
import static dev.heed.sync.http.Calls.await;
import static dev.heed.sync.http.Calls.edit;
import static dev.heed.sync.http.Calls.failure;
import static dev.heed.sync.http.Calls.fresh;
import static dev.heed.sync.http.Calls.json;
import static dev.heed.sync.http.Calls.load;
import static dev.heed.sync.http.Calls.settings;
import static dev.heed.sync.http.Loopback.page;
import static dev.heed.sync.http.Loopback.reply;
import static dev.heed.sync.remote.RemoteException.Kind.REFUSED;
import static dev.heed.sync.remote.RemoteException.Kind.UNKNOWN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.heed.sync.remote.Loaded;
import dev.heed.sync.remote.Read;
import dev.heed.sync.remote.Versioned;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.json.JsonMapper;

class HttpDocumentTest {
  @RegisterExtension final Loopback server = new Loopback();
  private final HttpDocument<Settings> remote = settings(server, PLAIN);

  sealed interface Shape {}

  record Circle(double radius) implements Shape {}

  record Drawing(
      @JsonProperty("n") long number, BigDecimal unitPrice, Instant at, List<Shape> shapes) {}

  record Profile(String name, String city) {}

  public static final class Odd {
    public int getSize() {
      return 1;
    }

    public void setSize(int size) {
      if (size % 2 != 0) {
        throw new IllegalArgumentException("not " + size);
      }
    }
  }

  @Test
  void etag_isEchoedExactly() {
    server.then(200, DARK_JSON, "ETag", "\"v 1\"").then(304, "").then(204, "", "ETag", "\"v2\"");

    assertThat(await(load(remote))).isEqualTo(Loaded.of(DARK, "\"v 1\""));
    assertThat(await(remote.load(new Read(remote.target(), "\"v 1\"", null))).changed()).isFalse();
    assertThat(await(remote.save(edit(remote, DARK, "\"v 1\"", "{}"))))
        .isEqualTo(new Versioned<>(null, "\"v2\""));
    assertThat(server.headers("If-None-Match")).containsExactly(null, "\"v 1\"", null);
    assertThat(server.headers("If-Match")).containsExactly(null, null, "\"v 1\"");
  }

  @Test
  void weakEtag_isNoConditionForAWrite() {
    server.then(204, "");

    await(remote.save(edit(remote, DARK, "W/\"1\"", "{}")));

    assertThat(server.headers("If-Match")).containsOnlyNulls();
  }

  @Test
  void firstPut_onlyCreates_unlessTheRemoteCannotRead() {
    var blind = settings(server, PLAIN.writeOnly());
    server.otherwise(reply(201, ""));

    await(remote.save(fresh(remote, DARK)));
    await(blind.save(fresh(blind, DARK)));

    assertThat(server.headers("If-None-Match")).containsExactly("*", null);
    assertThat(List.of(blind.canRead(), blind.canWrite())).containsExactly(false, true);
    assertThat(settings(server, PLAIN.readOnly()).canWrite()).isFalse();
  }

  @Test
  void missingDocument_isAbsent() {
    server.then(404, "{}").then(204, "").then(200, "null");

    for (int i = 0; i < 3; i++) {
      assertThat(await(load(remote))).isEqualTo(Loaded.absent());
    }
  }

  @Test
  void patch_sendsOnlyTheChanges_onceThereIsADocument() {
    var patching = remote.saveWith(WriteMethod.PATCH);
    server.otherwise(reply(204, ""));

    await(patching.save(fresh(patching, DARK)));
    await(patching.save(edit(patching, DARK, null, "{'fontSize':14}")));

    assertThat(server.lines())
        .containsExactly("PATCH /settings " + DARK_JSON, "PATCH /settings {'fontSize':14}");
    assertThat(server.headers("Content-Type")).containsOnly("application/json");
  }

  @Test
  void secondUrl_takesTheSaves_withoutTheFirstOnesEtag() {
    var split = remote.saveTo(() -> server.url("/save")).saveWith(WriteMethod.POST);
    server.then(200, DARK_JSON).then(204, "", "ETag", "\"of-save\"");

    await(load(split));

    assertThat(await(split.save(edit(split, DARK, "\"1\"", "{}"))).version()).isNull();
    assertThat(server.lines()).containsExactly("GET /settings", "POST /save " + DARK_JSON);
    assertThat(server.headers("If-Match")).containsOnlyNulls();
    assertThat(split.target()).isNotEqualTo(remote.target());
  }

  @Test
  void answerToASave_isTheDocumentOnlyIfItHasAllFields() {
    server.then(200, "{'theme':'DARK','fontSize':14,'by':'server'}");
    server.then(200, "{'ok':true}").then(200, "{'theme':'saved'}").then(200, "true");
    server.then(200, "Saved", "Content-Type", "text/plain");

    assertThat(await(remote.save(fresh(remote, DARK))).value()).isEqualTo(new Settings("DARK", 14));
    for (int i = 0; i < 4; i++) {
      assertThat(await(remote.save(fresh(remote, DARK))).value()).isNull();
    }
  }

  @Test
  void malformedAnswerToASave_isOfUnknownOutcome() {
    server.then(200, "{'theme':");

    assertThat(failure(remote.save(fresh(remote, DARK))).kind()).isEqualTo(UNKNOWN);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "`` | the body is empty",
        "{'theme':'dark', | malformed at line 1",
        "{'theme':'dark','fontSize':14,} | malformed at line 1",
        "{'theme':'dark','fontSize':14} {} | more after the JSON",
        "{'theme':'a','theme':'b','fontSize':14} | duplicate key",
        "{'theme':'dark','fontSize':1.5} | fontSize: expected a whole number",
        "{'theme':'dark'} | fontSize",
        "[] | expected an object"
      })
  void unreadableJson_saysWhatIsWrong(String body, String why) {
    server.then(200, body);

    assertThat(failure(load(remote))).hasMessageContainingAll("/settings answered 200", why);
  }

  @Test
  void jsonThatIsNestedTooDeep_isAnError() {
    server.then(200, "[".repeat(100_000));

    assertThat(failure(load(remote))).hasMessageContaining("nested too deep");
  }

  @Test
  void errorObject_isNotADocumentOfNulls() {
    server.then(200, "{'error':'try later'}");

    assertThat(failure(load(HttpDocument.json(() -> server.url("/me"), Profile.class, PLAIN))))
        .hasMessageContaining("none of the document's fields");
  }

  @Test
  void rowDefault_fillsWhatTheServerLeavesOut() {
    server.then(200, "{'theme':'light'}");

    assertThat(await(load(settings(server, PLAIN.rowDefault(DARK)))).value())
        .isEqualTo(new Settings("light", 14));
  }

  @Test
  void json_followsAnnotationsVariantsAndTheUsersMapper_andIsExact() {
    JsonMapper snake =
        JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE).build();
    var drawings =
        HttpDocument.json(
            () -> server.url("/d"), new TypeReference<List<Drawing>>() {}, PLAIN.mapper(snake));
    String text =
        "[{'n':9007199254740993,'unit_price':0.10000000000000000000010,"
            + "'at':'2026-01-02T03:04:05.780791Z','shapes':[{'@type':'Circle','radius':-0.0}]}]";
    server.then(200, text).then(204, "");

    List<Drawing> value = await(load(drawings)).value();
    await(drawings.save(fresh(drawings, value)));

    assertThat(value.get(0).shapes()).containsExactly(new Circle(-0.0));
    assertThat(server.lines().get(1)).isEqualTo("PUT /d " + text);
  }

  @Test
  void typeThatCannotComeBack_isRefusedAtOnce() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> HttpDocument.json(() -> null, Runnable.class, PLAIN))
        .withMessageContaining("Cannot send java.lang.Runnable as JSON");
  }

  @Test
  void valueThatWouldNotLoadAgain_isRefused() {
    var odd = HttpDocument.json(() -> server.url("/odd"), Odd.class, PLAIN);

    assertThat(failure(odd.save(fresh(odd, new Odd())))).hasMessageContaining("Cannot write");
    assertThat(failure(odd.save(fresh(odd, new Odd()))).kind()).isEqualTo(REFUSED);
    assertThat(server.asked).isEmpty();
  }

  @Test
  void text_isReadInItsCharset_andSentInUtf8() {
    var note = HttpDocument.text(() -> server.url("/note"), "text/markdown", PLAIN);
    byte[] latin = "café".getBytes(ISO_8859_1);
    server.then(reply(200, latin, "Content-Type", "text/plain; charset=\"ISO-8859-1\""));
    server.then(reply(200, latin, "Content-Type", "text/plain")).then(200, "saved");

    assertThat(await(load(note)).value()).isEqualTo("café");
    assertThat(failure(load(note))).hasMessageContaining("cannot be read as UTF-8");
    assertThat(await(note.save(fresh(note, "thé"))).value()).isNull();
    assertThat(failure(note.save(fresh(note, "\ud800"))).kind()).isEqualTo(REFUSED);
    assertThat(server.lines()).last().isEqualTo("PUT /note thé");
    assertThat(server.headers("Content-Type")).last().isEqualTo("text/markdown; charset=utf-8");
  }

  @Test
  void htmlPage_isADocumentOnlyWhereOneIsExpected() {
    server.otherwise(page(200));

    assertThat(await(load(HttpDocument.text(() -> server.url("/"), "text/html", PLAIN))).value())
        .isEqualTo(Loopback.PAGE);
    assertThat(failure(load(HttpDocument.bytes(() -> server.url("/"), "image/png", PLAIN))))
        .hasMessageContaining("HTML page");
  }

  @Test
  void bytes_travelAsTheyAre() {
    var image = HttpDocument.bytes(() -> server.url("/me.png"), "image/png", PLAIN);
    server.then(reply(200, new byte[] {0, -1, 13})).then(204, "");

    assertThat(await(load(image)).value()).containsExactly(0, -1, 13);
    await(image.save(fresh(image, new byte[] {1, 0, 2})));

    assertThat(server.asked.get(1).body()).isEqualTo("\1\0\2");
    assertThat(server.headers("Content-Type")).last().isEqualTo("image/png");
    assertThatThrownBy(() -> HttpDocument.bytes(() -> null, "image/png\r\nX: 1", PLAIN))
        .hasMessageContaining("Pass a media type");
  }

  @Test
  void upload_isAFormWhoseNamesStayNames_andIsTheSameWhenResent() {
    var form = remote.upload("file", "a\"; name=\"b\r\n\\");
    server.otherwise(reply(204, ""));

    await(form.save(fresh(form, DARK)));
    await(form.save(again(fresh(form, DARK))));

    Loopback.Asked first = server.asked.get(0);
    String boundary = first.header("Content-Type").replace("multipart/form-data; boundary=", "");
    assertThat(first.method()).isEqualTo("POST");
    assertThat(first.body().split("\r\n", -1))
        .containsExactly(
            "--" + boundary,
            json(
                "Content-Disposition: form-data; name='file'; filename='a%22; name=%22b%0D%0A%5C'"),
            "Content-Type: application/json",
            "",
            json(DARK_JSON),
            "--" + boundary + "--",
            "");
    assertThat(server.asked.get(1).body()).isEqualTo(first.body());
  }
}
