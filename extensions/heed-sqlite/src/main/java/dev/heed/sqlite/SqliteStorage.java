package dev.heed.sqlite;

import dev.heed.persist.Storage;
import dev.heed.persist.spi.Store;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/**
 * Keeps any number of names in one SQLite file. Keyed lists and maps are stored a row each, so a
 * save writes only the rows that changed, in one transaction.
 *
 * <pre>{@code
 * Persistence.open(app, SqliteStorage.open(dir.resolve("app.db")), "app");
 * }</pre>
 *
 * <p>While any name is open, the whole file belongs to this process.
 */
public final class SqliteStorage implements Storage {
  private final Path file;

  private SqliteStorage(Path file) {
    this.file = file.toAbsolutePath();
  }

  /** Storage in {@code file}, which is created when a name is first opened. */
  public static SqliteStorage open(Path file) {
    return new SqliteStorage(file);
  }

  @Override
  public Store open(String name) {
    if (name.isEmpty() || !StandardCharsets.UTF_8.newEncoder().canEncode(name)) {
      throw new IllegalArgumentException(
          "Cannot use \"" + name + "\" as a name. Use one or more Unicode characters.");
    }
    return new SqliteStore(Database.claim(file, name), name);
  }
}
