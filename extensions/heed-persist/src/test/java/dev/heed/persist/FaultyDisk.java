package dev.heed.persist;

import dev.heed.persist.internal.backend.Disk;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Fails the chosen operations, and knows what a power cut could leave of the others. */
final class FaultyDisk extends Disk {
  volatile IntPredicate fails = operation -> false;
  int operations;

  /** The content of a file, which may not have reached the disk. */
  private static final class Content {
    byte[] durable = {};
  }

  /** Takes away the name {@code from} and gives the name {@code to}; either may be null. */
  private record Link(Path from, Path to, Content content) {}

  private final Map<Path, Content> names = new HashMap<>();
  private final List<Link> unsynced = new ArrayList<>();
  private Map<Path, Content> durableNames = Map.of();

  @Override
  public void create(Path file, InputStream content) throws IOException {
    boolean failing = fails.test(operations++);
    if (failing && fails.test(operations - 2)) {
      throw full();
    }
    byte[] bytes = content.readAllBytes();
    super.create(file, new ByteArrayInputStream(bytes, 0, bytes.length / (failing ? 2 : 1)));
    link(new Link(null, file, new Content()));
    if (failing) {
      throw full();
    }
  }

  @Override
  public void sync(Path file) throws IOException {
    step();
    names.get(file).durable = Files.readAllBytes(file);
  }

  @Override
  public void rename(Path from, Path to) throws IOException {
    step();
    Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    link(new Link(from, to, names.get(from)));
  }

  @Override
  public void delete(Path file) throws IOException {
    step();
    super.delete(file);
    link(new Link(file, null, null));
  }

  @Override
  public void syncDirectory(Path directory) throws IOException {
    step();
    durableNames = Map.copyOf(names);
    unsynced.clear();
  }

  /** Each set of files that a power cut could leave: any of the unsynced links may be lost. */
  Stream<Map<Path, byte[]>> afterPowerCut() {
    return Stream.iterate(0, kept -> kept < 1 << unsynced.size(), kept -> kept + 1)
        .map(
            kept -> {
              Map<Path, Content> left = new HashMap<>(durableNames);
              for (int i = 0; i < unsynced.size(); i++) {
                if ((kept >> i & 1) == 1) {
                  apply(unsynced.get(i), left);
                }
              }
              Map<Path, byte[]> files = new HashMap<>();
              left.forEach((name, content) -> files.put(name.getFileName(), content.durable));
              return files;
            });
  }

  private void link(Link link) {
    apply(link, names);
    unsynced.add(link);
  }

  private static void apply(Link link, Map<Path, Content> names) {
    names.remove(link.from());
    if (link.to() != null) {
      names.put(link.to(), link.content());
    }
  }

  private void step() throws IOException {
    if (fails.test(operations++)) {
      throw full();
    }
  }

  private static IOException full() {
    return new IOException("No space left on device");
  }
}
