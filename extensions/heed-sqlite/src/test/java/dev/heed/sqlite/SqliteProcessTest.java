package dev.heed.sqlite;

import dev.heed.persist.Storage;
import dev.heed.persist.contract.ProcessContract;
import java.nio.file.Path;
import java.util.function.Function;

class SqliteProcessTest extends ProcessContract {
  @Override
  protected Function<Path, Storage> storages() {
    return new InSqlite();
  }

  public static final class InSqlite implements Function<Path, Storage> {
    @Override
    public Storage apply(Path directory) {
      return SqliteStorage.open(directory.resolve("app.db"));
    }
  }
}
