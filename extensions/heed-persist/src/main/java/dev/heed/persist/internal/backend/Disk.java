package dev.heed.persist.internal.backend;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Every operation that changes a file, so that a test can fail or crash between any two. What it
 * creates is for its owner alone.
 */
public class Disk {
  /** The real one. */
  public static final Disk REAL = new Disk();

  /** For tests' subclasses. */
  protected Disk() {}

  /** Writes a new file. Fails if anything, even a link, has that name. */
  public void create(Path file, InputStream content) throws IOException {
    try (FileChannel channel =
        FileChannel.open(file, Set.of(CREATE_NEW, WRITE), permissions(file, "rw-------"))) {
      content.transferTo(Channels.newOutputStream(channel));
    }
  }

  /** Makes a file's content durable. */
  public void sync(Path file) throws IOException {
    try (FileChannel channel = FileChannel.open(file, WRITE)) {
      channel.force(true);
    }
  }

  /** Replaces {@code to} atomically. */
  public void rename(Path from, Path to) throws IOException {
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
  }

  /** Deletes a file, if it exists. */
  public void delete(Path file) throws IOException {
    Files.deleteIfExists(file);
  }

  /**
   * Makes the creations, renames and deletions in a directory durable. Windows has no such call.
   */
  public void syncDirectory(Path directory) throws IOException {
    if (isPosix(directory)) {
      try (FileChannel channel = FileChannel.open(directory, READ)) {
        channel.force(true);
      }
    }
  }

  /** Creates a directory and its missing parents, durably, and returns its real path. */
  public final Path createDirectories(Path directory) throws IOException {
    Path parent = directory.toAbsolutePath().getParent();
    if (parent != null && !Files.isDirectory(directory)) {
      createDirectories(parent);
      Files.createDirectories(directory, permissions(directory, "rwx------"));
      syncDirectory(parent);
    }
    return directory.toRealPath();
  }

  /** A name like {@code settings.json.v1-2.bak} that nothing has yet. */
  public static Path freeBackup(Path file, String reason) throws IOException {
    for (int number = 1; ; number++) {
      Path backup = sibling(file, "." + reason + "-" + number + ".bak");
      if (!exists(backup)) {
        return backup;
      }
    }
  }

  /** {@code file} with {@code suffix} after its name. */
  public static Path sibling(Path file, String suffix) {
    return file.resolveSibling(file.getFileName() + suffix);
  }

  /** Unlike {@link Files#exists}, it does not take a failure for a no. */
  public static boolean exists(Path file) throws IOException {
    return attributes(file) != null;
  }

  /** Those of the file or link itself; null if there is none. */
  public static @Nullable BasicFileAttributes attributes(Path file) throws IOException {
    try {
      return Files.readAttributes(file, BasicFileAttributes.class, NOFOLLOW_LINKS);
    } catch (NoSuchFileException missing) {
      return null;
    }
  }

  static FileAttribute<?>[] permissions(Path file, String posix) {
    return isPosix(file)
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString(posix))
        }
        : new FileAttribute<?>[0];
  }

  private static boolean isPosix(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }
}
