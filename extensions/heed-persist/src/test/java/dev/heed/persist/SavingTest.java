package dev.heed.persist;

import static dev.heed.persist.contract.StorageContract.refusal;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.heed.Heed;
import dev.heed.Subscription;
import dev.heed.persist.contract.ManualScheduler;
import dev.heed.persist.contract.ObservableSettings;
import dev.heed.persist.contract.Settings;
import dev.heed.spi.Commits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.json.JsonMapper;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SavingTest {
  private final ManualScheduler time = new ManualScheduler();
  private final FaultyDisk disk = new FaultyDisk();
  private final ObservableSettings settings = ObservableSettings.of(Settings.INITIAL);
  private final List<Throwable> reported = new CopyOnWriteArrayList<>();
  private final Consumer<? super Throwable> handler = Heed.setErrorHandler(reported::add);
  private final PersistOptions manual = PersistOptions.defaults().scheduler(time);
  private final List<Integer> saves = new CopyOnWriteArrayList<>();
  private volatile Runnable duringSave = () -> {};

  @TempDir Path directory;

  @AfterEach
  void nothingElseWasReported() {
    Heed.setErrorHandler(handler);
    assertThat(reported).isEmpty();
  }

  @Test
  void writes_areSavedLaterAndTogether() {
    try (var saved = open(manual)) {
      assertThat(saved.status().get()).isEqualTo(new Standing(true, false, false, false, null));
      settings.fontSize().set(13);
      settings.fontSize().set(14);
      assertThat(saves).isEmpty();
      assertThat(saved.status().get().unsaved()).isTrue();

      time.advance(0);
      assertThat(saved.status().get()).isEqualTo(new Standing(true, true, false, false, null));
    }
    assertThat(saves).containsExactly(14);
  }

  @Test
  void slowSave_holdsUpNoWriter_andWhatIsWrittenMeanwhileIsSavedNext() {
    CompletableFuture<Thread> saver = new CompletableFuture<>();
    CompletableFuture<Void> written = new CompletableFuture<>();
    duringSave =
        () -> {
          saver.complete(Thread.currentThread());
          written.join();
        };
    try (var saved = open(PersistOptions.defaults())) {
      settings.fontSize().set(13);
      assertThat(saver.join()).isNotSameAs(Thread.currentThread());
      settings.fontSize().set(14);
      settings.fontSize().set(15);
      written.complete(null);

      Heed.when(() -> !saved.status().get().unsaved()).join();
      assertThat(saves).containsExactly(13, 15);
    }
  }

  @Test
  void debounce_waitsForQuiet_butNoLongerThanTheLongestDelay() {
    try (var saved = open(manual.debounce(Duration.ofMillis(100), Duration.ofMillis(250)))) {
      for (int size = 1; size <= 3; size++) {
        settings.fontSize().set(size);
        assertThat(saves).isEmpty();
        time.advance(90);
      }
      assertThat(saves).containsExactly(3);

      settings.fontSize().set(4);
      time.advance(99);
      assertThat(saved.status().get().unsaved()).isTrue();
      time.advance(1);
      assertThat(saves).containsExactly(3, 4);
    }
  }

  @Test
  void unfinishedBatch_isNeverSaved() {
    try (var saved = open(manual)) {
      settings.fontSize().set(13);
      assertThatIllegalStateException()
          .isThrownBy(
              () ->
                  Heed.batch(
                      () -> {
                        settings.fontSize().set(99);
                        time.advance(0);
                        saved.flush();
                      }))
          .withMessageContaining("Cannot flush inside a batch");
    }
    assertThat(saves).containsExactly(13);
  }

  @Test
  void fullDisk_isReportedOnceAndRetried_andTheLastGoodCopyStays() {
    try (var saved = open(manual)) {
      saved.flush();
      disk.fails = operation -> true;
      settings.fontSize().set(13);
      time.advance(60_000);

      assertThat(reported).singleElement().asString().contains("settings.json", "No space left");
      assertThat(refusal(saved::flush)).hasMessageContaining("No space left");
      assertThat(saved.status().get().error()).hasMessageContaining("No space left");
      assertThat(saved.status().get().unsaved()).isTrue();
      assertThat(onDisk()).isEqualTo(12);

      disk.fails = operation -> false;
      time.advance(30_000);
      assertThat(onDisk()).isEqualTo(13);
      assertThat(saved.status().get()).isEqualTo(new Standing(true, true, false, false, null));
      reported.clear();
    }
  }

  @Test
  void closeThatCannotSave_throws_stopsAndGivesTheNameUp() {
    Persistence saved = open(manual);
    settings.fontSize().set(13);
    disk.fails = operation -> true;
    refusal(saved::close);

    saved.close();
    settings.fontSize().set(14);
    assertThat(time.isIdle()).isTrue();
    assertThatIllegalStateException().isThrownBy(saved::flush).withMessageContaining("closed");
    disk.fails = operation -> false;
    open(manual).close();
    assertThat(onDisk()).isEqualTo(14);
  }

  @Test
  void closeInsideABatch_savesThatBatch() {
    Persistence saved = open(manual);
    Heed.batch(
        () -> {
          saved.close();
          settings.fontSize().set(13);
        });
    assertThat(saves).containsExactly(13);
  }

  @Test
  void interruptedThread_stillSaves() {
    Persistence saved = Persistence.open(settings, FileStorage.open(directory), "settings", manual);
    settings.fontSize().set(13);
    Thread.currentThread().interrupt();
    saved.close();

    assertThat(Thread.interrupted()).isTrue();
    assertThat(onDisk()).isEqualTo(13);
  }

  @Test
  void listeners_mayFlushAndClose() {
    Persistence saved = open(manual);
    settings.onChange(change -> saved.flush());
    saved.status().select(PersistStatus::stored).onChange(change -> saved.close());

    settings.fontSize().set(13);
    assertThat(onDisk()).isEqualTo(13);
    assertThatIllegalStateException().isThrownBy(saved::flush);
  }

  @Test
  void flushOfEachThread_coversItsOwnWrite() {
    try (var saved = open(PersistOptions.defaults())) {
      Runnable writer =
          () -> {
            for (int i = 0; i < 50; i++) {
              settings.fontSize().increment();
              int written = settings.fontSize().get();
              settings.owner().set("after " + written);
              saved.flush();
              assertThat(onDisk()).isGreaterThanOrEqualTo(written);
            }
          };
      IntStream.range(0, 3)
          .mapToObj(i -> CompletableFuture.runAsync(writer, task -> new Thread(task).start()))
          .toList()
          .forEach(CompletableFuture::join);
    }
    assertThat(saves).isSorted().endsWith(162);
  }

  @Test
  void clear_deletesWhatIsStored_untilTheNextChange() {
    try (var saved = open(manual)) {
      saved.flush();
      settings.fontSize().set(13);
      saved.clear();
      time.advance(0);
      saved.flush();
      assertThat(file()).doesNotExist();
      assertThat(saved.status().get().stored()).isFalse();

      settings.fontSize().increment();
    }
    assertThat(onDisk()).isEqualTo(14);
  }

  @Test
  void reload_dropsUnsavedChanges_andSaysWhereAChangeCameFrom() throws IOException {
    List<Boolean> commits = new ArrayList<>();
    List<Boolean> heard = new ArrayList<>();
    try (var saved = open(manual)) {
      Commits.observe(settings, commit -> commits.add(Persistence.cameFromStorage(commit)));
      settings.onChange(change -> heard.add(saved.status().peek().fromStorage()));
      settings.fontSize().set(13);
      Files.writeString(file(), "{\"fontSize\": 30}");

      saved.reload();
      saved.flush();
      assertThat(settings.fontSize().get()).isEqualTo(30);
      assertThat(saves).isEmpty();
      saved.reload();
      settings.fontSize().set(31);
    }
    assertThat(commits).containsExactly(false, true, false);
    assertThat(heard).isEqualTo(commits);
    assertThat(saves).containsExactly(31);
  }

  @Test
  void reloadWithNothingStored_goesBackToTheInitialState() throws IOException {
    try (var saved = open(manual)) {
      settings.fontSize().set(13);
      saved.reload();
      assertThat(settings.get()).isEqualTo(Settings.INITIAL);
      assertThat(saved.status().get()).isEqualTo(new Standing(true, false, false, true, null));

      settings.fontSize().set(14);
      saved.flush();
      Files.delete(file());
      saved.reload();
      assertThat(settings.get()).isEqualTo(Settings.INITIAL);

      settings.fontSize().set(15);
      saved.clear();
      saved.reload();
      assertThat(settings.get()).isEqualTo(Settings.INITIAL);
    }
    assertThat(file()).doesNotExist();
  }

  @Test
  void fileThatWasDeleted_isWrittenAgainByAFlush() throws IOException {
    try (var saved = open(manual)) {
      settings.fontSize().set(13);
      saved.flush();
      saved.flush();
      Files.delete(file());
      saved.flush();
      assertThat(onDisk()).isEqualTo(13);
    }
    assertThat(saves).containsExactly(13, 13);
  }

  @Test
  void whatAListenerWritesOnHearingOfTheLoad_isSaved() throws IOException {
    Files.writeString(file(), "{\"fontSize\": 30}");
    Subscription clamp = settings.fontSize().onChange(change -> settings.fontSize().set(20));
    open(manual).close();
    clamp.close();

    assertThat(onDisk()).isEqualTo(20);
  }

  @Test
  void failedReload_stopsSavingUntilTheFileIsMended() throws IOException {
    try (var saved = open(manual)) {
      Files.writeString(file(), "{\"fontSize\": ");
      refusal(saved::reload);
      settings.fontSize().set(13);
      time.advance(60_000);

      assertThat(refusal(saved::flush)).hasMessageContaining("would be overwritten");
      assertThat(saved.status().get().loaded()).isFalse();
      assertThat(file()).hasContent("{\"fontSize\": ");
      Files.writeString(file(), "{\"fontSize\": 30}");
      saved.reload();
      settings.fontSize().increment();
    }
    assertThat(onDisk()).isEqualTo(31);
  }

  private Persistence open(PersistOptions options) {
    Transform spy =
        new Transform() {
          @Override
          public byte[] onSave(byte[] data) {
            saves.add(fontSize(data));
            duringSave.run();
            return data;
          }

          @Override
          public byte[] onLoad(byte[] stored) {
            return stored;
          }
        };
    return Persistence.open(
        settings, new FileStorage(directory, disk), "settings", options.transform(spy));
  }

  private Path file() {
    return directory.resolve("settings.json");
  }

  private int onDisk() {
    try {
      return fontSize(Files.readAllBytes(file()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static int fontSize(byte[] json) {
    return JsonMapper.shared().readTree(new String(json, UTF_8)).get("fontSize").intValue();
  }
}
