package dev.heed.supabase;

import static dev.heed.supabase.Calls.await;
import static dev.heed.supabase.Calls.edit;
import static dev.heed.supabase.Calls.failure;
import static dev.heed.supabase.Calls.firstPage;
import static dev.heed.supabase.Calls.fresh;
import static dev.heed.supabase.Calls.read;
import static dev.heed.sync.remote.RemoteException.Kind.GONE;
import static dev.heed.sync.remote.RemoteException.Kind.REFUSED;
import static dev.heed.sync.remote.RemoteException.Kind.RETRY;
import static java.time.Duration.ofMinutes;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.heed.Heed;
import dev.heed.persist.MemoryStorage;
import dev.heed.sync.Report;
import dev.heed.sync.Sync;
import dev.heed.sync.SyncOptions;
import dev.heed.sync.http.HttpOptions;
import dev.heed.sync.remote.RemoteException;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Reads, writes and filters against the real PostgREST. */
class TableIT {
  private static final List<String> AWKWARD =
      List.of(
          "",
          " ",
          " a ",
          "a,b",
          "\"a\"",
          "it's",
          "(a)",
          "a),id.neq.(b",
          "a\\",
          "\\\"",
          "a.b:c",
          "*",
          "%",
          "1+1",
          "a&limit=1",
          "#?/",
          "{a,b}",
          "null",
          "NULL",
          "two\nlines",
          "é😀",
          "a");

  @RegisterExtension final Postgrest server = new Postgrest();

  record Odd(
      long order, @JsonProperty("a.b, \"c\":\\d") BigDecimal amount, Map<String, Integer> select) {}

  record Child(String id, String parent) {}

  record Wide(String id, String colour) {}

  @SuppressWarnings("ArrayRecordComponent")
  record Kinds(String id, byte[] data, Duration span) {}

  @Test
  void generatedKey_comesFromTheServer_andLaterWritesFindTheRow() {
    server.sql("insert into numbered (text) values ('theirs')");
    var remote = server.anonymous().table("numbered", Long.class, Numbered.class).serverKeys();
    var rows = Heed.list(List.<Numbered>of(), ObservableNumbered.TYPE);
    var options = SyncOptions.<Numbered>defaults().manual();
    try (var sync = Sync.open(rows, remote, MemoryStorage.create(), "rows", options)) {
      rows.add(new Numbered(-7, "mine"));
      await(sync.sync());
      rows.byKey(-7L).text().set("edited");
      await(sync.sync());

      assertThat(sync.remoteKey(-7L)).isEqualTo(2);
      assertThat(rows.get()).hasSize(2);
      assertThat(server.sql("select id || text from numbered order by id"))
          .containsExactly("1theirs", "2edited");

      rows.removeKey(-7L);
      await(sync.sync());
      assertThat(server.sql("select text from numbered")).containsExactly("theirs");
    }
  }

  @Test
  void bytesAndDurations_areStoredAsWhatTheyAre() {
    var remote = server.anonymous().table("kinds", String.class, Kinds.class);
    for (String text : List.of("PT0S", "PT100H30M0.25S", "-PT1H0.5S", "-PT0.000001S")) {
      Kinds row = new Kinds(text, new byte[] {0, -1, 92}, Duration.parse(text));
      await(remote.create(text, fresh(remote, row, false)));

      assertThat(await(remote.create(text, fresh(remote, row, true))).value())
          .usingRecursiveComparison()
          .isEqualTo(row);
    }
    assertThat(server.sql("select encode(data, 'hex') from kinds")).containsOnly("00ff5c");

    server.sql("update kinds set span = '-2 days +03:00:00'");
    var edit = edit(remote, new Kinds("PT0S", null, null), null, "{'data':'AQI='}");
    Kinds edited = await(remote.update("PT0S", edit)).value();
    assertThat(edited.data()).containsExactly(1, 2);
    assertThat(edited.span()).hasHours(-45);
  }

