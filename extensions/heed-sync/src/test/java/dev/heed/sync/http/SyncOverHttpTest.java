package dev.heed.sync.http;

import static dev.heed.sync.http.Calls.DARK;
import static dev.heed.sync.http.Calls.DARK_JSON;
import static dev.heed.sync.http.Calls.MILK;
import static dev.heed.sync.http.Calls.MILK_JSON;
import static dev.heed.sync.http.Calls.PLAIN;
import static dev.heed.sync.http.Calls.await;
import static dev.heed.sync.http.Calls.settings;
import static dev.heed.sync.http.Calls.todos;
import static dev.heed.sync.http.Loopback.hangUp;
import static dev.heed.sync.http.Loopback.reply;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableKeyedArray;
import dev.heed.persist.FileStorage;
import dev.heed.persist.MemoryStorage;
import dev.heed.persist.Storage;
import dev.heed.sync.Report;
import dev.heed.sync.Sync;
import dev.heed.sync.SyncOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.type.TypeReference;

/** The engine and the remotes together. */
class SyncOverHttpTest {
  private static final Settings INITIAL = new Settings("light", 12);

  @RegisterExtension final Loopback server = new Loopback();
  private final Storage storage = MemoryStorage.create();
  private final ObservableSettings settings = ObservableSettings.of(INITIAL);
  private final ObservableKeyedArray<String, Todo, ObservableTodo> todos =
      Heed.list(List.of(), ObservableTodo.TYPE);
  private final List<Report<?>> reports = new CopyOnWriteArrayList<>();

  @Test
  void staleEtag_isMergedByField_andSavedAgain() {
    server.then(200, DARK_JSON, "ETag", "\"1\"");
    try (Sync sync = Sync.open(settings, settings(server, PLAIN), storage, "s", options())) {
      idle(sync);
      server.then(412, "").then(200, "{'theme':'blue','fontSize':14}", "ETag", "\"2\"");
      server.then(204, "", "ETag", "\"3\"");

      settings.fontSize().set(20);
      idle(sync);

      assertThat(settings.get()).isEqualTo(new Settings("blue", 20));
      assertThat(server.lines()).last().isEqualTo("PUT /settings {'theme':'blue','fontSize':20}");
      assertThat(server.headers("If-Match")).containsExactly(null, "\"1\"", null, "\"2\"");
      assertThat(reports).isEmpty();
    }
  }

  @Test
  void resentWriteThatFailsOnItsOwnFirstAttempt_isNoConflict() {
    server.serve("/todos", "[{'id':'a','title':'milk','done':false,'v':1}]");
    var remote = todos(server, PLAIN).versionField("v");
    try (Sync sync = Sync.open(todos, remote, storage, "t", options())) {
      idle(sync);
      String applied = "{'id':'a','title':'oat','done':false,'v':2}";
      server.serve("/todos/a", applied);
      server.then(
          exchange -> {
            server.serve("/todos", "[" + applied + "]");
            hangUp().give(exchange);
          });
      server.then(412, "");

      todos.byKey("a").title().set("oat");
      idle(sync);

      assertThat(server.headers("If-Match")).filteredOn(tag -> tag != null).containsOnly("\"1\"");
      assertThat(todos.get()).containsExactly(new Todo("a", "oat", false));
      assertThat(reports).isEmpty();
    }
  }

  @Test
  void newUrl_loadsAgain_andALateAnswerForTheOldOneIsDropped() {
    Observable<String> name = Heed.observable("old");
    Loopback.Gate late = new Loopback.Gate();
    server.then(late.before(reply(200, "{'theme':'late','fontSize':1}"))).then(200, DARK_JSON);
    var remote =
        HttpDocument.json(() -> Urls.fill(server.url("/{}"), name.get()), Settings.class, PLAIN);
    try (Sync sync = Sync.open(settings, remote, storage, "s", options())) {
      late.awaitRequest();
      name.set("new one");
      late.open();
      idle(sync);

      assertThat(settings.get()).isEqualTo(DARK);
      assertThat(server.lines()).containsExactly("GET /old", "GET /new%20one");
    }
  }

