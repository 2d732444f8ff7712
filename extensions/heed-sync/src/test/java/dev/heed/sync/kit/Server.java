package dev.heed.sync.kit;

import dev.heed.Subscription;
import dev.heed.sync.remote.Loaded;
import dev.heed.sync.remote.Page;
import dev.heed.sync.remote.Read;
import dev.heed.sync.remote.Remote;
import dev.heed.sync.remote.RemoteCollection;
import dev.heed.sync.remote.RemoteDocument;
import dev.heed.sync.remote.RemoteException;
import dev.heed.sync.remote.Row;
import dev.heed.sync.remote.Versioned;
import dev.heed.sync.remote.Write;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A table of rows whose key is {@code id}, with the abilities that a test turns on. */
public final class Server<R> {
  /** The key of the row that serves as the document. */
  public static final long DOCUMENT = 0;

  private static final JsonMapper JSON = new JsonMapper();

  public boolean assignsKeys;
  public boolean honoursKeys;
  public boolean versions = true;
  public boolean cursors;
  public boolean tellsCurrent = true;
  public boolean readable = true;
  public boolean writable = true;
  public int pageSize = Integer.MAX_VALUE;
  public Supplier<String> target = () -> "";

  /** May refuse or alter each row that a client writes. */
  public UnaryOperator<R> trigger = row -> row;

  /** Hears the old and the new row, or null, of each change. */
  public BiConsumer<R, R> onChange = (before, after) -> {};

  public final List<Remote.Watcher> watchers = new ArrayList<>();
  public final List<Write<R>> writes = new ArrayList<>();

  private final Class<R> type;
  private final TreeMap<Long, R> rows = new TreeMap<>();
  private final TreeMap<Long, Long> changedAt = new TreeMap<>();
  private final Map<String, Supplier<?>> answers = new HashMap<>();
  private long clock;
  private long nextKey = 101;

  /** Carries a call to the server and its answer back. */
  public interface Wire {
    <V> CompletableFuture<V> carry(String call, Supplier<V> work);

    default <R> Write<R> outgoing(Write<R> write) {
      return write;
    }
  }

  public Server(Class<R> type) {
    this.type = type;
  }

  public List<R> rows() {
    return List.copyOf(rows.values());
  }

  /** A change by another client, which null makes a delete. */
  public void put(long key, R row) {
    onChange.accept(row == null ? rows.remove(key) : rows.put(key, row), row);
    changedAt.put(key, ++clock);
  }

  public void announce() {
    List.copyOf(watchers).forEach(Remote.Watcher::changed);
  }

  public RemoteCollection<Long, R> collection(Wire wire) {
    return new Table(wire);
  }

  public RemoteDocument<R> document(Wire wire) {
    return new Document(wire);
  }

  private Versioned<R> current(long key) {
    return new Versioned<>(rows.get(key), versions ? "v" + changedAt.get(key) : null);
  }

  private RemoteException conflict(long key) {
    return RemoteException.conflict("another version", tellsCurrent ? current(key) : null);
  }

  private void requireAsAssumed(long key, Write<R> write) {
    if (!rows.containsKey(key)) {
      throw RemoteException.gone("no such row");
    } else if (write.version() != null && !write.version().equals(current(key).version())) {
      throw conflict(key);
    }
  }

  private Versioned<R> store(long key, R row) {
    put(key, trigger.apply(row));
    return current(key);
  }

  private R patched(R row, ObjectNode changes) {
    return JSON.treeToValue(JSON.<ObjectNode>valueToTree(row).setAll(changes), type);
  }

