package dev.heed.sync.http;

import static dev.heed.sync.http.Calls.DARK;
import static dev.heed.sync.http.Calls.DARK_JSON;
import static dev.heed.sync.http.Calls.MILK;
import static dev.heed.sync.http.Calls.MILK_JSON;
import static dev.heed.sync.http.Calls.PLAIN;
import static dev.heed.sync.http.Calls.again;
import static dev.heed.sync.http.Calls.await;
import static dev.heed.sync.http.Calls.edit;
import static dev.heed.sync.http.Calls.failure;
import static dev.heed.sync.http.Calls.fresh;
import static dev.heed.sync.http.Calls.json;
import static dev.heed.sync.http.Calls.list;
import static dev.heed.sync.http.Calls.load;
import static dev.heed.sync.http.Calls.pages;
import static dev.heed.sync.remote.RemoteException.Kind.CONFLICT;
import static dev.heed.sync.remote.RemoteException.Kind.GONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.ObservableKeyedArray;
import dev.heed.persist.MemoryStorage;
import dev.heed.sync.Sync;
import dev.heed.sync.SyncOptions;
import dev.heed.sync.remote.Read;
import dev.heed.sync.remote.RemoteException;
import dev.heed.sync.remote.Row;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.json.JsonMapper;

/** Against the real json-server, which {@code npm ci} in src/interop installs. */
class JsonServerIT {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  private static Process process;
  private static String root;

  @BeforeAll
  static void start(@TempDir Path directory) throws Exception {
    Path program = Path.of("src/interop/node_modules/json-server/lib/cli/bin.js").toAbsolutePath();
    assertThat(program).as("Run npm ci in extensions/heed-sync/src/interop first").exists();
    List<String> many =
        IntStream.range(10, 35).mapToObj(i -> "{'id':" + i + ",'title':'t'}").toList();
    Files.writeString(
        directory.resolve("db.json"),
        json(
            "{'facts':[],'shared':[],'ids':[],'resent':[],'soft':[],'tickets':[],'many':%s,'settings':%s}"
                .formatted(many, DARK_JSON)));
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    root = "http://127.0.0.1:" + port;
    process =
        new ProcessBuilder(
                "node",
                program.toString(),
                "--host=127.0.0.1",
                "--port=" + port,
                "--quiet",
                "db.json")
            .directory(directory.toFile())
            .redirectErrorStream(true)
            .redirectOutput(Path.of("target/json-server.log").toFile())
            .start();
    // The engine's own retries wait for the port to open.
    try (Sync sync = open(ObservableSettings.of(DARK))) {
      await(sync.sync());
    }
  }

  @AfterAll
  static void stop() throws InterruptedException {
    if (process != null) {
      process.destroy();
      process.waitFor();
    }
  }

  @Test
  void jsonServer_behavesAsTheManualSays() throws Exception {
    assertThat(send("POST", "/facts", MILK_JSON).statusCode()).isEqualTo(201);

    assertThat(send("POST", "/facts", MILK_JSON).statusCode()).isEqualTo(500);
    assertThat(send("PUT", "/facts/none", MILK_JSON).statusCode()).isEqualTo(404);
    assertThat(send("PATCH", "/facts/a", "{}", "If-Match", "\"no\"").statusCode()).isEqualTo(200);
    var remote = collection("/facts");
    assertThat(await(remote.update("a", edit(remote, MILK, null, "{}"))).version())
        .startsWith("W/");
    assertThat(failure(remote.update("none", edit(remote, MILK, null, "{}"))).kind())
        .isEqualTo(GONE);
  }

