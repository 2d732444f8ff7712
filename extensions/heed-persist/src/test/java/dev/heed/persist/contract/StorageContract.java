package dev.heed.persist.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.heed.Heed;
import dev.heed.persist.PersistOptions;
import dev.heed.persist.Persistence;
import dev.heed.persist.PersistenceException;
import dev.heed.persist.Storage;
import dev.heed.persist.Transform;
import dev.heed.persist.UnreadableDataException;
import dev.heed.persist.spi.Store;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import javax.crypto.spec.SecretKeySpec;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.node.ObjectNode;

/** What every {@link Storage} must do, by itself and under a {@link Persistence}. */
public abstract class StorageContract {
  protected static final PersistOptions PLAIN = PersistOptions.defaults();
  private static final String WITH_UNKNOWN =
      """
      {"settings": {"fontSize": 9, "font": "mono"}, "extra": [1.50], "todos": [
        {"id": 1, "title": "a", "done": false, "due": "soon"},
        {"id": 2, "title": "b", "done": false, "due": "never"}]}""";

  /** Storage on the same data, as after a restart. It is empty when a test starts. */
  protected abstract Storage storage();

  /** The value in the backup that {@link Store#backUp} described as {@code where}. */
  protected byte[] backup(String where) throws Exception {
    try (Store store = storage().open(where)) {
      return store.read(1000).value();
    }
  }

  public static PersistenceException refusal(ThrowingCallable call) {
    Throwable thrown = catchThrowable(call);
    assertThat(thrown).isInstanceOf(PersistenceException.class);
    return (PersistenceException) thrown;
  }

  public static PersistOptions encrypted(int seed) {
    byte[] key = new byte[32];
    Arrays.fill(key, (byte) seed);
    return PLAIN.transform(Transform.aesGcm(new SecretKeySpec(key, "AES")));
  }

  /** One run of a program. Returns the state in which it ended. */
  protected final App run(PersistOptions options, Consumer<ObservableApp> edits) {
    ObservableApp app = App.fresh();
    Persistence saved = Persistence.open(app, storage(), "app", options);
    try (saved) {
      edits.accept(app);
    }
    return app.get();
  }

  protected final App restart(PersistOptions options) {
    return run(options, app -> {});
  }

  /** What is stored, as a migration sees it. */
  private String json(PersistOptions options) {
    List<String> seen = new ArrayList<>();
    restart(options.migration(1, tree -> seen.add(tree.toString()) ? tree : null));
    return seen.get(0);
  }

  private void put(int version, String json) {
    try (Store store = storage().open("app")) {
      store.write(version, json.getBytes(UTF_8));
    }
  }

  @Test
  void anyBytes_comeBackWithTheirVersion() {
    for (int size : new int[] {30_000, 0, 1, 9000}) {
      byte[] value = new byte[size];
      new Random(size).nextBytes(value);
      try (Store store = storage().open("a")) {
        store.write(size, value);
      }
      try (Store store = storage().open("a")) {
        assertThat(store.read(size).value()).isEqualTo(value);
        assertThat(store.read(size).version()).isEqualTo(size);
      }
    }
  }

  @Test
  void names_areApart_andClearDeletesOne() {
    try (Store a = storage().open("a");
        Store b = storage().open("b")) {
      a.write(0, new byte[] {1});
      assertThat(b.read(10)).isNull();
      b.write(0, new byte[] {2});
      a.clear();
      a.clear();

      assertThat(a.read(10)).isNull();
      assertThat(b.read(10).value()).containsExactly(2);
    }
  }

  @Test
  void openName_isRefusedUntilItIsClosed_andClosingTwiceFreesNobodyElse() {
    Store first = storage().open("a");
    assertThat(refusal(() -> storage().open("a"))).hasMessageContaining("in use");
    first.close();

    try (Store second = storage().open("a")) {
      first.close();
      refusal(() -> storage().open("a"));
      assertThat(second.read(10)).isNull();
    }
  }

  @Test
  void backups_outliveLaterBackupsAndClear() throws Exception {
    String first;
    String second;
    try (Store store = storage().open("a")) {
      store.write(0, new byte[] {1});
      first = store.backUp("v0");
      store.write(0, new byte[] {2});
      second = store.backUp("v0");
      store.clear();
    }
    assertThat(backup(first)).containsExactly(1);
    assertThat(backup(second)).containsExactly(2);
  }

