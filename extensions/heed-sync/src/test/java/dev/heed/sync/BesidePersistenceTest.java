package dev.heed.sync;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.heed.Heed;
import dev.heed.persist.FileStorage;
import dev.heed.persist.Persistence;
import dev.heed.persist.PersistenceException;
import dev.heed.persist.Storage;
import dev.heed.sync.kit.Bench;
import dev.heed.sync.kit.ObservableProfile;
import dev.heed.sync.kit.ObservableTodo;
import dev.heed.sync.kit.Profile;
import dev.heed.sync.kit.Server;
import dev.heed.sync.kit.Todo;
import dev.heed.tools.Undo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.node.ObjectNode;

class BesidePersistenceTest extends Bench {
  @TempDir Path directory;

  @Test
  void rowsThatPersistenceStored_joinTheServers() {
    persistRows(storage(), MILK);
    serve(EGGS);
    open();

    assertSettledOn(MILK, EGGS);
    assertThat(writes()).containsExactly("create 1");
  }

  @Test
  void adoptedRows_stayPendingOverARestart() {
    persistRows(storage(), MILK);
    offline = true;
    open();
    crash();
    offline = false;
    open();

    assertSettledOn(MILK);
  }

  @Test
  void adoptedRows_areMigrated_andTheirFileIsBackedUp() throws IOException {
    Storage files = FileStorage.open(directory);
    persistRows(files, MILK);
    String before = Files.readString(directory.resolve("todos.json"));
    var ticking =
        persist()
            .migration(
                1,
                rows -> {
                  rows.forEach(row -> ((ObjectNode) row).put("done", true));
                  return rows;
                });
    todos = Heed.list(List.of(), ObservableTodo.TYPE);
    var options = this.<Todo>options().persist(ticking);
    sync = running(Sync.open(todos, server.collection(this), files, "todos", options));

    assertSettledOn(new Todo(1, "milk", true));
    try (var all = Files.walk(directory)) {
      assertThat(all.filter(file -> file.toString().contains("unsynced")))
          .anySatisfy(file -> assertThat(file).hasContent(before));
    }
  }

  @Test
  void documentThatPersistenceStored_isMergedAsAnEditOfTheInitialState() {
    var before = ObservableTodo.of(MILK);
    try (var saved = Persistence.open(before, storage(), "todo", persist())) {
      before.done().set(true);
      saved.flush();
    }
    server.put(Server.DOCUMENT, new Todo(1, "oat milk", false));
    running(
        Sync.open(ObservableTodo.of(MILK), server.document(this), storage(), "todo", options()));

    assertThat(server.rows()).containsExactly(new Todo(1, "oat milk", true));
  }

  @Test
  void persistence_refusesWhatASyncStored() {
    var todo = ObservableTodo.of(MILK);
    running(Sync.open(todo, server.document(this), storage(), "todo", options())).close();

    assertThatThrownBy(
            () -> Persistence.open(todo, storage(), "todo", persist().setAsideUnreadable()))
        .isExactlyInstanceOf(PersistenceException.class)
        .hasMessageEndingWith("a sync has stored it. Use Sync.open, or another name.");
  }

  @Test
  void loadOfAParent_isNotSentAsEdits() {
    Storage files = FileStorage.open(directory);
    var old = ObservableProfile.of(Profile.BLANK);
    try (var saved = Persistence.open(old, files, "profile", persist())) {
      old.name().set("ann");
      old.todos().add(EGGS);
      saved.flush();
    }
    serve(MILK);
    var profile = ObservableProfile.of(Profile.BLANK);
    todos = profile.todos();
    sync = running(Sync.open(todos, server.collection(this), storage(), "todos", options()));
    Persistence.open(profile, files, "profile", persist()).close();
    run();

    assertSettledOn(MILK);
    assertThat(profile.name().get()).isEqualTo("ann");
    assertThat(reports).hasSize(2).allMatch(it -> it.message().startsWith("Persistence loaded it"));
  }

  @Test
  void loadByPersistence_cannotBeUndoneEither() {
    persistRows(storage(), MILK);
    var list = Heed.list(List.of(), ObservableTodo.TYPE);
    var undo = Undo.of(list);
    Persistence.open(list, new TypeReference<List<Todo>>() {}, storage(), "todos", persist())
        .close();

    assertThat(undo.undo()).isFalse();
    assertThat(list.get()).containsExactly(MILK);
  }

  private void persistRows(Storage storage, Todo... rows) {
    var list = Heed.list(List.of(rows), ObservableTodo.TYPE);
    var type = new TypeReference<List<Todo>>() {};
    try (var saved = Persistence.open(list, type, storage, "todos", persist())) {
      saved.flush();
    }
  }
}
