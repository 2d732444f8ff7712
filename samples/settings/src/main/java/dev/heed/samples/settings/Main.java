package dev.heed.samples.settings;

import dev.heed.persist.FileStorage;
import dev.heed.persist.Persistence;
import dev.heed.persist.PersistenceException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;

/**
 * Counts its runs and remembers the documents that it is given. Edit {@code settings.json} between
 * two runs, and the next one shows your edit.
 *
 * <p>Arguments: the directory of the settings, then any names of documents.
 */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Path directory = Path.of(args.length > 0 ? args[0] : "target/settings");
    LocalDate today = LocalDate.now(ZoneId.systemDefault());
    ObservableSettings settings =
        ObservableSettings.of(new Settings(Settings.Theme.LIGHT, 14, List.of(), 0, today));

    try (var saved = Persistence.open(settings, FileStorage.open(directory), "settings")) {
      settings.runs().increment();
      for (int i = 1; i < args.length; i++) {
        settings.recent().add(0, args[i]);
      }
      saved.flush();
      System.out.println(settings.get());
    } catch (PersistenceException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }
}
