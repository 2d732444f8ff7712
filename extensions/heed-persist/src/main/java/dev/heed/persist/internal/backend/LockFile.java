package dev.heed.persist.internal.backend;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A lock that the operating system drops when its process dies. The file stays, since deleting it
 * would let two processes lock two files of one name.
 */
public final class LockFile implements Closeable {
  // On POSIX, closing any channel of a file drops all of the process's locks on it. So a second
  // channel is never opened if that can be known, and is otherwise never closed.
  private static final Map<Path, LockFile> HELD = new HashMap<>();
  private static final List<FileChannel> NEVER_CLOSED = new ArrayList<>();

  private final Path file;
  private final FileChannel channel;

  private LockFile(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Locks {@code file}, whose directory is a real path. Null if any process has it locked. */
  public static @Nullable LockFile tryLock(Path file) throws IOException {
    synchronized (HELD) {
      if (HELD.containsKey(file)) {
        return null;
      }
      FileChannel channel =
          FileChannel.open(
              file, Set.of(CREATE, WRITE, NOFOLLOW_LINKS), Disk.permissions(file, "rw-------"));
      try {
        if (channel.tryLock() != null) {
          LockFile lock = new LockFile(file, channel);
          HELD.put(file, lock);
          return lock;
        }
      } catch (OverlappingFileLockException underAnotherName) {
        NEVER_CLOSED.add(channel);
        return null;
      } catch (IOException e) {
        channel.close();
        throw e;
      }
      channel.close();
      return null;
    }
  }

  @Override
  public void close() throws IOException {
    synchronized (HELD) {
      HELD.remove(file, this);
      channel.close();
    }
  }
}
