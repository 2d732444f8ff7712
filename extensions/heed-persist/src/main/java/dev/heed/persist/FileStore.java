package dev.heed.persist;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.heed.persist.internal.backend.Disk;
import dev.heed.persist.internal.backend.LockFile;
import dev.heed.persist.spi.Store;
import dev.heed.persist.spi.Stored;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A value file and its metadata file, which commit together.
 *
 * <p>Both are written under {@code .next} names, the value first. Renaming the value is the commit,
 * and renaming the metadata follows. So the files that a crash leaves say what happened: beside a
 * {@code .next} value, the {@code .next} metadata is void; alone, it is the one that counts. That
 * holds even if a person edits the value afterwards, which a checksum would not survive. The
 * directory is synced between any two steps whose order matters.
 */
final class FileStore implements Store {
  private static final int MAX_METADATA_BYTES = 1 << 20;

  private final Path directory;
  private final Path value;
  private final Path nextValue;
  private final Path metadata;
  private final Path nextMetadata;
  private final Disk disk;
  private final LockFile lock;

  /** Identifies the value file as this store last read or wrote it. */
  private @Nullable String seen;

  /** Whether the directory is known to be synced and free of what a crash or failure leaves. */
  private boolean settled;

  FileStore(Path directory, String name, Disk disk, LockFile lock) {
    this.directory = directory;
    value = directory.resolve(name + ".json");
    nextValue = Disk.sibling(value, ".next");
    metadata = directory.resolve(name + ".meta");
    nextMetadata = Disk.sibling(metadata, ".next");
    this.disk = disk;
    this.lock = lock;
  }

  @Override
  public String place() {
    return value.toString();
  }

  @Override
  public @Nullable Stored read(int maxBytes) {
    try {
      String identity = identify(value);
      if (identity == null) {
        return null;
      }
      Path current = Disk.exists(nextMetadata) && !Disk.exists(nextValue) ? nextMetadata : metadata;
      byte[] about = bytesOf(current, MAX_METADATA_BYTES);
      int version =
          about == null ? Stored.UNVERSIONED : Metadata.version(about, current.toString());
      byte[] bytes = bytesOf(value, maxBytes);
      seen = identity;
      return bytes == null ? null : new Stored(version, bytes);
    } catch (IOException e) {
      throw failure("load", e);
    }
  }

  @Override
  public void write(int version, byte[] bytes) {
    try {
      settle();
      String identity = identify(value);
      if (identity != null && !identity.equals(seen)) {
        backUp("edited");
        seen = identity;
      }
      settled = false;
      commit(bytes, Metadata.of(version));
      settled = true;
    } catch (IOException e) {
      try {
        settle(); // Frees the space, which may be what ran out.
      } catch (IOException second) {
        e.addSuppressed(second);
      }
      throw failure("save", e);
    }
  }

  @Override
  public boolean wasDeleted() {
    try {
      return !Disk.exists(value);
    } catch (IOException e) {
      throw failure("save", e);
    }
  }

  private void commit(byte[] bytes, byte[] about) throws IOException {
    boolean newMetadata = !Arrays.equals(about, bytesOf(metadata, MAX_METADATA_BYTES));
    createDurably(nextValue, new ByteArrayInputStream(bytes));
    if (newMetadata) {
      disk.syncDirectory(directory);
      createDurably(nextMetadata, new ByteArrayInputStream(about));
      disk.syncDirectory(directory);
    }
    String identity = identify(nextValue);
    disk.rename(nextValue, value);
    seen = identity;
    disk.syncDirectory(directory);
    if (newMetadata) {
      disk.rename(nextMetadata, metadata);
      disk.syncDirectory(directory);
    }
  }

  /** Finishes a commit that was made, or takes back one that was not. */
  private void settle() throws IOException {
    if (settled) {
      return;
    }
    disk.syncDirectory(directory);
    if (Disk.exists(nextValue)) {
      disk.delete(nextMetadata);
      disk.syncDirectory(directory);
      disk.delete(nextValue);
    } else if (Disk.exists(nextMetadata)) {
      disk.rename(nextMetadata, metadata);
      disk.syncDirectory(directory);
    }
    settled = true;
  }

  @Override
  public String backUp(String reason) {
    try {
      settle();
      Path backup = Disk.freeBackup(value, reason);
      if (Disk.exists(metadata)) {
        copy(metadata, Disk.sibling(backup, ".about"));
      }
      copy(value, backup);
      disk.syncDirectory(directory);
      return backup.toString();
    } catch (IOException e) {
      throw failure("back up", e);
    }
  }

  @Override
  public void clear() {
    try {
      settle();
      disk.delete(value);
      disk.syncDirectory(directory);
      disk.delete(metadata);
      disk.syncDirectory(directory);
    } catch (IOException e) {
      throw failure("clear", e);
    }
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw failure("close", e);
    }
  }

  private void copy(Path from, Path to) throws IOException {
    Path partial = Disk.sibling(value, ".part");
    disk.delete(partial);
    try (InputStream content = Files.newInputStream(from, NOFOLLOW_LINKS)) {
      createDurably(partial, content);
    }
    disk.rename(partial, to);
  }

  private void createDurably(Path file, InputStream content) throws IOException {
    disk.create(file, content);
    disk.sync(file);
  }

  private static byte @Nullable [] bytesOf(Path file, int maxBytes) throws IOException {
    BasicFileAttributes attributes = Disk.attributes(file);
    if (attributes == null) {
      return null;
    } else if (!attributes.isRegularFile()) {
      throw new PersistenceException(
          "Cannot load %s: it is a link or not a file. Put the file itself there.".formatted(file));
    }
    Metadata.requireWithinLimit(attributes.size(), maxBytes, file.toString());
    return Files.readAllBytes(file);
  }

  private static @Nullable String identify(Path file) throws IOException {
    BasicFileAttributes attributes = Disk.attributes(file);
    return attributes == null
        ? null
        : attributes.fileKey() + " " + attributes.size() + " " + attributes.lastModifiedTime();
  }

  private PersistenceException failure(String action, IOException cause) {
    return new PersistenceException("Cannot " + action + " " + value + ": " + cause, cause);
  }
}