  @Test
  void usualTable_worksUnchanged_betweenTwoClients() {
    var remote = todos().changesByTimestamp("updated_at", ofMinutes(1));
    try (Client ann = new Client(remote);
        Client bob = new Client(remote)) {
      ann.add("milk");
      UUID tea = ann.add("tea");
      ann.sync();
      Todo milk = ann.row("milk").get();
      assertThat(milk.counter()).isEqualTo(1);
      assertThat(milk.updatedAt()).isNotNull().isEqualTo(milk.createdAt());

      bob.sync().row("milk").done().set(true);
      bob.todos.removeKey(tea);
      bob.sync();

      assertThat(ann.sync().todos.get()).hasSize(1).isEqualTo(bob.todos.get());
      assertThat(ann.row("milk").get().updatedAt()).isAfter(milk.createdAt());
      assertThat(
              server.sql("select concat_ws(' ', text, done, deleted) from todos order by counter"))
          .containsExactly("milk t f", "tea f t");

      ann.todos.add(Todo.of(tea, "green tea"));
      ann.sync();
      assertThat(bob.sync().texts()).containsExactly("green tea", "milk");
      assertThat(ann.reports).isEmpty();
      assertThat(bob.reports).isEmpty();
    }
  }

  @Test
  void update_leavesOtherColumnsAlone() {
    UUID id = UUID.randomUUID();
    var remote = todos();
    await(remote.create(id, fresh(remote, Todo.of(id, "milk"), false)));
    server.sql("update todos set text = 'theirs'");

    var answer = await(remote.update(id, edit(remote, Todo.of(id, "milk"), null, "{'done':true}")));

    assertThat(answer.value().text()).isEqualTo("theirs");
    assertThat(answer.value().done()).isTrue();
  }

  @Test
  void staleVersion_isAConflict_whichTheEngineMergesAndReports() {
    server.sql("insert into todos (text) values ('milk')");
    var remote = todos().versionColumn("updated_at");
    var row = await(firstPage(remote)).rows().get(0);
    try (Client ann = new Client(remote)) {
      server.sql("update todos set text = 'theirs', done = true");

      RemoteException stale =
          failure(
              remote.update(row.key(), edit(remote, row.value(), row.version(), "{'text':''}")));
      assertThat(((Todo) stale.current().value()).text()).isEqualTo("theirs");

      ann.row("milk").text().set("mine");
      ann.sync();
      assertThat(server.sql("select text || done from todos")).containsExactly("minetrue");
      assertThat(ann.reports).extracting(Report::kind).containsExactly(Report.Kind.CONFLICT);
    }
  }

  @Test
  void resentInsert_makesNoSecondRow_andNoConflict() {
    UUID id = UUID.randomUUID();
    var remote = todos();

    var first = await(remote.create(id, fresh(remote, Todo.of(id, "milk"), false)));
    var second = await(remote.create(id, fresh(remote, Todo.of(id, "milk"), true)));

    assertThat(second).isEqualTo(first);
    assertThat(server.sql("select count(*) from todos")).containsExactly("1");
  }

  @Test
  void awkwardText_staysText_inFiltersKeysAndPages() {
    var notes = notes();
    AWKWARD.forEach(text -> await(notes.create(text, fresh(notes, new Note(text, text), false))));

    assertThat(read(notes.pageSize(1), null).rows())
        .extracting(Note::id)
        .containsExactlyInAnyOrderElementsOf(AWKWARD);
    for (String text : AWKWARD) {
      assertThat(ids(Filter.eq("text", text))).containsExactly(text);
      assertThat(ids(Filter.in("text", List.of(text)))).containsExactly(text);
      assertThat(ids(Filter.in("text", List.of(text, "none")))).containsExactly(text);
      assertThat(ids(Filter.eq("text", text).or(Filter.isNull("id")))).containsExactly(text);
    }
    for (String key : AWKWARD) {
      Note note = new Note(key, "new");
      assertThat(await(notes.update(key, edit(notes, note, null, "{'text':'new'}"))).value())
          .isEqualTo(note);
      await(notes.delete(key, edit(notes, note, null, "{}")));
    }
    assertThat(server.sql("select id from notes")).isEmpty();
  }

