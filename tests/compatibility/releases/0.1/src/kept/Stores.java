package kept;

import dev.heed.Heed;
import dev.heed.ObservableKeyedArray;
import dev.heed.persist.FileStorage;
import dev.heed.persist.PersistOptions;
import dev.heed.persist.Persistence;
import dev.heed.persist.PreferencesStorage;
import dev.heed.persist.Storage;
import dev.heed.persist.Transform;
import dev.heed.sqlite.SqliteStorage;
import dev.heed.sync.Sync;
import dev.heed.sync.SyncOptions;
import dev.heed.sync.remote.LambdaCollection;
import dev.heed.sync.remote.RemoteException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.prefs.Preferences;
import javax.crypto.spec.SecretKeySpec;
import kept.Models.App;
import kept.Models.Leaves;
import kept.Models.Theme;
import kept.Models.Todo;

/** Stores data in each format, and opens it again. */
final class Stores {
  private static final PersistOptions PLAIN = PersistOptions.defaults().migration(1, tree -> tree);
  private static final PersistOptions SECRET =
      PLAIN.transform(Transform.aesGcm(new SecretKeySpec(new byte[32], "AES")));
  private static final Todo MILK = new Todo(1, "milk", false);

  private Stores() {}

  static void write(Path folder) throws Exception {
    for (Storage storage : storages(folder)) {
      save(storage, "app", PLAIN);
      save(storage, "secret", SECRET);
      leavePending(storage);
    }
    save(PreferencesStorage.open(node()), "app", PLAIN);
    try (var out = Files.newOutputStream(folder.resolve("preferences.xml"))) {
      node().exportSubtree(out);
    }
    node().removeNode();
  }

  static void read(Path folder, Consumer<Object> out) throws Exception {
    for (Storage storage : storages(folder)) {
      out.accept(load(storage, "app", PLAIN));
      out.accept(load(storage, "secret", SECRET));
      sendPending(storage, out);
    }
    try (var in = Files.newInputStream(folder.resolve("preferences.xml"))) {
      Preferences.importPreferences(in);
    }
    out.accept(load(PreferencesStorage.open(node()), "app", PLAIN));
    node().removeNode();
  }

  private static List<Storage> storages(Path folder) {
    return List.of(
        FileStorage.open(folder.resolve("files")), SqliteStorage.open(folder.resolve("sqlite.db")));
  }

  private static Preferences node() {
    return Preferences.userRoot().node("heed-kept");
  }

  private static void save(Storage storage, String name, PersistOptions options) {
    Persistence.open(ObservableApp.of(Program.APP), storage, name, options).close();
  }

  /** Starts from a state that differs in every part, so that no default can stand in. */
  private static String load(Storage storage, String name, PersistOptions options) {
    Leaves same = Program.APP.leaves();
    Leaves other =
        new Leaves(
            new UUID(0, 0),
            same.at().plusSeconds(1),
            same.day().plusDays(1),
            same.price().negate(),
            'x',
            0,
            0);
    var app =
        ObservableApp.of(
            new App(
                Theme.LIGHT, 0, List.of(), List.of(), Map.of(), Set.of(), Optional.empty(), "", other));
    Persistence.open(app, storage, name, options).close();
    return app.get().equals(Program.APP) ? name + " is whole" : name + " is " + app.get();
  }

  /** Leaves an edit of ann's put aside, and of bob's one in doubt and one that has not left. */
  private static void leavePending(Storage storage) {
    var user = Heed.observable("ann");
    var todos = todos();
    var remote =
        remote(user)
            .onUpdate(
                (id, write) -> {
                  throw RemoteException.unknown("timed out", null);
                });
    try (var sync = Sync.open(todos, remote, storage, "todos", options().maxAttempts(1))) {
      sync.sync().join();
      todos.byKey(1L).title().set("ann's milk");
      user.set("bob");
      sync.sync().join();
      todos.byKey(1L).done().set(true);
      sync.sync().handle((done, failure) -> done).join();
      todos.add(new Todo(2, "bob's eggs", false));
    }
  }

  private static void sendPending(Storage storage, Consumer<Object> out) {
    var user = Heed.observable("bob");
    var todos = todos();
    LambdaCollection.Save<Long, Todo> log =
        (id, write) -> {
          String key = write.resent() ? " again as " + write.idempotencyKey() : "";
          out.accept(write.target() + " sends " + write.changes() + " on " + write.version() + key);
          return write.value();
        };
    var remote = remote(user).onUpdate(log).onCreate(log);
    try (var sync = Sync.open(todos, remote, storage, "todos", options())) {
      out.accept(todos.get() + " with " + sync.pendingKeys() + " pending");
      sync.sync().join();
      user.set("ann");
      sync.sync().join();
    }
  }

  private static LambdaCollection<Long, Todo> remote(Supplier<String> user) {
    return LambdaCollection.keyedBy(Todo::id)
        .target(user)
        .version(todo -> "v" + todo.title().length())
        .onList(query -> List.of(MILK));
  }

  private static SyncOptions<Todo, Todo> options() {
    return SyncOptions.<Todo>defaults().manual().random(new Random(1));
  }

  private static ObservableKeyedArray<Long, Todo, ObservableTodo> todos() {
    return Heed.list(List.of(), ObservableTodo.TYPE);
  }
}
