package dev.heed.supabase;

import dev.heed.Heed;
import dev.heed.ObservableKeyedArray;
import dev.heed.persist.MemoryStorage;
import dev.heed.sync.CollectionSync;
import dev.heed.sync.Report;
import dev.heed.sync.Sync;
import dev.heed.sync.SyncOptions;
import dev.heed.sync.remote.RemoteCollection;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;

/** One device with a list of to-dos, which syncs when it is told to and has done so once. */
final class Client implements AutoCloseable {
  final ObservableKeyedArray<UUID, Todo, ObservableTodo> todos =
      Heed.list(List.of(), ObservableTodo.TYPE);
  final List<Report<Todo>> reports = new CopyOnWriteArrayList<>();
  final CollectionSync<UUID> sync;

  Client(RemoteCollection<UUID, Todo> remote) {
    var options =
        SyncOptions.<Todo>defaults()
            .rollBackRefused()
            .manual()
            .maxAttempts(1)
            .onReport(reports::add);
    sync = Sync.open(todos, remote, MemoryStorage.create(), "todos", options);
    sync();
  }

  static SupabaseTable<UUID, Todo> table(Supabase server, String name) {
    return server
        .table(name, UUID.class, Todo.class)
        .serverColumns("counter", "created_at", "updated_at")
        .softDelete("deleted");
  }

  Client sync() {
    Calls.await(sync.sync());
    return this;
  }

  UUID add(String text) {
    UUID id = UUID.randomUUID();
    todos.add(Todo.of(id, text));
    return id;
  }

  ObservableTodo row(String text) {
    return todos.find(todo -> todo.text().equals(text)).orElseThrow();
  }

  List<String> texts() {
    return todos.get().stream().map(Todo::text).sorted().toList();
  }

  @Override
  public void close() {
    sync.close();
  }
}