  @Test
  void dataOverTheLimit_isRefusedAndNotSetAside() {
    App saved = run(PLAIN, app -> app.todos().byKey(1L).title().set("x".repeat(500)));

    assertThat(refusal(() -> restart(PLAIN.maxBytes(400).setAsideUnreadable())))
        .hasMessageContaining("Raise maxBytes");
    assertThat(restart(PLAIN)).isEqualTo(saved);
  }

  @Test
  void valueOverTheLimit_isNotSaved() {
    App saved = run(PLAIN, app -> app.settings().fontSize().set(16));

    assertThat(
            refusal(
                () ->
                    run(
                        PLAIN.scheduler(new ManualScheduler()).maxBytes(900),
                        app -> app.cart().put("x".repeat(900), 1))))
        .hasMessageContaining("Raise maxBytes");
    assertThat(restart(PLAIN)).isEqualTo(saved);
  }

  @Test
  void defaults_doNotOverwriteStoredData() {
    App saved = run(PLAIN, app -> app.settings().fontSize().set(16));

    assertThat(restart(PLAIN)).isEqualTo(saved);
    assertThat(restart(PLAIN)).isEqualTo(saved);
  }

  @Test
  void twoSubtreesOfOneRoot_areBothSaved() {
    ObservableApp app = App.fresh();
    try (var settings = Persistence.open(app.settings(), storage(), "settings");
        var todos = Persistence.open(app.todos(), storage(), "todos")) {
      settings.flush();
      todos.flush();
      Heed.batch(
          () -> {
            app.settings().fontSize().set(16);
            app.todos().add(Todo.of(3));
          });
    }

    ObservableApp next = App.fresh();
    Persistence.open(next.settings(), storage(), "settings").close();
    Persistence.open(next.todos(), storage(), "todos").close();
    assertThat(next.get()).isEqualTo(app.get());
  }

  @Test
  void deletedRowsAndClearedValues_stayGone() {
    restart(PLAIN);
    App saved =
        run(
            PLAIN,
            app -> {
              app.todos().removeKey(1L);
              app.cart().remove("tea");
              app.settings().owner().delete();
            });
    assertThat(restart(PLAIN)).isEqualTo(saved);

    run(PLAIN, app -> app.todos().clear());
    assertThat(restart(PLAIN).todos()).isEmpty();
  }

