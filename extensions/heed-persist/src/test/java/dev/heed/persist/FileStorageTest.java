package dev.heed.persist;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.heed.persist.contract.App;
import dev.heed.persist.contract.ObservableApp;
import dev.heed.persist.contract.StorageContract;
import dev.heed.persist.spi.Store;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.node.ObjectNode;

class FileStorageTest extends StorageContract {
  @TempDir Path directory;

  @Override
  protected Storage storage() {
    return FileStorage.open(directory);
  }

  @Override
  protected byte[] backup(String where) throws IOException {
    return Files.readAllBytes(Path.of(where));
  }

  @Test
  void file_isTheValueAlone_withItsMetadataBeside() throws IOException {
    run(PLAIN, app -> app.todos().clear());

    assertThat(Files.readString(directory.resolve("app.json")))
        .isEqualTo(
            """
            {
              "settings": {
                "theme": "LIGHT",
                "fontSize": 12,
                "owner": "nobody"
              },
              "todos": [],
              "cart": {
                "tea": 1
              }
            }
            """);
    assertThat(directory.resolve("app.meta")).hasContent("{\"format\": 1, \"version\": 0}");
  }

  @Test
  void fileWithoutMetadata_opens_andIsLeftAsItIsUntilSomethingChanges() throws IOException {
    String text = "// mine\n{\"settings\": {\"fontSize\": 9}}";
    Path file = Files.writeString(directory.resolve("app.json"), text);

    assertThat(restart(PLAIN).settings().fontSize()).isEqualTo(9);
    assertThat(restart(PLAIN.migration(1, tree -> null).assumeVersion(1)).settings().fontSize())
        .isEqualTo(9);
    assertThat(file).hasContent(text);
  }

  @Test
  void migration_comesAfterABackup_andOneThatFailsChangesNothing() throws IOException {
    restart(PLAIN);
    String before = Files.readString(directory.resolve("app.json"));
    PersistOptions failing =
        PLAIN.migration(
            1,
            tree -> {
              assertThat(directory.resolve("app.json.v0-1.bak")).hasContent(before);
              throw new IllegalStateException("no");
            });

    assertThat(refusal(() -> restart(failing))).hasMessageContaining("migration 1 threw");
    assertThat(directory.resolve("app.json")).hasContent(before);
    assertThat(restart(PLAIN)).isEqualTo(App.fresh().get());
  }

  @Test
  void backupThatIsRestoredWithItsMetadata_isMigratedAgain() throws IOException {
    run(PLAIN, app -> app.settings().fontSize().set(16));
    PersistOptions emptying = PLAIN.migration(1, tree -> ((ObjectNode) tree).without("settings"));
    restart(emptying);
    Files.copy(
        directory.resolve("app.json.v0-1.bak"), directory.resolve("app.json"), REPLACE_EXISTING);
    Files.copy(
        directory.resolve("app.json.v0-1.bak.about"),
        directory.resolve("app.meta"),
        REPLACE_EXISTING);

    assertThat(restart(PLAIN).settings().fontSize()).isEqualTo(16);
    assertThat(restart(emptying).settings().fontSize()).isEqualTo(12);
  }

  @Test
  void newerFormat_isRefusedAndLeftUntouched() throws IOException {
    Path file = Files.writeString(directory.resolve("app.json"), "anything");
    Files.writeString(directory.resolve("app.meta"), "{\"format\": 2}");

    assertThat(refusal(() -> restart(PLAIN.setAsideUnreadable()))).hasMessageContaining("format 2");
    assertThat(file).hasContent("anything");
  }

  @Test
  void editByHandWhileOpen_isBackedUpBeforeASave() throws IOException {
    ObservableApp app = App.fresh();
    try (var saved = Persistence.open(app, storage(), "app")) {
      saved.flush();
      Files.writeString(directory.resolve("app.json"), "{\"cart\": {}}");
      app.settings().fontSize().set(16);
    }
    assertThat(directory.resolve("app.json.edited-1.bak")).hasContent("{\"cart\": {}}");
  }

  @Test
  void alteredEncryptedFile_isUnreadable_andShowsNothing() throws IOException {
    restart(encrypted(1));
    Path file = directory.resolve("app.json");
    StringBuilder text = new StringBuilder(Files.readString(file));
    assertThat(text).doesNotContain("nobody");
    text.setCharAt(60, text.charAt(60) == 'A' ? 'B' : 'A');
    Files.writeString(file, text);

    assertThat(refusal(() -> restart(encrypted(1))))
        .isInstanceOf(UnreadableDataException.class)
        .hasMessageContaining("damaged or was altered");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "..", "../a", "a/b", "a\\b", "/a", "C:a", "a\0", ".a", "nul", "a\n"})
  void name_cannotLeaveTheDirectory(String name) {
    assertThatIllegalArgumentException().isThrownBy(() -> storage().open(name));
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void link_isNotFollowed(@TempDir Path elsewhere) throws IOException {
    Path target = Files.writeString(elsewhere.resolve("target"), "{}");
    Files.createSymbolicLink(directory.resolve("app.json"), target);

    assertThat(refusal(() -> restart(PLAIN))).hasMessageContaining("it is a link");
    assertThat(target).hasContent("{}");
  }

  @Test
  void allThatIsCreated_isForItsOwnerAlone() throws IOException {
    Path inner = directory.resolve("a/b");
    try (Store store = FileStorage.open(inner).open("app")) {
      store.write(0, new byte[1]);
      store.backUp("v0");
    }
    try (Stream<Path> files = Files.walk(directory.resolve("a"))) {
      assertThat(files)
          .hasSize(7)
          .allSatisfy(
              file ->
                  assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                      .endsWith("------"));
    }
  }
}
