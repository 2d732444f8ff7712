package dev.heed.sync;

import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.persist.MemoryStorage;
import dev.heed.sync.kit.Bench;
import dev.heed.sync.kit.ObservableTodo;
import dev.heed.sync.kit.Todo;
import dev.heed.sync.remote.LambdaCollection;
import dev.heed.sync.remote.LambdaDocument;
import dev.heed.sync.remote.Page;
import dev.heed.sync.remote.Remote;
import dev.heed.sync.remote.RemoteCollection;
import dev.heed.sync.remote.RemoteException;
import dev.heed.sync.remote.Row;
import java.io.IOException;
import java.net.ConnectException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LambdasTest extends Bench {
  private final Map<Long, Todo> table = new ConcurrentHashMap<>();
  private final LambdaCollection<Long, Todo> api =
      LambdaCollection.keyedBy(Todo::id)
          .onList(query -> List.copyOf(table.values()))
          .onCreate((id, write) -> store(write.value()))
          .onUpdate((id, write) -> store(write.value()));

  @Test
  void writeWithoutALambda_isRefused() {
    open(api);
    todos.add(MILK);
    run();
    todos.clear();
    run();

    assertThat(todos.get()).containsExactly(MILK).containsExactlyElementsOf(table.values());
    assertThat(reports).extracting("message").containsExactly("This remote cannot delete.");
  }

  @Test
  void removedRow_goesToTheDeleteLambda() {
    List<Todo> deleted = new ArrayList<>();
    open(api.onDelete((id, write) -> deleted.add(table.remove(id))));
    todos.add(MILK);
    run();
    todos.clear();
    run();

    assertThat(deleted).containsExactly(MILK);
    assertThat(todos.get()).isEmpty();
    assertThat(status().pending()).isZero();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void failureToConnect_isSafeToRetry_andAnyOtherIsInDoubt(boolean connected) {
    LambdaCollection.Save<Long, Todo> failing =
        (id, write) -> {
          throw new IOException(connected ? new IOException("reset") : new ConnectException());
        };
    open(api.serverKeys().onCreate(failing));
    todos.add(MILK);
    waitLong();

    assertThat(sync.isPending(1L)).isTrue();
    assertThat(sync.isHeld(1L)).isEqualTo(connected);
  }

  @Test
  void createInDoubt_isResentUnderOneKey_ifTheServerHonoursKeys() {
    List<String> keys = new ArrayList<>();
    LambdaCollection.Save<Long, Todo> losesAnAnswer =
        (id, write) -> {
          keys.add(write.idempotencyKey());
          if (keys.size() == 1) {
            throw new IOException("reset");
          }
          return store(write.value());
        };
    open(api.serverKeys().idempotencyKeys().onCreate(losesAnAnswer));
    todos.add(MILK);
    waitLong();

    assertThat(keys).containsExactly(keys.get(0), keys.get(0));
    assertThat(status().pending()).isZero();
  }

  @Test
  void failures_areClassifiedByTheGivenFunction() {
    LambdaCollection.Save<Long, Todo> failing =
        (id, write) -> {
          throw new IOException("too long");
        };
    open(api.onCreate(failing).failures(e -> RemoteException.refused(e.getMessage(), e)));
    todos.add(MILK);
    run();

    assertThat(todos.get()).isEmpty();
    assertThat(reports).extracting("message").containsExactly("too long");
  }

  @Test
  void subscription_bringsChanges_andFollowsTheTarget() {
    var user = Heed.observable("ann");
    Map<String, Remote.Watcher> watchers = new HashMap<>();
    open(
        api.target(user)
            .onSubscribe(
                (target, watcher) -> {
                  watchers.put(target, watcher);
                  return () -> watchers.remove(target);
                }));
    store(MILK);
    watchers.get("ann").changed();
    run();
    assertThat(todos.get()).containsExactly(MILK);
    user.set("bob");
    run();

    assertThat(watchers).containsOnlyKeys("bob");
  }

  @Test
  void status_printsAllThatItSays() {
    open(api);

    assertThat(status().toString())
        .startsWith("SyncStatus[loadedLocally=true, loadedRemotely=true, syncing=false, pending=0");
  }

  @Test
  void remoteThatBreaksItsContract_wipesNothing() {
    AtomicReference<Page<Long, Todo>> page =
        new AtomicReference<>(Page.all(List.of(new Row<>(1L, MILK, null))));
    open(api.onPage(query -> page.get()));
    Map<Page<Long, Todo>, String> faults =
        Map.of(
            Page.<Long, Todo>changes(List.of(), List.of(1L)), "had no cursor",
            Page.<Long, Todo>all(List.of()).withNext("again"), "one page twice");
    faults.forEach(
        (answer, message) -> {
          page.set(answer);
          var round = sync.sync();
          run();
          assertThat(round).isCompletedExceptionally();
          assertThat(status().error()).hasMessageContaining(message);
          assertThat(todos.get()).containsExactly(MILK);
        });
  }

  @Test
  void document_handsBackItsVersion() {
    List<String> versions = new ArrayList<>();
    var remote =
        LambdaDocument.<Todo>create()
            .version(Todo::title)
            .onLoad(query -> MILK)
            .onSave(
                write -> {
                  versions.add(write.version());
                  return null;
                });
    var todo = ObservableTodo.of(new Todo(1, "", false));
    running(Sync.open(todo, remote, storage(), "todo", options()));
    todo.done().set(true);
    run();

    assertThat(versions).containsExactly("milk");
    assertThat(todo.get()).isEqualTo(new Todo(1, "milk", true));
  }

  @Test
  void editsFromManyThreads_allArrive_withTheDefaultScheduler() throws Exception {
    todos = Heed.list(List.of(), ObservableTodo.TYPE);
    try (var real = Sync.open(todos, api, MemoryStorage.create(), "todos")) {
      List<Thread> writers = new ArrayList<>();
      for (long id = 0; id < 4; id++) {
        todos.add(new Todo(id, "", false));
        var title = todos.byKey(id).title();
        writers.add(
            new Thread(() -> IntStream.range(0, 300).forEach(i -> title.update(old -> old + "x"))));
      }
      writers.forEach(Thread::start);
      for (Thread writer : writers) {
        writer.join();
      }
      real.sync().get(60, TimeUnit.SECONDS);
    }

    assertThat(table.values()).containsExactlyInAnyOrderElementsOf(todos.get());
    assertThat(todos.get()).hasSize(4).allMatch(todo -> todo.title().length() == 300);
  }

  private Todo store(Todo row) {
    table.put(row.id(), row);
    return row;
  }

  private void open(RemoteCollection<Long, Todo> remote) {
    todos = Heed.list(List.of(), ObservableTodo.TYPE);
    sync = running(Sync.open(todos, remote, storage(), "todos", options()));
  }
}
