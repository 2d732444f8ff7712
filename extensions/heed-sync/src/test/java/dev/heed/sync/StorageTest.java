package dev.heed.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.persist.FileStorage;
import dev.heed.persist.PersistenceException;
import dev.heed.sync.kit.Bench;
import dev.heed.sync.kit.ObservableTodo;
import dev.heed.sync.kit.Todo;
import dev.heed.sync.remote.RemoteException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class StorageTest extends Bench {
  @TempDir Path directory;

  @Test
  void migration_reachesTheBaseAndTheFrozenRequestToo() {
    serve(MILK);
    open();
    failures.add(RemoteException.unknown("timed out", null));
    todos.byKey(1L).done().set(true);
    run();
    crash();
    serve(new Todo(1, "MILK", false));
    UnaryOperator<JsonNode> shout =
        rows -> {
          rows.forEach(row -> ((ObjectNode) row).put("title", "MILK"));
          return rows;
        };
    open(this.<Todo>options().persist(persist().migration(1, shout)));

    assertSettledOn(new Todo(1, "MILK", true));
    assertThat(server.writes.get(1).value().title()).isEqualTo("MILK");
    assertThat(server.writes.get(1).previous().title()).isEqualTo("MILK");
  }

  @Test
  void migration_reachesEditsThatArePutAside() {
    var user = Heed.observable("ann");
    server.target = user;
    open();
    offline = true;
    todos.add(EGGS);
    run();
    user.set("bob");
    run();
    crash();
    UnaryOperator<JsonNode> tick =
        rows -> {
          rows.forEach(row -> ((ObjectNode) row).put("done", true));
          return rows;
        };
    offline = false;
    open(this.<Todo>options().persist(persist().migration(1, tick)));
    assertSettledOn();
    user.set("ann");
    run();

    assertSettledOn(new Todo(2, "eggs", true));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void bookOfANewerHeed_isRefused_andLeftUntouched(boolean migrating) throws IOException {
    serve(MILK);
    openFile().close();
    Path file = directory.resolve("todos.json");
    String newer = Files.readString(file).replaceFirst("(\"format\" ?: ?)1", "$12");
    Files.writeString(file, newer);
    var options =
        this.<Todo>options().persist(migrating ? persist().migration(1, rows -> rows) : persist());
    todos = Heed.list(List.of(), ObservableTodo.TYPE);

    assertThatThrownBy(
            () ->
                Sync.open(
                    todos, server.collection(this), FileStorage.open(directory), "todos", options))
        .isInstanceOf(PersistenceException.class)
        .hasMessageContaining("a newer Heed");
    assertThat(file).hasContent(newer);
    assertThat(todos.get()).isEmpty();
  }

  @Test
  void file_holdsTheStateAndItsPendingEdits_butNotTheTarget() throws IOException {
    server.target = () -> "https://example.test/ann";
    offline = true;
    try (var first = openFile()) {
      todos.addAll(List.of(MILK, EGGS));
      todos.move(0, 1);
      assertThat(first.status().get().pending()).isEqualTo(2);
    }
    assertThat(Files.readString(directory.resolve("todos.json")))
        .contains("milk")
        .doesNotContain("ann");

    sync = openFile();
    assertThat(todos.get()).containsExactly(EGGS, MILK);
    offline = false;
    waitLong();
    assertSettledOn(MILK, EGGS);
  }

  @Test
  void map_isSyncedByEntry_givenItsType() {
    var byId = Heed.map(Map.<Long, Todo>of(), ObservableTodo.TYPE);
    assertThatThrownBy(() -> Sync.open(byId, server.collection(this), storage(), "todos"))
        .hasMessageContaining("SyncOptions.type");
    serve(MILK);
    var options = this.<Todo>options().type(new TypeReference<Map<Long, Todo>>() {});
    running(Sync.open(byId, server.collection(this), storage(), "todos", options));
    byId.put(2L, EGGS);
    byId.at(1L).done().set(true);
    run();

    assertThat(writes()).containsExactly("create 2", "update 1 {done:true}");
  }

  @Test
  void stepThatThrows_isReported_andTheEditIsSentLater() {
    var broken = new AtomicBoolean();
    var failure = new IllegalStateException("no randomness");
    var random = new Random(1);
    RandomGenerator failsOnce =
        () -> {
          if (broken.getAndSet(false)) {
            throw failure;
          }
          return random.nextLong();
        };
    open(this.<Todo>options().random(failsOnce));
    broken.set(true);
    todos.add(MILK);
    run();
    assertThat(errors).containsExactly(failure);
    assertThat(status().error()).isSameAs(failure);
    errors.clear();
    waitLong();

    assertSettledOn(MILK);
    assertThat(writes()).containsExactly("create 1");
  }

  @Test
  void batchThatThrows_leavesNothingPending() {
    open();
    assertThatThrownBy(() -> Heed.batch(() -> List.of(MILK, MILK).forEach(todos::add)))
        .isInstanceOf(IllegalArgumentException.class);
    run();

    assertSettledOn();
  }

  private CollectionSync<Long> openFile() {
    todos = Heed.list(List.of(), ObservableTodo.TYPE);
    return running(
        Sync.open(todos, server.collection(this), FileStorage.open(directory), "todos", options()));
  }
}
