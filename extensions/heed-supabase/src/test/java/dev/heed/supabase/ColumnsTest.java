package dev.heed.supabase;

import static dev.heed.supabase.Calls.await;
import static dev.heed.supabase.Calls.failure;
import static dev.heed.supabase.Calls.firstPage;
import static dev.heed.supabase.Calls.fresh;
import static dev.heed.supabase.Calls.read;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.heed.sync.http.HttpOptions;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.ser.jdk.ByteArraySerializer;

class ColumnsTest {
  private static final HttpOptions PLAIN = HttpOptions.defaults();

  @RegisterExtension final Fake server = new Fake();

  record Task(String id, String dueDate) {}

  record Place(String city) {}

  record Flat(String id, @JsonUnwrapped(prefix = "at_") Place place, @JsonIgnore String local) {}

  record Timed(String id, Duration span) {}

  @SuppressWarnings("ArrayRecordComponent")
  record Blob(String id, byte[] data, Optional<byte[]> more) {}

  @SuppressWarnings("ArrayRecordComponent")
  record Coded(String id, @JsonSerialize(using = ByteArraySerializer.class) byte[] data) {}

  sealed interface Shape {}

  record Dot(String id) implements Shape {}

  @Test
  void componentWithoutAColumn_failsTheRead_andIsNotTakenForNull() {
    assertThat(unfit(table(Task.class, PLAIN), "{'id':'a','due_date':'x'}"))
        .contains("no column \"dueDate\" for Task", "@JsonProperty(\"due_date\")");
    assertThat(unfit(table(Note.class, PLAIN), "{'id':'a','title':'x'}"))
        .contains("no column \"text\" for Note", "rowDefault");
    assertThat(unfit(table(Note.class, PLAIN).select("id"), "{'id':'a'}")).contains("to select");
    assertThat(unfit(table(Flat.class, PLAIN), "{'id':'a'}")).contains("no column \"at_city\"");
  }

  @Test
  void rowDefault_standsInForAColumn_butNotForOneThatIsMisspelled() {
    var tasks = table(Task.class, PLAIN.rowDefault(new Task("", "never")));

    assertThat(one(tasks, "{'id':'a'}")).isEqualTo(new Task("a", "never"));
    assertThat(unfit(tasks, "{'id':'a','due_date':'x'}")).contains("@JsonProperty");
  }

  @Test
  void columns_areTheFieldsAsJacksonNamesThem() {
    var snake = JsonMapper.builder().propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE);

    assertThat(one(table(Task.class, PLAIN.mapper(snake.build())), "{'id':'a','due_date':null}"))
        .isEqualTo(new Task("a", null));
    assertThat(one(table(Flat.class, PLAIN), "{'id':'a','at_city':'Oslo'}"))
        .isEqualTo(new Flat("a", new Place("Oslo"), null));
    assertThat(one(table(Shape.class, PLAIN), "{'id':'a','@type':'Dot'}")).isEqualTo(new Dot("a"));
  }

  @ParameterizedTest
  @CsvSource({
    "01:30:00, PT1H30M",
    "-00:00:01.5, -PT1.5S",
    "1 day, PT24H",
    "-2 days +03:00:00, -PT45H",
    "PT5M, PT5M"
  })
  void interval_isReadAsADuration(String text, Duration span) {
    assertThat(one(table(Timed.class, PLAIN), "{'id':'a','span':'" + text + "'}").span())
        .isEqualTo(span);
  }

  @Test
  void componentWithItsOwnCodec_isSentAsThatSpellsIt() {
    var remote = table(Coded.class, PLAIN.writeOnly());

    await(remote.create("a", fresh(remote, new Coded("a", new byte[] {1}), false)));

    assertThat(server.lines()).containsExactly("POST rows {'id':'a','data':'AQ=='}");
  }

  @Test
  void intervalOfMonths_doesNotFit() {
    assertThat(unfit(table(Timed.class, PLAIN), "{'id':'a','span':'1 mon 2 days'}"))
        .contains("in row a", "span", "a type that fits its column");
  }

  @Test
  void bytes_areSentInHex_andReadFromHexOrBase64() {
    var blobs = table(Blob.class, PLAIN);
    Blob blob = new Blob("a", new byte[] {1, -1}, Optional.of(new byte[] {2}));
    server.then(201, "{'id':'a','data':'\\\\x01ff','more':'Ag=='}");

    Blob saved = await(blobs.create("a", fresh(blobs, blob, false))).value();

    assertThat(saved).usingRecursiveComparison().isEqualTo(blob);
    assertThat(server.lines().get(0)).contains("'data':'\\\\x01ff','more':'\\\\x02'");
  }

  private <R> SupabaseTable<String, R> table(Class<R> type, HttpOptions options) {
    return server.project(options).table("rows", String.class, type);
  }

  private <R> R one(SupabaseTable<String, R> table, String row) {
    server.then(200, "[" + row + "]");
    return read(table, null).rows().get(0);
  }

  private String unfit(SupabaseTable<String, ?> table, String row) {
    server.then(200, "[" + row + "]");
    return failure(firstPage(table)).getMessage();
  }
}
