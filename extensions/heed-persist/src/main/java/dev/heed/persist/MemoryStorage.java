package dev.heed.persist;

import dev.heed.persist.spi.Store;
import dev.heed.persist.spi.Stored;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Keeps values for as long as this object lives. For tests and previews. */
public final class MemoryStorage implements Storage {
  private final Map<String, Stored> values = new ConcurrentHashMap<>();
  private final Map<String, Store> open = new ConcurrentHashMap<>();

  private MemoryStorage() {}

  /** A new, empty storage. A backup in it can be opened under the name that it was given. */
  public static MemoryStorage create() {
    return new MemoryStorage();
  }

  @Override
  public Store open(String name) {
    Store store = new Entry(name);
    if (open.putIfAbsent(name, store) != null) {
      throw new PersistenceException(
          "Cannot open " + store.place() + ": it is in use. Close it there first.");
    }
    return store;
  }

  private final class Entry implements Store {
    private final String name;

    Entry(String name) {
      this.name = name;
    }

    @Override
    public String place() {
      return "\"" + name + "\" in memory";
    }

    @Override
    public @Nullable Stored read(int maxBytes) {
      Stored stored = values.get(name);
      if (stored == null) {
        return null;
      }
      Metadata.requireWithinLimit(stored.value().length, maxBytes, place());
      return new Stored(stored.version(), stored.value().clone());
    }

    @Override
    public void write(int version, byte[] value) {
      values.put(name, new Stored(version, value.clone()));
    }

    @Override
    public String backUp(String reason) {
      Stored stored = values.get(name);
      for (int number = 1; ; number++) {
        String copy = name + "." + reason + "-" + number + ".bak";
        if (stored == null || values.putIfAbsent(copy, stored) == null) {
          return copy;
        }
      }
    }

    @Override
    public void clear() {
      values.remove(name);
    }

    @Override
    public void close() {
      open.remove(name, this);
    }
  }
}