  @Test
  void twoClients_keepEachOthersFields_andDeletions() {
    var mine = Heed.list(List.<Todo>of(), ObservableTodo.TYPE);
    var yours = Heed.list(List.<Todo>of(), ObservableTodo.TYPE);
    try (Sync me = open(mine, collection("/shared"));
        Sync you = open(yours, collection("/shared"))) {
      mine.add(MILK);
      mine.add(new Todo("b", "tea", false));
      syncInTurn(me, you);

      mine.byKey("a").title().set("oat");
      yours.byKey("a").done().set(true);
      yours.removeKey("b");
      syncInTurn(me, you, me);

      assertThat(mine.get()).containsExactly(new Todo("a", "oat", true)).isEqualTo(yours.get());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a b", "a/b", "a+b", "50%", "a?b#c", "é😀", "../settings"})
  void anyId_reachesItsOwnRow(String id) {
    var remote = collection("/ids");
    Todo row = new Todo(id, "x", false);

    await(remote.create(id, fresh(remote, row)));
    assertThat(await(remote.update(id, edit(remote, row, null, "{'done':true}"))).value())
        .isEqualTo(new Todo(id, "x", true));
    await(remote.delete(id, edit(remote, row, null, "{}")));

    assertThat(await(list(remote)).rows()).isEmpty();
  }

  @Test
  void resentCreate_findsItsOwnRow() {
    var remote = collection("/resent");
    await(remote.create("a", fresh(remote, MILK)));

    RemoteException failure = failure(remote.create("a", again(fresh(remote, MILK))));

    assertThat(failure.kind()).isEqualTo(CONFLICT);
    assertThat(failure.current().value()).isEqualTo(MILK);
    assertThat(await(list(remote)).rows()).hasSize(1);
  }

  @Test
  void serverKey_isUsedForLaterEdits() throws Exception {
    var tickets = Heed.list(List.<Ticket>of(), ObservableTicket.TYPE);
    try (Sync sync = open(tickets, tickets("/tickets").serverKeys())) {
      tickets.add(new Ticket(-1, "leak"));
      ObservableTicket held = tickets.byKey(-1L);
      await(sync.sync());
      held.title().set("flood");
      await(sync.sync());

      assertThat(tickets.size()).isEqualTo(1);
      assertThat(get("/tickets")).isEqualTo("[{'title':'flood','id':1}]");
    }
  }

  @Test
  void softlyDeletedRow_staysOnTheServer_andCanReturn() throws Exception {
    var todos = Heed.list(List.<Todo>of(), ObservableTodo.TYPE);
    try (Sync sync = open(todos, collection("/soft").softDelete("gone"))) {
      todos.add(MILK);
      await(sync.sync());
      todos.clear();
      syncInTurn(sync, sync);
      assertThat(todos.get()).isEmpty();
      assertThat(get("/soft")).contains("'gone':true");

      todos.add(new Todo("a", "oat", false));
      await(sync.sync());

      assertThat(get("/soft")).isEqualTo("[{'id':'a','title':'oat','done':false,'gone':false}]");
    }
  }

  @Test
  void pages_byLinkAndByKey_holdEveryRow() {
    for (var remote :
        List.of(
            tickets("/many?_page=1&_limit=10"),
            tickets("/many?_sort=id&_limit=10").pageByKey("id_gte"))) {
      var pages = pages(remote, null);

      assertThat(pages).hasSizeGreaterThan(2);
      assertThat(pages.stream().flatMap(page -> page.rows().stream()).map(Row::key).distinct())
          .hasSize(25);
    }
  }

  @Test
  void document_isPatched_andNotLoadedAgainWhileUnchanged() {
    var mine = ObservableSettings.of(DARK);
    var yours = ObservableSettings.of(DARK);
    try (Sync me = open(mine);
        Sync you = open(yours)) {
      syncInTurn(me, you);
      mine.theme().set("blue");
      yours.fontSize().set(20);
      syncInTurn(me, you, me);

      assertThat(mine.get()).isEqualTo(new Settings("blue", 20)).isEqualTo(yours.get());
    }
    var remote = document();
    String tag = await(load(remote)).version();
    assertThat(await(remote.load(new Read(remote.target(), tag, null))).changed()).isFalse();
  }

  private static void syncInTurn(Sync... syncs) {
    for (Sync sync : syncs) {
      await(sync.sync());
    }
  }

  private static HttpDocument<Settings> document() {
    return HttpDocument.json(() -> root + "/settings", Settings.class, PLAIN)
        .saveWith(WriteMethod.PATCH);
  }

  private static HttpCollection<String, Todo> collection(String path) {
    return HttpCollection.of(() -> root + path, String.class, Todo.class, PLAIN);
  }

  private static HttpCollection<Long, Ticket> tickets(String path) {
    return HttpCollection.of(() -> root + path, Long.class, Ticket.class, PLAIN);
  }

  private static Sync open(ObservableSettings settings) {
    return Sync.open(settings, document(), MemoryStorage.create(), "s", manual());
  }

  private static <K, T> Sync open(ObservableKeyedArray<K, T, ?> rows, HttpCollection<K, T> remote) {
    return Sync.open(rows, remote, MemoryStorage.create(), "rows", manual());
  }

  private static <T> SyncOptions<T, T> manual() {
    return SyncOptions.<T>defaults()
        .manual()
        .backoff(Duration.ofMillis(50), Duration.ofMillis(200));
  }

  private static String get(String path) throws Exception {
    return JsonMapper.shared().readTree(send("GET", path, "").body()).toString().replace('"', '\'');
  }

  private static HttpResponse<String> send(
      String method, String path, String body, String... headers) throws Exception {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(URI.create(root + path))
            .method(method, HttpRequest.BodyPublishers.ofString(json(body)))
            .header("Content-Type", "application/json");
    if (headers.length > 0) {
      request.headers(headers);
    }
    return CLIENT.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }
}
