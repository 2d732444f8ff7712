package dev.heed.supabase;

import static dev.heed.supabase.Calls.await;
import static dev.heed.supabase.Calls.edit;
import static dev.heed.supabase.Calls.failure;
import static dev.heed.supabase.Calls.fresh;
import static dev.heed.sync.remote.RemoteException.Kind.CONFLICT;
import static dev.heed.sync.remote.RemoteException.Kind.GONE;
import static dev.heed.sync.remote.RemoteException.Kind.REFUSED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.sync.http.HttpOptions;
import dev.heed.sync.remote.RemoteException;
import dev.heed.sync.remote.Row;
import dev.heed.sync.remote.Versioned;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WritesTest {
  private static final Note MILK = new Note("a", "milk");
  private static final String MILK_JSON = "{'id':'a','text':'milk','v':7}";
  private static final String NO_ROW = "{'code':'PGRST116','message':'not one row'}";
  private static final String TAKEN = "{'code':'23505','message':'duplicate key'}";

  @RegisterExtension final Fake server = new Fake();
  private final SupabaseTable<String, Note> notes = server.notes(HttpOptions.defaults());
  private final SupabaseTable<String, Note> soft = notes.softDelete("gone").versionColumn("v");

  @Test
  void insert_leavesOutWhatTheServerFillsIn_andAsksForTheOneRow() {
    UUID id = new UUID(0, 1);
    var todos =
        server
            .project(HttpOptions.defaults())
            .table("todos", UUID.class, Todo.class)
            .schema("app")
            .where(Filter.eq("done", false))
            .serverColumns("counter", "created_at")
            .versionColumn("updated_at");
    String stamp = "2026-03-01T10:00:00.12345+00:00";
    String row =
        "{'id':'%s','counter':9007199254740993,'text':'x','done':false,"
            + "'created_at':null,'updated_at':'%s'}";
    server.then(201, row.formatted(id, stamp));

    Row<UUID, Todo> saved = await(todos.create(id, fresh(todos, Todo.of(id, "x"), false)));

    assertThat(saved.value().counter()).isEqualTo(9007199254740993L);
    assertThat(saved.version()).isEqualTo(stamp);
    assertThat(server.headers("Prefer")).containsExactly("return=representation");
    assertThat(server.headers("Accept")).containsExactly("application/vnd.pgrst.object+json");
    assertThat(server.headers("Content-Profile")).containsExactly("app");
    assertThat(server.lines())
        .containsExactly("POST todos?select=* {'id':'" + id + "','text':'x','done':false}");
  }

  @Test
  void updateAndDelete_nameTheRowAndItsVersion() {
    server.otherwise(line -> MILK_JSON);

    await(soft.update("a", edit(soft, MILK, "6", "{'text':'milk','v':1}")));
    await(soft.delete("a", edit(soft, MILK, "7", "{}")));
    await(notes.delete("a", edit(notes, MILK, null, "{}")));

    assertThat(server.lines())
        .containsExactly(
            "PATCH notes?'id'=eq.a&'gone'=not.is.true&'v'=eq.6&select=* {'text':'milk'}",
            "PATCH notes?'id'=eq.a&'gone'=not.is.true&'v'=eq.7&select=* {'gone':true}",
            "DELETE notes?'id'=eq.a&select=*");
  }

  @Test
  void editOfOnlyAGeneratedColumn_bringsTheServersRowBack() {
    server.then(200, "[" + MILK_JSON + "]");

    var answer = await(soft.update("a", edit(soft, MILK, "7", "{'v':1}")));

    assertThat(answer).isEqualTo(new Versioned<>(MILK, "7"));
    assertThat(server.lines()).containsExactly("GET notes?'id'=eq.a&select=*&limit=2");
  }

  @Test
  void updateThatHitsNoRow_isExplainedByALookAtTheRow() {
    assertThat(missed("[]").kind()).isEqualTo(GONE);
    assertThat(missed("[{'id':'a','gone':true,'v':8}]").kind()).isEqualTo(GONE);
    assertThat(missed("[{'id':'a','text':'tea','v':8}]").current())
        .isEqualTo(new Versioned<>(new Note("a", "tea"), "8"));

    RemoteException hidden = missed("[" + MILK_JSON + "]");
    assertThat(hidden.kind()).isEqualTo(REFUSED);
    assertThat(hidden).hasMessageContainingAll("Row a of notes", "a policy hides it");
    assertThat(missed("[" + MILK_JSON + "," + MILK_JSON + "]")).hasMessageContaining("keyColumn");
  }

  @Test
  void softDeleteThatHitsNoRow_isDoneOnlyIfThereIsATombstone() {
    server.then(406, NO_ROW).then(200, "[{'id':'a','gone':true,'v':8}]");
    assertThat(failure(soft.delete("a", edit(soft, MILK, "7", "{}"))).kind()).isEqualTo(GONE);

    server.then(406, NO_ROW).then(200, "[]");
    assertThat(failure(soft.delete("a", edit(soft, MILK, "7", "{}"))).kind()).isEqualTo(REFUSED);
  }

  @Test
  void insertOfATakenKey_isDoneIfTheRowIsTheSame_andElseAConflict() {
    server.then(409, TAKEN).then(200, "[" + MILK_JSON + "]");
    assertThat(await(soft.create("a", fresh(soft, MILK, true))))
        .isEqualTo(new Row<>("a", MILK, "7"));

    server.then(409, TAKEN).then(200, "[{'id':'a','text':'tea','v':8}]");
    assertThat(failure(soft.create("a", fresh(soft, MILK, true))).kind()).isEqualTo(CONFLICT);

    server.then(409, TAKEN).then(200, "[]");
    assertThat(failure(soft.create("a", fresh(soft, MILK, false))).kind()).isEqualTo(REFUSED);
  }

  @Test
  void insertOverATombstone_revivesIt_unlessAnotherClientWasFirstOrAPolicyForbidsIt() {
    String tombstone = "[{'id':'a','gone':true,'v':6}]";
    server.then(409, TAKEN).then(200, tombstone).then(200, MILK_JSON);
    assertThat(await(soft.create("a", fresh(soft, MILK, false))).value()).isEqualTo(MILK);
    assertThat(server.lines())
        .last()
        .isEqualTo("PATCH notes?'id'=eq.a&'gone'=is.true&select=* {'text':'milk','gone':false}");

    server.then(409, TAKEN).then(200, tombstone).then(406, NO_ROW).then(200, "[" + MILK_JSON + "]");
    assertThat(failure(soft.create("a", fresh(soft, MILK, false))).kind()).isEqualTo(CONFLICT);

    server.then(409, TAKEN).then(200, tombstone).then(406, NO_ROW).then(200, tombstone);
    assertThat(failure(soft.create("a", fresh(soft, MILK, false))).kind()).isEqualTo(REFUSED);
  }

  @Test
  void insertThatGetsAnotherKey_isNotResent() {
    server.then(201, "{'id':'b','text':'milk'}");

    RemoteException failure = failure(notes.create("a", fresh(notes, MILK, false)));

    assertThat(failure).hasMessageContaining("was saved as b");
    assertThat(failure.mostAttempts()).isOne();
  }

  @Test
  void generatedKey_isLeftToTheServer() {
    var remote = notes.serverKeys().serverColumns("counter");
    server.then(201, "{'id':'b','text':'milk'}").then(409, TAKEN);

    assertThat(await(remote.create("a", fresh(remote, MILK, false))).key()).isEqualTo("b");

    assertThat(server.lines()).containsExactly("POST notes?select=* {'text':'milk'}");
    assertThat(failure(remote.create("a", fresh(remote, MILK, false))).kind()).isEqualTo(REFUSED);
    assertThat(remote.assignsKeys()).isTrue();
    assertThat(notes.assignsKeys()).isFalse();
  }

  @Test
  void writeOnlyInsert_asksForNothingBack_andTakesADuplicateForItsOwnOnlyIfResent() {
    var inbox = server.notes(HttpOptions.defaults().writeOnly());
    server.then(201, "").then(409, TAKEN).then(409, TAKEN);

    await(inbox.create("a", fresh(inbox, MILK, false)));
    await(inbox.create("a", fresh(inbox, MILK, true)));

    assertThat(failure(inbox.create("a", fresh(inbox, MILK, false))).kind()).isEqualTo(REFUSED);
    assertThat(server.headers("Prefer")).hasSize(3).containsOnlyNulls();
  }

  @Test
  void keyThatCannotTravelWhole_isRefusedUnsent() {
    for (String key : new String[] {"a\0b", "a\ud800"}) {
      var write = edit(notes, new Note(key, ""), null, "{}");
      assertThat(failure(notes.delete(key, write)).kind()).isEqualTo(REFUSED);
    }
    assertThat(server.asked).isEmpty();
  }

  private RemoteException missed(String found) {
    server.then(406, NO_ROW).then(200, found);
    return failure(soft.update("a", edit(soft, MILK, "7", "{'text':'x'}")));
  }
}
