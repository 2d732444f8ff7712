package dev.heed.sqlite;

import dev.heed.persist.PersistenceException;
import dev.heed.persist.internal.backend.Disk;
import dev.heed.persist.internal.backend.LockFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One file, with the lock and the one connection that all its open names share. */
final class Database {
  /** By real path. Its monitor is never taken while that of a database is held. */
  private static final Map<Path, Database> OPEN = new HashMap<>();

  final Path file;
  private final LockFile lock;
  private final Set<String> names = ConcurrentHashMap.newKeySet();
  private @Nullable Session session;

  /** What runs in a transaction. */
  interface Work<R> {
    R run(Session session) throws SQLException, IOException;
  }

  private Database(Path file, LockFile lock) {
    this.file = file;
    this.lock = lock;
  }

  /** Takes {@code name} in {@code file}, until {@link #release}. */
  static Database claim(Path file, String name) {
    String prefix = "Cannot open \"" + name + "\" in " + file + ": ";
    synchronized (OPEN) {
      try {
        Path real = realPath(file);
        Database database = OPEN.get(real);
        if (database == null) {
          LockFile lock = LockFile.tryLock(Disk.sibling(real, ".lock"));
          if (lock == null) {
            throw new PersistenceException(
                prefix + "it is locked, in use by another process. Close it there.");
          }
          database = new Database(real, lock);
          OPEN.put(real, database);
        }
        if (!database.names.add(name)) {
          throw new PersistenceException(prefix + "it is in use. Close it there first.");
        }
        return database;
      } catch (IOException e) {
        throw new PersistenceException(prefix + e, e);
      }
    }
  }

  void release(String name) throws IOException, SQLException {
    synchronized (OPEN) {
      names.remove(name);
      if (names.isEmpty()) {
        OPEN.remove(file);
        try (lock) {
          disconnect();
        }
      }
    }
  }

  /** Commits what {@code work} did if it returns, durably, and else nothing. */
  synchronized <R> R transact(Work<R> work) throws SQLException, IOException {
    try {
      Session current = connect();
      current.update("BEGIN");
      R result = work.run(current);
      current.update("COMMIT");
      return result;
    } catch (SQLException | IOException | RuntimeException | Error failure) {
      // Closing rolls back, whether or not SQLite has done so already, as it may on a full disk.
      try {
        disconnect();
      } catch (SQLException second) {
        failure.addSuppressed(second);
      }
      throw failure;
    }
  }

  /** Moves a damaged file away, and returns where to. */
  synchronized Path setAside() throws IOException, SQLException {
    if (names.size() > 1) {
      throw new PersistenceException(
          "Cannot set %s aside: %s are open in it. Close the others first.".formatted(file, names));
    }
    disconnect();
    Path backup = Disk.freeBackup(file, "unreadable");
    // The logs go first: beside a new file, SQLite would delete them.
    for (String suffix : List.of("-wal", "-journal", "")) {
      if (Disk.exists(Disk.sibling(file, suffix))) {
        Disk.REAL.rename(Disk.sibling(file, suffix), Disk.sibling(backup, suffix));
      }
    }
    Disk.REAL.syncDirectory(directoryOf(file));
    return backup;
  }

  private Session connect() throws SQLException, IOException {
    if (session == null) {
      // SQLite would make it readable by all, and gives its logs the same permissions.
      if (!Disk.exists(file)) {
        Disk.REAL.create(file, InputStream.nullInputStream());
        Disk.REAL.syncDirectory(directoryOf(file));
      }
      session = Session.open(file);
    }
    return session;
  }

  private synchronized void disconnect() throws SQLException {
    Session closing = session;
    session = null;
    if (closing != null) {
      closing.close();
    }
  }

  private static Path realPath(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new IOException("It is a directory. Pass the path of a file.");
    }
    return Disk.exists(file)
        ? file.toRealPath()
        : Disk.REAL.createDirectories(directoryOf(file)).resolve(file.getFileName());
  }

  private static Path directoryOf(Path file) {
    return Objects.requireNonNull(file.getParent());
  }
}