  @Test
  void pendingEdit_waitsForItsOwnAccount_andNoTokenIsStored(@TempDir Path directory)
      throws IOException {
    Observable<String> user = Heed.observable("ann");
    var remote = todos(server, PLAIN.account(user).bearer(() -> "t0ken-of-" + user.get()));
    var manual = this.<Todo>options().manual();
    try (Sync sync = Sync.open(todos, remote, FileStorage.open(directory), "t", manual)) {
      todos.add(MILK);
      user.set("bob");
      server.serve("/todos", "[]");
      await(sync.sync());
      assertThat(todos.get()).isEmpty();
      sync.flush();
      assertThat(textOfFilesIn(directory)).contains("milk").doesNotContain("t0ken");

      user.set("ann");
      server.then(201, "");
      await(sync.sync());

      assertThat(server.asked)
          .filteredOn(request -> request.method().equals("POST"))
          .extracting(request -> request.header("Authorization"))
          .containsExactly("Bearer t0ken-of-ann");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {Loopback.PAGE, "[{'id':'a'", "{'error':'down'}", "[{'id':'b','done':true}]"})
  void unreadableAnswer_isAnErrorThatLeavesTheStateAlone(String body) {
    server.then(200, "[" + MILK_JSON + "]").otherwise(reply(200, body));
    var once = this.<Todo>options().maxAttempts(1);
    try (Sync sync = Sync.open(todos, todos(server, PLAIN), storage, "t", once)) {
      idle(sync);

      assertThatThrownBy(() -> await(sync.sync())).isInstanceOf(RuntimeException.class);
      assertThat(todos.get()).containsExactly(MILK);
      await(Heed.when(() -> sync.status().get().error() != null));
    }
  }

  @Test
  void refusedWrite_isRolledBackAndReported() {
    server.then(200, "[" + MILK_JSON + "]").then(422, "{'title':'is empty'}");
    CompletableFuture<Report<Todo>> report = new CompletableFuture<>();
    var options = this.<Todo>options().rollBackRefused().onReport(report::complete);
    try (Sync sync = Sync.open(todos, todos(server, PLAIN), storage, "t", options)) {
      idle(sync);

      todos.byKey("a").title().set("");

      assertThat(await(report).message()).contains("answered 422", "is empty");
      assertThat(todos.get()).containsExactly(MILK);
    }
  }

  @Test
  void unansweredCreate_isResentOnlyUnderAnIdempotencyKey() {
    for (HttpOptions http : List.of(PLAIN, PLAIN.idempotencyKeys())) {
      var tickets = Heed.list(List.<Ticket>of(), ObservableTicket.TYPE);
      var remote =
          HttpCollection.of(() -> server.url("/t"), Long.class, Ticket.class, http).serverKeys();
      CompletableFuture<Report<Ticket>> report = new CompletableFuture<>();
      var options = this.<Ticket>options().onReport(report::complete);
      server.asked.clear();
      server.serve("/t", "[]");
      server.then(hangUp()).otherwise(reply(201, "{'id':7}"));
      try (var sync = Sync.open(tickets, remote, MemoryStorage.create(), "t", options)) {
        idle(sync);
        tickets.add(new Ticket(-1, "leak"));

        if (remote.honoursIdempotencyKeys()) {
          idle(sync);
          var keys = server.headers("Idempotency-Key").stream().filter(key -> key != null).toList();
          assertThat(keys).hasSize(2).containsOnly(keys.get(0));
        } else {
          assertThat(await(report).kind()).isEqualTo(Report.Kind.UNKNOWN_OUTCOME);
          assertThat(server.lines()).containsOnlyOnce("POST /t {'title':'leak'}");
        }
      }
    }
  }

  @Test
  void textAndBytes_areSynced() {
    Observable<String> note = Heed.observable("");
    Observable<byte[]> image = Heed.observable(new byte[0]);
    var text = HttpDocument.text(() -> server.url("/note"), "text/plain", PLAIN);
    var bytes = HttpDocument.bytes(() -> server.url("/image"), "image/png", PLAIN);
    server.otherwise(reply(200, "hi"));
    var asText = this.<String>options().type(new TypeReference<String>() {});
    var asBytes = this.<byte[]>options().type(new TypeReference<byte[]>() {});
    try (Sync first = Sync.open(note, text, storage, "n", asText);
        Sync second = Sync.open(image, bytes, storage, "i", asBytes)) {
      idle(first);
      idle(second);
      assertThat(image.get()).containsExactly('h', 'i');

      note.update(old -> old + "!");
      image.set(new byte[] {'x'});
      idle(first);
      idle(second);

      assertThat(server.lines()).contains("PUT /note hi!", "PUT /image x").hasSize(4);
    }
  }

  private <T> SyncOptions<T, T> options() {
    return SyncOptions.<T>defaults()
        .backoff(Duration.ofMillis(1), Duration.ofMillis(5))
        .onReport(reports::add);
  }

  private static void idle(Sync sync) {
    await(
        Heed.when(
            sync.status(),
            status -> status.loadedRemotely() && !status.syncing() && status.pending() == 0));
  }

  private static String textOfFilesIn(Path directory) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        text.append(Files.readString(file, ISO_8859_1));
      }
    }
    return text.toString();
  }
}