  /** The page token is the clock at the first page, and the last key so far. */
  private Page<Long, R> page(Read query) {
    String[] token =
        (query.page() != null ? query.page() : clock + " " + Long.MIN_VALUE).split(" ", -1);
    long since = query.cursor() == null ? 0 : Long.parseLong(query.cursor());
    List<Row<Long, R>> found = new ArrayList<>();
    List<Long> deleted = new ArrayList<>();
    String next = null;
    for (var change : changedAt.tailMap(Long.valueOf(token[1]), false).entrySet()) {
      long key = change.getKey();
      if (change.getValue() > since && rows.containsKey(key)) {
        found.add(new Row<>(key, rows.get(key), current(key).version()));
      } else if (change.getValue() > since && query.cursor() != null) {
        deleted.add(key);
      }
      if (found.size() == pageSize) {
        next = token[0] + " " + key;
        break;
      }
    }
    return new Page<>(query.cursor() == null, found, deleted, cursors ? token[0] : null, next);
  }

  /** Its public methods implement {@link Remote} in the subclasses. */
  abstract class Door {
    final Wire wire;

    Door(Wire wire) {
      this.wire = wire;
    }

    public String target() {
      return target.get();
    }

    public boolean canRead() {
      return readable;
    }

    public boolean canWrite() {
      return writable;
    }

    public boolean honoursIdempotencyKeys() {
      return honoursKeys;
    }

    public Subscription subscribe(String to, Remote.Watcher watcher) {
      watchers.add(watcher);
      return () -> watchers.remove(watcher);
    }

    @SuppressWarnings("unchecked")
    <V> CompletableFuture<V> write(String call, Write<R> given, Function<Write<R>, V> work) {
      Write<R> write = wire.outgoing(given);
      writes.add(write);
      return wire.carry(
          call,
          () ->
              honoursKeys
                  ? (V)
                      answers
                          .computeIfAbsent(
                              write.idempotencyKey(), key -> outcome(() -> work.apply(write)))
                          .get()
                  : work.apply(write));
    }

    private Supplier<?> outcome(Supplier<?> work) {
      try {
        Object answer = work.get();
        return () -> answer;
      } catch (RemoteException failure) {
        return () -> {
          throw failure;
        };
      }
    }
  }

  private final class Table extends Door implements RemoteCollection<Long, R> {
    Table(Wire wire) {
      super(wire);
    }

    @Override
    public boolean assignsKeys() {
      return assignsKeys;
    }

    @Override
    public CompletableFuture<Page<Long, R>> list(Read query) {
      return wire.carry("list", () -> page(query));
    }

    @Override
    public CompletableFuture<Row<Long, R>> create(Long given, Write<R> request) {
      return write(
          "create " + given,
          request,
          write -> {
            long key = assignsKeys ? nextKey++ : given;
            if (rows.containsKey(key)) {
              throw conflict(key);
            }
            var made = store(key, patched(write.value(), JSON.createObjectNode().put("id", key)));
            return new Row<>(key, made.value(), made.version());
          });
    }

    @Override
    public CompletableFuture<Versioned<R>> update(Long key, Write<R> request) {
      return write(
          "update " + key + " " + request.changes(),
          request,
          write -> {
            requireAsAssumed(key, write);
            return store(key, patched(rows.get(key), write.changes()));
          });
    }

    @Override
    public CompletableFuture<?> delete(Long key, Write<R> request) {
      return write(
          "delete " + key,
          request,
          write -> {
            requireAsAssumed(key, write);
            put(key, null);
            return key;
          });
    }
  }

  private final class Document extends Door implements RemoteDocument<R> {
    Document(Wire wire) {
      super(wire);
    }

    @Override
    public CompletableFuture<Loaded<R>> load(Read query) {
      return wire.carry(
          "load",
          () -> {
            Versioned<R> now = current(DOCUMENT);
            if (now.value() == null) {
              return Loaded.absent();
            }
            return query.cursor() != null && query.cursor().equals(now.version())
                ? Loaded.unchanged()
                : Loaded.of(now.value(), now.version());
          });
    }

    @Override
    public CompletableFuture<Versioned<R>> save(Write<R> request) {
      return write(
          "save " + request.changes(),
          request,
          write -> {
            if (write.previous() != null) {
              requireAsAssumed(DOCUMENT, write);
            } else if (versions && rows.containsKey(DOCUMENT)) {
              throw conflict(DOCUMENT);
            }
            return store(DOCUMENT, write.value());
          });
    }
  }
}
