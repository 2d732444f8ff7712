package dev.heed.sync;

import dev.heed.persist.internal.embed.Embedding;
import dev.heed.sync.Book.Request;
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
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * A remote in the engine's terms: local types, a document as one row, and soft deletes as deletes.
 * It keeps no state, and all but {@link #freeze} runs under no lock.
 */
final class Link<K, T, R> {
  final Remote remote;
  final boolean canRead;
  final boolean assignsKeys;
  final boolean honoursKeys;
  private final SyncOptions.Values<T, R> options;
  private final JsonMapper stored;
  private final JsonMapper mapper;
  private final JavaType rowType;
  private final JavaType remoteType;

  Link(Remote remote, JavaType rowType, SyncOptions.Values<T, R> options) {
    this.remote = remote;
    this.options = options;
    canRead = remote.canRead();
    assignsKeys = remote instanceof RemoteCollection<?, ?> rows && rows.assignsKeys();
    honoursKeys = remote.honoursIdempotencyKeys();
    stored = Embedding.of(options.persist).mapper(options.persist);
    mapper = Objects.requireNonNullElse(remote.mapper(), stored);
    this.rowType = rowType;
    remoteType = options.remoteType == null ? rowType : stored.constructType(options.remoteType);
  }

  /** Asks for the next page, which {@link #gather} takes. */
  CompletableFuture<?> read(Reading<K, T> reading) {
    Read query = new Read(reading.target, reading.since, reading.next);
    return remote instanceof RemoteDocument<?> document ? document.load(query) : rows().list(query);
  }

  @SuppressWarnings("unchecked")
  void gather(@Nullable Object answer, Reading<K, T> reading) {
    Objects.requireNonNull(answer, "The remote answered a read with null.");
    if (answer instanceof Loaded<?> loaded) {
      require(loaded.changed() || reading.since != null, "said unchanged, but had no version");
      if (loaded.changed()) {
        reading.rows.put((K) Rows.Document.KEY, see((R) loaded.value(), loaded.version()));
      }
      return;
    }
    Page<K, R> page = (Page<K, R>) answer;
    require(page.full() || reading.since != null, "gave changes, but had no cursor");
    require(reading.next == null || page.full() == reading.full, "mixed full pages with changes");
    require(page.next() == null || reading.pages.add(page.next()), "named one page twice");
    reading.expect(page.deleted().size() + page.rows().size());
    page.deleted().forEach(key -> reading.rows.put(key, Seen.absent()));
    page.rows().forEach(row -> reading.rows.put(row.key(), see(row.value(), row.version())));
    reading.full = page.full();
    reading.cursor = page.cursor();
    reading.next = page.next();
  }

  /** What {@link Request#wire()} is to be. */
  @Nullable String freeze(@Nullable T value, @Nullable T base) {
    return options.remoteType == null
        ? null
        : stored
            .writerFor(remoteType)
            .writeValueAsString(outgoing(value, Objects.requireNonNullElse(value, base)));
  }

  CompletableFuture<?> write(String target, Outbox.Attempt<K, T> attempt) {
    if (!remote.canWrite()) {
      throw RemoteException.refused("The remote is read-only.", null);
    }
    Write<R> write;
    try {
      write = prepare(target, attempt);
    } catch (RuntimeException failure) {
      throw RemoteException.refused("Cannot make the request: " + failure, failure);
    }
    boolean deletes = attempt.request().value() == null;
    if (deletes && options.markDeleted == null) {
      return rows()
          .delete(attempt.remoteKey(), write)
          .thenApply(any -> new Versioned<>(null, null));
    } else if (!deletes && write.previous() != null && changesNothing(write)) {
      return CompletableFuture.completedFuture(new Versioned<>(null, write.version()));
    } else if (remote instanceof RemoteDocument<?>) {
      return document().save(write);
    }
    return write.previous() == null
        ? rows().create(attempt.key(), write)
        : rows().update(attempt.remoteKey(), write);
  }

  /** The server's key of the row, after {@code answer} to a write. */
  @SuppressWarnings("unchecked")
  K keyIn(@Nullable Object answer, Outbox.Attempt<K, T> attempt) {
    return assignsKeys && answer instanceof Row<?, ?> row ? (K) row.key() : attempt.remoteKey();
  }

  /** What the server holds after {@code answer}; unless {@code trusted}, taken to be as sent. */
  @SuppressWarnings("unchecked")
  Seen<T> rowIn(@Nullable Object answer, Outbox.Attempt<K, T> attempt, boolean trusted) {
    Versioned<R> held =
        answer instanceof Row<?, ?> row
            ? new Versioned<>((R) row.value(), row.version())
            : answer == null ? new Versioned<>(null, null) : (Versioned<R>) answer;
    T sent = attempt.request().value();
    if (sent == null) {
      return new Seen<>(null, held.version(), options.markDeleted != null);
    } else if (held.value() == null || !trusted) {
      return new Seen<>(sent, held.version(), false);
    }
    Seen<T> seen = see(held.value(), held.version());
    return seen.value() == null
        ? seen
        : new Seen<>(
            Objects.requireNonNull(
                options.onAnswer.apply(sent, seen.value()), "onAnswer gave null"),
            seen.version(),
            false);
  }

  /** What {@code failure}, a conflict or "gone", says that the server holds; null if nothing. */
  @SuppressWarnings("unchecked")
  @Nullable Seen<T> rowIn(RemoteException failure) {
    Versioned<?> current = failure.current();
    if (failure.kind() == RemoteException.Kind.GONE) {
      return Seen.absent();
    }
    return current == null || current.value() == null
        ? null
        : see((R) current.value(), current.version());
  }

  private Seen<T> see(@Nullable R value, @Nullable String version) {
    if (value == null) {
      return Seen.absent();
    }
    return options.isDeleted.test(value)
        ? new Seen<>(null, version, true)
        : new Seen<>(
            Objects.requireNonNull(options.toLocal.apply(value), "toLocal gave null"),
            version,
            false);
  }

  /** {@code row} for the server, marked as deleted if there is no {@code value}. */
  private R outgoing(@Nullable T value, T row) {
    R remoteRow = Objects.requireNonNull(options.toRemote.apply(row), "toRemote gave null");
    UnaryOperator<R> mark = options.markDeleted;
    return value == null && mark != null ? mark.apply(remoteRow) : remoteRow;
  }

  private Write<R> prepare(String target, Outbox.Attempt<K, T> attempt) {
    Request<T> request = attempt.request();
    T base = attempt.base();
    T row = Objects.requireNonNullElse(request.value(), base);
    R value =
        request.wire() != null && options.remoteType != null
            ? stored.readValue(request.wire(), options.remoteType)
            : outgoing(request.value(), row);
    R previous =
        base != null ? outgoing(base, base) : attempt.buried() ? outgoing(null, row) : null;
    ObjectNode changes = mapper.createObjectNode();
    if (request.value() != null || options.markDeleted != null) {
      changes = base == null ? fieldsOf(value) : changes(base, value);
    }
    return new Write<>(
        target, request.id(), value, previous, attempt.version(), changes, attempt.resent());
  }

  private ObjectNode changes(T base, R value) {
    ObjectNode before = fieldsOf(outgoing(base, base));
    ObjectNode again = options.remoteType == null ? before : fieldsOf(outgoing(base, base));
    ObjectNode after = fieldsOf(value);
    ObjectNode changes = mapper.createObjectNode();
    for (Map.Entry<String, JsonNode> field : after.properties()) {
      String name = field.getKey();
      boolean random = !before.path(name).equals(again.path(name));
      if (random ? matters(name, before, after) : !field.getValue().equals(before.get(name))) {
        changes.set(name, field.getValue());
      }
    }
    before.propertyNames().stream().filter(name -> !after.has(name)).forEach(changes::putNull);
    return changes;
  }

  /** An encrypted field differs each time; it has changed only if the old one reads otherwise. */
  private boolean matters(String name, ObjectNode before, ObjectNode after) {
    try {
      JsonNode reverted = after.deepCopy().set(name, before.get(name));
      return !asLocal(reverted).equals(asLocal(after));
    } catch (RuntimeException itBelongsWithAnotherField) {
      return true;
    }
  }

  private JsonNode asLocal(JsonNode remoteRow) {
    return stored
        .writerFor(rowType)
        .valueToTree(options.toLocal.apply(mapper.treeToValue(remoteRow, options.remoteType)));
  }

  /** Whether only something that the server does not have was edited. */
  private boolean changesNothing(Write<R> write) {
    return write.changes().isEmpty() && !fieldsOf(write.value()).isEmpty();
  }

  private ObjectNode fieldsOf(R value) {
    JsonNode tree = mapper.writerFor(remoteType).valueToTree(value);
    return tree instanceof ObjectNode object ? object : mapper.createObjectNode();
  }

  @SuppressWarnings("unchecked")
  private RemoteCollection<K, R> rows() {
    return (RemoteCollection<K, R>) remote;
  }

  @SuppressWarnings("unchecked")
  private RemoteDocument<R> document() {
    return (RemoteDocument<R>) remote;
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException("The remote " + otherwise + ".");
    }
  }
}
