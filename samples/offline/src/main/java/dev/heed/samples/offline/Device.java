package dev.heed.samples.offline;

import dev.heed.Heed;
import dev.heed.ObservableKeyedArray;
import dev.heed.persist.FileStorage;
import dev.heed.sync.Sync;
import dev.heed.sync.http.HttpCollection;
import dev.heed.sync.http.HttpOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;

/** One run of the application: a list that is kept in a directory, and in step with a server. */
final class Device implements AutoCloseable {
  final ObservableKeyedArray<UUID, Todo, ObservableTodo> todos =
      Heed.list(List.of(), ObservableTodo.TYPE);
  final Sync sync;

  Device(Path directory, String url) {
    var remote = HttpCollection.of(() -> url, UUID.class, Todo.class, HttpOptions.defaults());
    sync = Sync.open(todos, remote, FileStorage.open(directory), "todos");
  }

  void show(String moment) {
    System.out.printf("%s: %s, %d pending%n", moment, todos.get(), sync.status().get().pending());
  }

  @Override
  public void close() {
    sync.close();
  }
}
