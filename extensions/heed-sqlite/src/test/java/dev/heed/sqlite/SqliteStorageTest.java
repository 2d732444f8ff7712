package dev.heed.sqlite;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.Heed;
import dev.heed.persist.Persistence;
import dev.heed.persist.Storage;
import dev.heed.persist.UnreadableDataException;
import dev.heed.persist.contract.App;
import dev.heed.persist.contract.ManualScheduler;
import dev.heed.persist.contract.ObservableApp;
import dev.heed.persist.contract.StorageContract;
import dev.heed.persist.contract.Todo;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SqliteStorageTest extends StorageContract {
  @TempDir Path directory;

  @Override
  protected Storage storage() {
    return SqliteStorage.open(file());
  }

  /** Its name would mean options to the driver, if it were pasted into a URL. */
  private Path file() {
    return directory.resolve("a b%20#?mode=memory&journal_mode=off.db");
  }

  @Test
  void format_isAHeadAndRows() {
    restart(PLAIN);

    assertThat(
            Sql.run(file(), "SELECT concat_ws(' ', name, format, version, value) FROM heed_values"))
        .containsExactly(
            """
            app 1 0 {"settings":{"theme":"LIGHT","fontSize":12,"owner":"nobody"},"todos":[],"cart":{}}\
            """);
    assertThat(
            Sql.run(
                file(),
                """
                SELECT concat_ws(' ', path, key, value) FROM heed_rows
                JOIN heed_collections ON id = collection ORDER BY path, position"""))
        .containsExactly(
            "/cart \"tea\" \"tea\":1",
            "/todos 1 {\"id\":1,\"title\":\"todo 1\",\"done\":false}",
            "/todos 2 {\"id\":2,\"title\":\"todo 2\",\"done\":false}");
  }

  @Test
  void saveThatFailsHalfway_changesNothing_andIsRetried() {
    ManualScheduler time = new ManualScheduler();
    ObservableApp app = App.fresh();
    try (var saved = Persistence.open(app, storage(), "app", PLAIN.scheduler(time))) {
      saved.flush();
      List<String> before = Sql.run(file(), "SELECT value FROM heed_rows");
      Sql.run(
          file(),
          """
          CREATE TRIGGER failing BEFORE INSERT ON heed_rows WHEN new.key = '3'
          BEGIN SELECT raise(FAIL, 'database or disk is full'); END""");
      Heed.batch(
          () -> {
            app.todos().removeKey(1L);
            app.todos().add(Todo.of(3));
          });

      for (int attempt = 0; attempt < 2; attempt++) {
        assertThat(refusal(saved::flush)).hasMessageContaining("disk is full");
        assertThat(Sql.run(file(), "SELECT value FROM heed_rows")).isEqualTo(before);
      }
      Sql.run(file(), "DROP TRIGGER failing");
      time.advance(30_000);
      assertThat(saved.status().get().unsaved()).isFalse();
    }
    assertThat(restart(PLAIN)).isEqualTo(app.get());
  }

  @Test
  void rowThatAnotherProgramDeleted_isWrittenAgainWhenEdited() {
    restart(PLAIN);
    App saved =
        run(
            PLAIN,
            app -> {
              Sql.run(file(), "DELETE FROM heed_rows WHERE key = '1'");
              app.todos().byKey(1L).done().toggle();
            });

    assertThat(restart(PLAIN)).isEqualTo(saved);
  }

  @Test
  void unreadableRow_isNamed_andSetAsideWithTheOthers() {
    restart(PLAIN);
    Sql.run(file(), "UPDATE heed_rows SET value = '{\"id\":2.5}' WHERE key = '2'");

    assertThat(refusal(() -> restart(PLAIN))).hasMessageContaining("todos[1].id");
    assertThat(restart(PLAIN.setAsideUnreadable())).isEqualTo(App.fresh().get());
    assertThat(Sql.run(file(), "SELECT value FROM heed_rows")).hasSize(6).contains("{\"id\":2.5}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"id\":2,\"title\":[", "{\"id\":2", "oops", "{\"id\":2,\"id\":2}"})
  void malformedRow_isNamed(String row) {
    run(PLAIN, app -> app.todos().add(Todo.of(3)));
    Sql.run(file(), "UPDATE heed_rows SET value = '" + row + "' WHERE key = '2'");

    assertThat(refusal(() -> restart(PLAIN)))
        .hasMessageContaining(".db: todos[1]")
        .hasMessageNotContaining("line");
  }

  @Test
  void emptyFile_isKept_orSetAsideOnRequest() throws IOException {
    Files.createFile(file());

    assertThat(refusal(() -> restart(PLAIN))).hasMessageContaining("the file is empty");
    assertThat(file()).isEmptyFile();
    assertThat(restart(PLAIN.setAsideUnreadable())).isEqualTo(App.fresh().get());
  }

  @Test
  void creationThatWasCutOff_isStartedAgain() throws IOException {
    Files.writeString(Path.of(file() + ".next"), "SQLite for");
    Files.writeString(Path.of(file() + ".next-journal"), "half");
    App saved = run(PLAIN, app -> app.todos().removeKey(1L));

    assertThat(restart(PLAIN)).isEqualTo(saved);
    assertThat(directory).isDirectoryNotContaining("glob:**.next*");
  }

  @ParameterizedTest
  @CsvSource({"'', true", "'', false", "-wal, true"})
  void fileThatIsDeletedWhileOpen_isWrittenAgain(String suffix, boolean edits, @TempDir Path other)
      throws IOException {
    ObservableApp app = App.fresh();
    try (var saved =
        Persistence.open(app, storage(), "app", PLAIN.scheduler(new ManualScheduler()))) {
      app.todos().add(Todo.of(3));
      saved.flush();
      Files.delete(Path.of(file() + suffix));
      if (edits) {
        app.todos().removeKey(1L);
      }
      saved.flush();

      // What a crash would leave.
      Files.copy(file(), other.resolve("a.db"));
      Files.copy(Path.of(file() + "-wal"), other.resolve("a.db-wal"));
    }
    ObservableApp next = App.fresh();
    Persistence.open(next, SqliteStorage.open(other.resolve("a.db")), "app").close();
    assertThat(next.get()).isEqualTo(app.get());
  }

  @Test
  void fileThatIsReplacedWhileOpen_failsTheFlush_andIsLeftAlone() throws IOException {
    App old = restart(PLAIN);
    Path copy = Files.copy(file(), directory.resolve("copy"));
    ObservableApp app = App.fresh();
    Persistence saved = Persistence.open(app, storage(), "app");
    app.todos().add(Todo.of(3));
    saved.flush();
    Files.move(copy, file(), StandardCopyOption.REPLACE_EXISTING);

    assertThat(refusal(saved::flush)).hasMessageContaining("replaced while it was open");
    refusal(saved::close);
    assertThat(restart(PLAIN)).isEqualTo(old);
  }

  @Test
  void clear_leavesNoTraceInAnyFile() throws IOException {
    ObservableApp app = App.fresh();
    ObservableApp other = App.fresh();
    var manual = PLAIN.scheduler(new ManualScheduler());
    try (var saved = Persistence.open(app, storage(), "app", manual);
        var kept = Persistence.open(other, storage(), "other", manual)) {
      Random random = new Random(1);
      for (int id = 3; id < 1500; id++) {
        app.todos().add(random.nextInt(id - 1), new Todo(id, "secret".repeat(1 + id % 40), false));
        other.todos().add(random.nextInt(id - 1), Todo.of(id));
        if (id % 100 == 0) {
          saved.flush();
          kept.flush();
        }
      }
      saved.clear();

      assertThat(Path.of(file() + "-wal")).isEmptyFile();
      assertThat(Files.readString(file(), ISO_8859_1).contains("secret")).isFalse();
    }
  }

  @Test
  void encryptingPlainData_leavesNoTraceOfIt() throws IOException {
    run(PLAIN, app -> IntStream.range(0, 2000).forEach(n -> app.cart().put("secret " + n, n)));
    restart(encrypted(1).encryptPlainData());

    assertThat(Files.readString(file(), ISO_8859_1).contains("secret")).isFalse();
  }

  @Test
  void fileThatIsNoDatabase_isKept_orSetAsideOnRequest() throws IOException {
    String text = "These are someone's notes. ".repeat(50);
    Files.writeString(file(), text);

    assertThat(refusal(() -> restart(PLAIN)))
        .isInstanceOf(UnreadableDataException.class)
        .hasMessageContainingAll(file().getFileName().toString(), "not a database");
    assertThat(file()).hasContent(text);

    App saved = run(PLAIN.setAsideUnreadable(), app -> app.todos().removeKey(1L));
    assertThat(restart(PLAIN)).isEqualTo(saved);
    assertThat(Path.of(file() + ".unreadable-1.bak")).hasContent(text);
  }

  @Test
  void newerFormat_isRefusedAndLeftUntouched() throws IOException {
    restart(PLAIN);
    Sql.run(file(), "UPDATE heed_values SET format = 2");
    byte[] before = Files.readAllBytes(file());

    assertThat(refusal(() -> restart(PLAIN.setAsideUnreadable()))).hasMessageContaining("format 2");
    assertThat(file()).hasBinaryContent(before);
  }

  @Test
  void encryption_hidesKeysToo() throws IOException {
    run(encrypted(1), app -> app.cart().put("secret item", 1));

    assertThat(Files.readString(file(), ISO_8859_1))
        .doesNotContain("secret item", "todo 1", "nobody");
    assertThat(Sql.run(file(), "SELECT key FROM heed_rows")).hasSize(4);
  }

  @Test
  void files_areForTheirOwnerAlone_andANameIsJustText() throws IOException {
    try (var saved = Persistence.open(App.fresh(), storage(), "../'; DROP TABLE heed_rows; --")) {
      saved.flush();
      try (Stream<Path> files = Files.list(directory)) {
        assertThat(files.map(file -> permissions(file))).hasSize(4).containsOnly("rw-------");
      }
    }
    assertThat(Sql.run(file(), "SELECT key FROM heed_rows")).hasSize(3);
  }

  private static String permissions(Path file) {
    try {
      return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
