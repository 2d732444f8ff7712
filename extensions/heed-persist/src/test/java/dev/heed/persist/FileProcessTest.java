package dev.heed.persist;

import dev.heed.persist.contract.ProcessContract;
import java.nio.file.Path;
import java.util.function.Function;

class FileProcessTest extends ProcessContract {
  @Override
  protected Function<Path, Storage> storages() {
    return new InFiles();
  }

  public static final class InFiles implements Function<Path, Storage> {
    @Override
    public Storage apply(Path directory) {
      return FileStorage.open(directory);
    }
  }
}
