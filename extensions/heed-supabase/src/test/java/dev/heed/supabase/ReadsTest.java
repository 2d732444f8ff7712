package dev.heed.supabase;

import static dev.heed.supabase.Calls.failure;
import static dev.heed.supabase.Calls.firstPage;
import static dev.heed.supabase.Calls.read;
import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.sync.http.HttpOptions;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ReadsTest {
  private static final String STAMP = "2026-03-01T10:00:00.780791+00:00";

  @RegisterExtension final Fake server = new Fake();
  private final Time time = new Time();
  private final SupabaseTable<String, Note> notes =
      server.notes(HttpOptions.defaults()).clock(time);
  private final SupabaseTable<String, Note> stamped = notes.changesByTimestamp("at", ofMinutes(1));
  private final SupabaseTable<String, Note> marked = notes.changesByWatermark();

  @Test
  void pages_goByKey_pastAShortOne_toAnEmptyOne() {
    server.then(200, "[{'id':'a+ ,(','text':'1','more':0}]").then(200, "[{'id':'b','text':'2'}]");

    var read = read(notes.pageSize(50), null);

    assertThat(read.full()).isTrue();
    assertThat(read.rows()).containsExactly(new Note("a+ ,(", "1"), new Note("b", "2"));
    assertThat(server.headers("apikey")).containsOnly(Fake.API_KEY);
    assertThat(server.headers("Authorization")).containsOnlyNulls();
    assertThat(server.lines())
        .containsExactly(
            "GET notes?select=*&order='id'&limit=50",
            "GET notes?select=*&'id'=gt.a+ ,(&order='id'&limit=50",
            "GET notes?select=*&'id'=gt.b&order='id'&limit=50");
  }

  @Test
  void select_addsTheColumnsThatTheRemoteNeeds_andAFullReadSkipsTombstones() {
    read(notes.schema("app").select("text").softDelete("gone").versionColumn("v"), null);

    assertThat(server.headers("Accept-Profile")).containsExactly("app");
    assertThat(server.lines())
        .containsExactly(
            "GET notes?select='text','id','gone','v'&'gone'=not.is.true&order='id'&limit=1000");
  }

  @Test
  void timestamps_areMarkedBeforeTheFirstPage_andReadAgainWithTheOverlap() {
    var remote = stamped.softDelete("gone");
    server.then(200, "[{'at':'" + STAMP + "'}]");
    server.then(200, "[{'id':'a','text':'1','at':'2026-03-01T11:00:00+00:00'}]");
    String cursor = read(remote, null).cursor();
    assertThat(server.lines())
        .first()
        .isEqualTo("GET notes?'at'=not.is.null&select='at'&order='at'.desc&limit=1");

    server.then(200, "[{'at':'" + STAMP + "'}]");
    server.then(200, "[{'id':'a','gone':true},{'id':'b','text':'2','gone':null}]");
    var changes = read(remote, cursor);

    assertThat(changes.full()).isFalse();
    assertThat(changes.deleted()).containsExactly("a");
    assertThat(changes.rows()).containsExactly(new Note("b", "2"));
    assertThat(server.lines().subList(1, 3))
        .allMatch(line -> line.contains("'at'=gte.2026-03-01T09:59:00.780791Z&"));
  }

  @Test
  void overlap_endsOnceAReadHasBegunSoLongAfterTheMark_andReturnsWithANewMark() {
    String cursor = cursorAt(STAMP, null);
    time.advance(ofSeconds(60));
    cursor = cursorAt(STAMP, cursor);
    time.advance(ofSeconds(1));
    cursor = cursorAt(STAMP, cursor);
    assertThat(server.lines()).last().asString().contains("'at'=gte.");

    cursor = cursorAt("2026-03-01T12:00:00", cursor);
    assertThat(server.lines()).last().asString().contains("'at'=gt." + STAMP + "&");

    cursorAt("2026-03-01T12:00:00", cursor);
    assertThat(server.lines()).last().asString().contains("'at'=gte.2026-03-01T11:59:00&");
  }

  @Test
  void emptyTable_givesNoCursor() {
    assertThat(read(stamped, null).cursor()).isNull();
  }

  @Test
  void watermark_asksFromThePreviousMark() {
    server.then(200, "'700'");
    String cursor = read(marked, null).cursor();
    server.lines();
    server.then(200, "'750'");

    assertThat(read(marked, cursor).full()).isFalse();
    assertThat(server.lines())
        .containsExactly(
            "GET rpc/heed_watermark",
            "GET notes?select=*&'heed_xid'=gte.700&order='id'&limit=1000");
  }

  @Test
  void read_isFullAgain_afterTheInterval() {
    var remote = marked.fullReadEvery(ofMinutes(10));
    server.otherwise(line -> line.contains("rpc") ? "'700'" : "[]");
    String cursor = read(remote, null).cursor();

    for (boolean full : List.of(false, true, false, true)) {
      time.advance(ofMinutes(5));
      var read = read(remote, cursor);
      assertThat(read.full()).isEqualTo(full);
      cursor = read.cursor();
    }
  }

  @Test
  void cursor_isDropped_afterARestore_otherSettings_orAClockThatWentBack() {
    server.otherwise(line -> line.contains("rpc") ? "'700'" : "[]");
    String cursor = read(marked, null).cursor();

    assertThat(read(marked, cursor).full()).isFalse();
    assertThat(read(marked.select("text"), cursor).full()).isTrue();
    assertThat(read(marked.clock(() -> Instant.ofEpochMilli(-1)), cursor).full()).isTrue();
    assertThat(read(marked, "another remote's").full()).isTrue();
    server.then(200, "'699'");
    assertThat(read(marked, cursor).full()).isTrue();
  }

  @Test
  void changesUnderAFilter_firstTakeAllChangedKeysForDeleted() {
    var remote = marked.where(Filter.eq("text", "in"));
    server.then(200, "'700'");
    String cursor = read(remote, null).cursor();
    server.lines();
    server.then(200, "'701'").then(200, "[{'id':'a'},{'id':'b'}]").then(200, "[]");
    server.then(200, "[{'id':'b','text':'in'}]");

    var changes = read(remote, cursor);

    assertThat(changes.deleted()).containsExactly("a", "b");
    assertThat(changes.rows()).containsExactly(new Note("b", "in"));
    assertThat(server.lines())
        .contains(
            "GET notes?select='id'&'heed_xid'=gte.700&order='id'&limit=1000",
            "GET notes?and=('text'.eq.'in')&select=*&'heed_xid'=gte.700&order='id'&limit=1000");
  }

  @Test
  void answerThatDoesNotFit_namesThePlaceAndTheRemedy() {
    assertThat(unfit(notes, "{}"))
        .contains("GET " + server.url() + "/rest/v1/notes", "not an array");
    assertThat(unfit(notes, "[{'text':'x'}]")).contains("keyColumn");
    assertThat(unfit(notes, "[{'id':'a','text':[]}]")).contains("in row a", "text");
    assertThat(unfit(notes.versionColumn("v"), "[{'id':'a','text':''}]")).contains("versionColumn");
    assertThat(unfit(stamped, "[{'at':'infinity'}]")).contains("infinity", "changesByTimestamp");
    assertThat(unfit(marked, "null")).contains("watermarkSql()");
  }

  private String unfit(SupabaseTable<String, Note> remote, String body) {
    server.then(200, body);
    return failure(firstPage(remote)).getMessage();
  }

  private String cursorAt(String newest, String cursor) {
    server.then(200, "[{'at':'" + newest + "'}]");
    return read(stamped, cursor).cursor();
  }
}
