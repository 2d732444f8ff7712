package dev.heed.samples.todo;

import dev.heed.Heed;
import dev.heed.Observable;
import dev.heed.ObservableKeyedArray;
import dev.heed.ReadonlyObservable;
import dev.heed.Scope;
import dev.heed.persist.FileStorage;
import dev.heed.persist.Persistence;
import dev.heed.persist.Storage;
import dev.heed.sqlite.SqliteStorage;
import dev.heed.sync.CollectionSync;
import dev.heed.sync.Report;
import dev.heed.sync.Sync;
import dev.heed.sync.SyncOptions;
import dev.heed.sync.http.HttpCollection;
import dev.heed.sync.http.HttpOptions;
import dev.heed.tools.Undo;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.type.TypeReference;

/** The state of the application, kept in a directory and, given a server, in step with that. */
final class Notebook implements AutoCloseable {
  private static final Duration POLL = Duration.ofSeconds(5);

  final ObservableKeyedArray<UUID, Todo, ObservableTodo> todos =
      Heed.list(List.of(), ObservableTodo.TYPE);
  final ObservableSettings settings = ObservableSettings.of(Settings.INITIAL);
  final ReadonlyObservable<Counts> counts = todos.select(Counts::of);

  /** What the user should know of an edit that did not go through as it was; else empty. */
  final Observable<String> notice = Heed.observable("");

  final Undo<List<Todo>> undo;

  /** Null without a server. */
  final @Nullable CollectionSync<UUID> sync;

  /** Why the last save, or the last call of the server, failed. */
  final Supplier<@Nullable Throwable> error;

  private final Scope scope = Scope.create();

  record Counts(int open, int done, int examples) {
    static Counts of(List<Todo> todos) {
      int done = 0;
      int examples = 0;
      for (Todo todo : todos) {
        done += todo.done() ? 1 : 0;
        examples += Examples.includes(todo) ? 1 : 0;
      }
      return new Counts(todos.size() - done, done, examples);
    }
  }

  /** A {@code server} is remembered, so null means the last one given, if any. */
  Notebook(Path directory, @Nullable String server) {
    try {
      Persistence saved =
          scope.own(Persistence.open(settings, FileStorage.open(directory), "settings"));
      String known = settings.server().peek();
      if (server != null && !server.equals(known)) {
        settings.assign(next -> next.server(server).formerServer(known));
        // Once a sync has taken the list over, only a sync can open it.
        saved.flush();
      }
      Storage storage = SqliteStorage.open(directory.resolve("todos.db"));
      String url = settings.server().peek();
      if (url == null) {
        var type = new TypeReference<List<Todo>>() {};
        Persistence list = scope.own(Persistence.open(todos, type, storage, "todos"));
        sync = null;
        error = () -> list.status().get().error();
      } else {
        CollectionSync<UUID> list =
            scope.own(Sync.open(todos, remote(url), storage, "todos", syncOptions()));
        sync = list;
        error = () -> list.status().get().error();
      }
      undo = scope.call(() -> Undo.of(todos));
    } catch (RuntimeException failure) {
      scope.close();
      throw failure;
    }
  }

  /** Loads the example rows or, if any are there, takes them out. */
  void toggleExamples() {
    if (!todos.removeIf(Examples::includes)) {
      todos.addAll(Examples.all());
    }
  }

  /** Moves a row to where another is now. Either may have just been removed. */
  void move(UUID id, UUID target) {
    Heed.batch(
        () -> {
          List<UUID> ids = todos.peek().stream().map(Todo::id).toList();
          if (todos.containsKey(id) && todos.containsKey(target)) {
            todos.move(ids.indexOf(id), ids.indexOf(target));
          }
        });
  }

  @Override
  public void close() {
    scope.close();
  }

  private SyncOptions<Todo, Todo> syncOptions() {
    var options = SyncOptions.<Todo>defaults().poll(POLL).backoff(Duration.ofSeconds(1), POLL);
    options = options.onReport(report -> notice.set(describe(report)));
    String former = settings.formerServer().peek();
    return former == null ? options : options.movedFrom(remote(former));
  }

  private static HttpCollection<UUID, Todo> remote(String url) {
    return HttpCollection.of(() -> url, UUID.class, Todo.class, HttpOptions.defaults());
  }

  private static String describe(Report<Todo> report) {
    Todo todo = report.local() != null ? report.local() : report.remote();
    String name = todo == null ? "A to-do" : "“" + todo.title() + "”";
    return switch (report.kind()) {
      case CONFLICT -> name + " was also changed elsewhere. Your change was kept.";
      case REFUSED -> name + " was refused by the server. Edit it to send it again.";
      case FAILED, UNKNOWN_OUTCOME -> name + " could not be sent. It is kept on this computer.";
    };
  }
}