  @Test
  void randomEdits_comeBackInOrder() {
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      PersistOptions options = PLAIN.scheduler(new ManualScheduler());
      App saved = run(options, app -> random.ints(random.nextInt(12)).forEach(n -> edit(app, n)));

      App loaded = restart(PLAIN);
      assertThat(loaded).isEqualTo(saved);
      assertThat(loaded.cart()).containsExactlyEntriesOf(saved.cart());
    }
  }

  @Test
  void unknownFields_surviveInRowsToo_andGoWithTheirRow() {
    put(0, WITH_UNKNOWN);
    run(PLAIN, app -> app.todos().swap(0, 1));
    run(PLAIN, app -> app.todos().byKey(1L).done().toggle());
    run(PLAIN, app -> app.todos().add(0, Todo.of(3)));
    run(PLAIN, app -> app.todos().move(2, 0));
    ObservableApp app = App.fresh();
    try (var saved = Persistence.open(app, storage(), "app")) {
      app.todos().removeKey(2L);
      saved.flush();
      app.todos().add(Todo.of(2));
    }

    assertThat(json(PLAIN))
        .contains("\"font\":\"mono\"", "\"extra\":[1.50]", "\"done\":true,\"due\":\"soon\"")
        .doesNotContain("never");
  }

  @Test
  void rowAddedUnderADeletedKey_inheritsNothing_thoughOneSaveHasBoth() {
    put(0, WITH_UNKNOWN);
    run(PLAIN, app -> app.cart().remove("tea"));
    run(
        PLAIN.scheduler(new ManualScheduler()),
        app -> {
          Todo same = app.todos().byKey(2L).get();
          app.todos().removeKey(2L);
          app.todos().add(same);
        });

    assertThat(json(PLAIN)).contains("soon", "\"id\":2").doesNotContain("never");
  }

  @Test
  void filledInDefaults_areStoredByClose() {
    put(0, "{\"todos\": [{\"id\": 1, \"done\": true}]}");
    restart(PLAIN.rowDefault(Todo.of(7)));

    assertThat(restart(PLAIN.rowDefault(Todo.of(8))).todos())
        .containsExactly(new Todo(1, "todo 7", true));
    assertThat(json(PLAIN)).contains("\"fontSize\":12");
  }

  @Test
  void plainData_isEncryptedOnRequest_withItsUnknownFields() {
    put(0, WITH_UNKNOWN);
    App saved = run(PLAIN, app -> app.cart().remove("tea"));
    assertThat(refusal(() -> restart(encrypted(1).setAsideUnreadable())))
        .hasMessageContaining("encryptPlainData()");

    assertThat(restart(encrypted(1).encryptPlainData())).isEqualTo(saved);
    assertThat(restart(encrypted(1).encryptPlainData())).isEqualTo(saved);
    assertThat(json(encrypted(1))).contains("mono", "soon", "never");
  }

  @Test
  void migrations_runOnceAndInOrder() {
    restart(PLAIN);
    PersistOptions first =
        PLAIN.migration(
            1,
            tree -> {
              ((ObjectNode) tree.at("/todos/0")).put("title", "one");
              return tree;
            });
    PersistOptions second =
        first.migration(
            2,
            tree -> {
              ObjectNode row = (ObjectNode) tree.at("/todos/0");
              row.put("title", row.get("title").asString() + " two");
              return tree;
            });

    assertThat(restart(second).todos().get(0).title()).isEqualTo("one two");
    assertThat(restart(second).todos().get(0).title()).isEqualTo("one two");
    assertThat(refusal(() -> restart(first.setAsideUnreadable())))
        .hasMessageContaining("version 2, newer than this program's 1");
    assertThat(restart(second).todos().get(0).title()).isEqualTo("one two");
  }

  @Test
  void encryptedData_needsItsKey() {
    restart(encrypted(1));
    App saved = run(encrypted(1), app -> app.cart().put("coffee", 2));

    assertThat(refusal(() -> restart(encrypted(2).setAsideUnreadable())))
        .hasMessageContaining("wrong key");
    assertThat(refusal(() -> restart(PLAIN.setAsideUnreadable())))
        .hasMessageContaining("it is encrypted");
    assertThat(restart(encrypted(1))).isEqualTo(saved);
  }

  @Test
  void unreadableData_isKept_orSetAsideOnRequest() throws Exception {
    String damaged = "{\n\"settings\": {\n\"fontSize\": \"big\"}}";
    put(0, damaged);
    assertThat(refusal(() -> restart(PLAIN)))
        .isInstanceOf(UnreadableDataException.class)
        .hasMessageContainingAll("app", "line 3", "settings.fontSize", "\"big\"");

    ObservableApp app = App.fresh();
    String notice;
    try (var saved = Persistence.open(app, storage(), "app", PLAIN.setAsideUnreadable())) {
      notice = saved.status().get().error().getMessage();
    }
    assertThat(app.get()).isEqualTo(App.fresh().get());
    assertThat(backup(notice.replaceAll(".*moved to (.*)\\.", "$1")))
        .asString(UTF_8)
        .isEqualTo(damaged);
  }

  private static void edit(ObservableApp app, int seed) {
    Random random = new Random(seed);
    var todos = app.todos();
    int size = todos.size();
    int at = size == 0 ? 0 : random.nextInt(size);
    String key = "k\"/," + random.nextInt(6);
    switch (size == 0 ? 0 : random.nextInt(10)) {
      case 0, 1, 2 -> todos.add(random.nextInt(size + 1), Todo.of(seed));
      case 3 -> todos.removeAt(at);
      case 4 -> todos.move(at, random.nextInt(size));
      case 5 -> todos.at(at).title().set("é\n" + seed);
      case 6 -> app.cart().put(key, seed);
      case 7 -> app.cart().remove(key);
      case 8 -> todos.set(shuffled(todos.get(), random));
      default -> {
        Map<String, Integer> cart = new LinkedHashMap<>();
        shuffled(app.cart().keys(), random).forEach(item -> cart.put(item, seed % 2));
        app.cart().set(cart);
      }
    }
  }

  private static <E> List<E> shuffled(Collection<E> elements, Random random) {
    List<E> list = new ArrayList<>(elements);
    Collections.shuffle(list, random);
    return list;
  }
}
