package dev.heed.persist;

import dev.heed.persist.internal.backend.Disk;
import dev.heed.persist.internal.backend.LockFile;
import dev.heed.persist.spi.Store;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;

/**
 * Keeps each name as {@code <name>.json} in one directory: indented JSON that a person can edit.
 *
 * <p>A name has up to 100 letters, digits, spaces and {@code _-.@+}, and starts with a letter, a
 * digit or an underscore.
 */
public final class FileStorage implements Storage {
  private static final Pattern NAME =
      Pattern.compile("[\\p{L}\\p{N}_][\\p{L}\\p{M}\\p{N}_ .@+-]{0,99}");
  private static final Pattern WINDOWS_DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|(com|lpt)\\p{N}) *(\\..*)?");

  private final Path directory;
  private final Disk disk;

  FileStorage(Path directory, Disk disk) {
    this.directory = directory.toAbsolutePath();
    this.disk = disk;
  }

  /** Storage in {@code directory}, which is created when a name is first opened. */
  public static FileStorage open(Path directory) {
    return new FileStorage(directory, Disk.REAL);
  }

  @Override
  public Store open(String name) {
    if (!NAME.matcher(name).matches() || WINDOWS_DEVICE.matcher(name).matches()) {
      throw new IllegalArgumentException(
          "Cannot use \""
              + name
              + "\" as a name. Use up to 100 letters, digits, spaces and _-.@+, start with a letter"
              + " or a digit, and avoid the names of Windows devices.");
    }
    String prefix = "Cannot open " + directory.resolve(name + ".json") + ": ";
    try {
      Path real = disk.createDirectories(directory);
      LockFile lock = LockFile.tryLock(real.resolve(name + ".lock"));
      if (lock == null) {
        throw new PersistenceException(
            prefix + "it is locked, in use by another process or by this one. Close it there.");
      }
      return new FileStore(real, name, disk, lock);
    } catch (IOException e) {
      throw new PersistenceException(prefix + e, e);
    }
  }
}
