package dev.heed.sqlite;

import dev.heed.persist.PersistenceException;
import dev.heed.persist.internal.backend.Disk;
import dev.heed.persist.internal.backend.ExitHook;
import dev.heed.persist.internal.backend.LockFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.sqlite.SQLiteErrorCode;

/** One file, with the lock and the one connection that all its open names share. */
final class Database {
  /** By real path. Its monitor is never taken while that of a database is held. */
  private static final Map<Path, Database> OPEN = new HashMap<>();

  final Path file;
  private final LockFile lock;
  private final Set<String> names = ConcurrentHashMap.newKeySet();
  private final ExitHook hook = new ExitHook("heed-sqlite-exit", this::exit);
  private @Nullable Session session;

  /** What the file system calls the file that was last connected to, if it has such keys. */
  private @Nullable Object identity;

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
          database.hook.add();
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
        hook.remove();
        try (lock) {
          leave();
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
      if (hook.isExiting()) {
        leave();
      }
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

  /** Leaves nothing in the log, which also holds what has been deleted since. */
  synchronized void checkpoint() throws SQLException {
    if (session != null) {
      session.checkpoint();
    }
  }

  /** Moves a damaged file away, and returns where to. */
  synchronized Path setAside() throws IOException, SQLException {
    if (names.size() > 1) {
      throw new PersistenceException(
          "Cannot set %s aside: %s are open in it. Close the others first.".formatted(file, names));
    }
    disconnect();
    identity = null;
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

  /** SQLite would go on writing to a file that has been deleted, and report success. */
  private Session connect() throws SQLException, IOException {
    BasicFileAttributes found = Disk.attributes(file);
    boolean replaced = found != null && identity != null && !identity.equals(found.fileKey());
    if (session != null
        && (found == null || replaced || !Disk.exists(Disk.sibling(file, "-wal")))) {
      leave();
    }
    if (replaced) {
      throw new SQLException(
          "the file was replaced while it was open. Close it and open it again.");
    } else if (session == null) {
      if (found == null) {
        create();
      } else if (found.size() <= 1) {
        // SQLite takes these sizes for a new database, and would delete the log.
        throw new SQLException(
            "the file is empty. Restore it, or delete it to start afresh.",
            null,
            SQLiteErrorCode.SQLITE_NOTADB.code);
      }
      identity = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
      session = Session.open(file);
    }
    return session;
  }

  /** Under another name at first, so that no crash leaves an empty file, which would be refused. */
  private void create() throws SQLException, IOException {
    Path next = Disk.sibling(file, ".next");
    for (String log : List.of("-wal", "-shm", "-journal")) {
      Disk.REAL.delete(Disk.sibling(file, log));
      Disk.REAL.delete(Disk.sibling(next, log));
    }
    Disk.REAL.delete(next);
    // SQLite would make it readable by all, and gives its logs the same permissions.
    Disk.REAL.create(next, InputStream.nullInputStream());
    Session.open(next).close();
    Disk.REAL.syncDirectory(directoryOf(file));
    Disk.REAL.rename(next, file);
    Disk.REAL.syncDirectory(directoryOf(file));
  }

  /** Other hooks may save before this or after it, so from now on each transaction leaves too. */
  private void exit() {
    try {
      leave();
    } catch (SQLException e) {
      throw new PersistenceException(
          "Cannot close %s, whose last saves stay in its -wal file: %s"
              .formatted(file, e.getMessage()),
          e);
    }
  }

  /** Closing alone makes no checkpoint while another program has the file open. */
  private synchronized void leave() throws SQLException {
    try {
      checkpoint();
    } finally {
      disconnect();
    }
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