  @Test
  void eachFilter_meansWhatItSays() {
    server.sql("insert into notes values ('1', 'a'), ('2', 'b'), ('3', 'c'), ('4', null)");

    assertThat(ids(Filter.neq("text", "b"))).containsExactly("1", "3");
    assertThat(ids(Filter.lt("text", "b"))).containsExactly("1");
    assertThat(ids(Filter.lte("text", "b"))).containsExactly("1", "2");
    assertThat(ids(Filter.gt("text", "b"))).containsExactly("3");
    assertThat(ids(Filter.gte("text", "b"))).containsExactly("2", "3");
    assertThat(ids(Filter.isNull("text"))).containsExactly("4");
    assertThat(ids(Filter.in("text", List.of()))).isEmpty();
    assertThat(ids(Filter.not(Filter.in("text", List.of("a", "b"))))).containsExactly("3");
    assertThat(ids(Filter.gt("id", 1).and(Filter.lt("id", 4)))).containsExactly("2", "3");
  }

  @Test
  void oddNames_andNumbersBeyondADouble_travelExactly() {
    String amount = "a.b, \"c\":\\d";
    Odd odd = new Odd(Long.MAX_VALUE, new BigDecimal("0.12345678901234567890120"), Map.of("x", 1));
    var remote =
        server
            .anonymous()
            .table(Postgrest.ODD_TABLE, Long.class, Odd.class)
            .schema(Postgrest.ODD_SCHEMA)
            .keyColumn("order")
            .select(amount, "select")
            .softDelete("not")
            .where(Filter.eq(amount, odd.amount()))
            .changesByWatermark();

    assertThat(await(remote.create(odd.order(), fresh(remote, odd, false))).value()).isEqualTo(odd);
    var all = read(remote, null);
    await(remote.delete(odd.order(), edit(remote, odd, null, "{}")));

    assertThat(all.rows()).containsExactly(odd);
    assertThat(read(remote, all.cursor()).deleted()).contains(odd.order());
  }

  @Test
  void writeToAMissingRow_isNotCountedAsSaved() {
    var notes = notes();
    var write = edit(notes, new Note("a", ""), null, "{'text':''}");

    assertThat(failure(notes.update("a", write)).kind()).isEqualTo(GONE);
    assertThat(failure(notes.delete("a", write)).kind()).isEqualTo(GONE);
  }

  @Test
  void keyThatIsNotUnique_changesNoRow() {
    server.sql("insert into keyless values ('a', 'one'), ('a', 'two')");
    var remote = server.anonymous().table("keyless", String.class, Note.class);
    var write = edit(remote, new Note("a", ""), null, "{'text':''}");

    assertThat(failure(remote.update("a", write))).hasMessageContaining("several rows");
    assertThat(failure(remote.delete("a", write)).kind()).isEqualTo(REFUSED);
    assertThat(server.sql("select text from keyless")).containsExactly("one", "two");
  }

  @Test
  void missingTableColumnSchemaOrParent_keepsTheEdit() {
    Supabase api = server.anonymous();
    var nowhere = api.table("nowhere", String.class, Note.class);
    var wide = api.table("notes", String.class, Wide.class);
    var children = api.table("notes", String.class, Child.class);

    assertThat(
            List.of(
                failure(nowhere.delete("a", edit(nowhere, new Note("a", ""), null, "{}"))),
                failure(wide.create("a", fresh(wide, new Wide("a", "red"), false))),
                failure(firstPage(wide.select("colour"))),
                failure(firstPage(wide.schema("hidden"))),
                failure(firstPage(wide.changesByWatermark().schema("hidden"))),
                failure(children.create("a", fresh(children, new Child("a", "b"), false)))))
        .allSatisfy(it -> assertThat(it.kind()).as("%s", it).isEqualTo(RETRY))
        .allSatisfy(it -> assertThat(it.mostAttempts()).isEqualTo(5));
  }

  @Test
  void writeOnlyInsert_needsNoRightToRead() {
    var inbox =
        Supabase.postgrest(server.url(), HttpOptions.defaults().writeOnly())
            .table("inbox", String.class, Note.class);

    await(inbox.create("a", fresh(inbox, new Note("a", "hello"), false)));
    await(inbox.create("a", fresh(inbox, new Note("a", "hello"), true)));

    assertThat(server.sql("select text from inbox")).containsExactly("hello");
  }

  private SupabaseTable<UUID, Todo> todos() {
    return Client.table(server.anonymous(), "todos");
  }

  private SupabaseTable<String, Note> notes() {
    return server.anonymous().table("notes", String.class, Note.class);
  }

  private List<String> ids(Filter filter) {
    return read(notes().where(filter), null).rows().stream().map(Note::id).toList();
  }
}
