package dev.heed.sync.http;

import static dev.heed.sync.http.Calls.MILK;
import static dev.heed.sync.http.Calls.MILK_JSON;
import static dev.heed.sync.http.Calls.PLAIN;
import static dev.heed.sync.http.Calls.again;
import static dev.heed.sync.http.Calls.await;
import static dev.heed.sync.http.Calls.edit;
import static dev.heed.sync.http.Calls.failure;
import static dev.heed.sync.http.Calls.fresh;
import static dev.heed.sync.http.Calls.todos;
import static dev.heed.sync.http.Loopback.page;
import static dev.heed.sync.http.Loopback.reply;
import static dev.heed.sync.remote.RemoteException.Kind.CONFLICT;
import static dev.heed.sync.remote.RemoteException.Kind.GONE;
import static dev.heed.sync.remote.RemoteException.Kind.REFUSED;
import static dev.heed.sync.remote.RemoteException.Kind.RETRY;
import static dev.heed.sync.remote.RemoteException.Kind.UNKNOWN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.sync.remote.RemoteException;
import dev.heed.sync.remote.Row;
import dev.heed.sync.remote.Versioned;
import dev.heed.sync.remote.Write;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RowWritesTest {
  private static final String OAT_JSON = "{'id':'a','title':'oat','done':false}";
  private static final Todo OAT = new Todo("a", "oat", false);

  @RegisterExtension final Loopback server = new Loopback();
  private final HttpCollection<String, Todo> remote = todos(server, PLAIN);
  private final HttpCollection<Long, Ticket> tickets =
      HttpCollection.of(() -> server.url("/tickets"), Long.class, Ticket.class, PLAIN).serverKeys();
  private final Write<Todo> retitle = edit(remote, MILK, "\"1\"", "{'title':'milk'}");

  @Test
  void byDefault_postPatchAndDelete() {
    server.then(201, OAT_JSON, "ETag", "\"1\"").then(204, "", "ETag", "\"2\"").then(204, "");

    assertThat(await(create(remote))).isEqualTo(new Row<>("a", OAT, "\"1\""));
    assertThat(await(remote.update("a", retitle))).isEqualTo(new Versioned<>(null, "\"2\""));
    await(remote.delete("a", retitle));

    assertThat(server.lines())
        .containsExactly(
            "POST /todos " + MILK_JSON, "PATCH /todos/a {'title':'milk'}", "DELETE /todos/a");
    assertThat(server.headers("If-Match")).containsExactly(null, "\"1\"", "\"1\"");
  }

  @Test
  void put_sendsTheWholeRow() {
    var putting = remote.createWithPut().updateWith(WriteMethod.PUT);
    server.otherwise(reply(204, ""));

    assertThat(await(create(putting))).isEqualTo(new Row<>("a", null, null));
    await(putting.update("a", retitle));

    assertThat(server.lines()).containsOnly("PUT /todos/a " + MILK_JSON);
    assertThat(server.headers("If-None-Match")).containsExactly("*", null);
    assertThatThrownBy(putting::serverKeys).hasMessageContaining("Drop createWithPut");
  }

  @Test
  void key_isEscapedInItsUrl() {
    server.then(204, "");

    await(remote.delete("../a b+c?d#é%", retitle));

    assertThat(server.lines()).containsExactly("DELETE /todos/..%2Fa%20b%2Bc%3Fd%23%C3%A9%25");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ".", ".."})
  void keyThatWouldNameTheCollection_isRefused(String key) {
    assertThat(failure(remote.delete(key, retitle)).kind()).isEqualTo(REFUSED);
    assertThat(failure(remote.create(key, fresh(remote, MILK))).kind()).isEqualTo(REFUSED);
    assertThat(server.asked).isEmpty();
  }

  @Test
  void wrongKeyField_isNamed_andKeepsTheEdit() {
    RemoteException failure = failure(create(remote.keyField("uuid")));

    assertThat(failure).hasMessageContaining("a Todo has no JSON field \"uuid\"");
    assertThat(failure.kind()).isEqualTo(RETRY);
  }

  @Test
  void answer_mayBePartOfTheRow_wrapped_orOnlyAReceipt() {
    server.then(200, "{'id':'a','title':'oat'}").then(200, "{'data':" + OAT_JSON + "}");
    server.then(200, "{'title':'Saved'}").then(200, "{'id':'job-1','title':'Queued'}");

    assertThat(await(remote.update("a", retitle)).value()).isEqualTo(OAT);
    assertThat(await(remote.rowsAt("/data").update("a", retitle)).value()).isEqualTo(OAT);
    assertThat(await(remote.update("a", retitle)).value()).isNull();
    assertThat(await(remote.update("a", retitle)).value()).isNull();
  }

  @Test
  void serverKey_comesFromTheBodyOrTheLocation() {
    server.then(201, "{'id':9007199254740993}").then(201, "", "Location", "/tickets/8");
    Write<Ticket> write = fresh(tickets, new Ticket(-1, "leak"));

    assertThat(await(tickets.create(-1L, write)).key()).isEqualTo(9007199254740993L);
    assertThat(await(tickets.create(-1L, write)))
        .isEqualTo(new Row<>(8L, new Ticket(8, "leak"), null));
    assertThat(server.lines()).containsOnly("POST /tickets {'title':'leak'}");
  }

  @Test
  void wholeRow_carriesTheServersKey() {
    server.then(204, "");
    Write<Ticket> write = edit(tickets, new Ticket(-1, "leak"), null, "{}");

    await(tickets.updateWith(WriteMethod.PUT).update(8L, write));

    assertThat(server.lines()).containsExactly("PUT /tickets/8 {'id':8,'title':'leak'}");
  }

  @Test
  void createWhoseKeyIsNotTold_isOfUnknownOutcome() {
    server.then(201, "{}", "Location", "/jobs/8");

    RemoteException failure = failure(tickets.create(-1L, fresh(tickets, new Ticket(-1, "leak"))));

    assertThat(failure.kind()).isEqualTo(UNKNOWN);
    assertThat(failure).hasMessageContaining("the new row's key");
  }

  @Test
  void serverThatIgnoresTheClientsKey_isNotTakenForOneThatKeepsIt() {
    server.then(201, "{'id':'other','title':'milk','done':false}");

    RemoteException failure = failure(create(remote));

    assertThat(failure).hasMessageContaining("serverKeys");
    assertThat(failure.mostAttempts()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(ints = {409, 412, 500})
  void takenKey_isAConflictWithTheRowThatHasIt(int status) {
    server.then(status, "").then(200, OAT_JSON, "ETag", "\"7\"");

    RemoteException failure = failure(create(remote));

    assertThat(failure.kind()).isEqualTo(CONFLICT);
    assertThat(failure.current()).isEqualTo(new Versioned<>(OAT, "\"7\""));
    assertThat(server.lines()).last().isEqualTo("GET /todos/a");
  }

  @ParameterizedTest
  @ValueSource(ints = {404, 503})
  void failedLookUp_leavesTheWritesOwnFailure(int status) {
    server.then(500, "").then(status, "").then(412, "").then(status, "");

    assertThat(failure(create(remote)).kind()).isEqualTo(UNKNOWN);
    RemoteException failure = failure(remote.update("a", retitle));
    assertThat(failure.kind()).isEqualTo(CONFLICT);
    assertThat(failure.current()).isNull();
  }

  @Test
  void staleVersion_isAConflictWithTheCurrentRow() {
    server.then(412, "").then(200, "{'id':'a','title':'oat','done':false,'rev':7}");

    assertThat(failure(remote.versionField("rev").delete("a", retitle)).current())
        .isEqualTo(new Versioned<>(OAT, "\"7\""));
  }

  @Test
  void notFound_isGone_butAsAPageOnlyForAResentDelete() {
    server.then(404, "{}").otherwise(page(404));

    assertThat(failure(remote.update("a", retitle)).kind()).isEqualTo(GONE);
    assertThat(failure(remote.update("a", again(retitle))).kind()).isEqualTo(RETRY);
    assertThat(failure(remote.delete("a", retitle)).kind()).isEqualTo(RETRY);
    assertThat(failure(remote.delete("a", again(retitle))).kind()).isEqualTo(GONE);
  }

  @Test
  void writeOnly_neverReads() {
    var blind = todos(server, PLAIN.writeOnly());
    server.then(409, "");

    assertThat(failure(blind.update("a", retitle)).kind()).isEqualTo(CONFLICT);
    assertThat(server.headers("If-Match")).containsOnlyNulls().hasSize(1);
  }

  @Test
  void softDelete_setsTheFlag_andACreateClearsIt() {
    var soft = todos(server, PLAIN.idempotencyKeys()).softDelete("gone");
    String tombstone = "{'id':'a','gone':true}";
    server.then(200, tombstone).then(200, tombstone);
    server.then(409, "").then(200, tombstone, "ETag", "\"2\"").then(200, MILK_JSON);

    await(soft.delete("a", retitle));
    assertThat(failure(soft.update("a", retitle)).kind()).isEqualTo(GONE);
    assertThat(await(create(soft)).value()).isEqualTo(MILK);

    assertThat(server.lines()).first().isEqualTo("PATCH /todos/a {'gone':true}");
    assertThat(server.lines())
        .last()
        .isEqualTo("PATCH /todos/a {'id':'a','title':'milk','done':false,'gone':false}");
    assertThat(server.headers("If-Match")).last().isEqualTo("\"2\"");
    assertThat(server.headers("Idempotency-Key").subList(2, 5)).doesNotHaveDuplicates();
  }

  private static CompletableFuture<Row<String, Todo>> create(HttpCollection<String, Todo> remote) {
    return remote.create("a", fresh(remote, MILK));
  }
}
