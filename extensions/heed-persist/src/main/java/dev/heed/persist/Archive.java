package dev.heed.persist;

import dev.heed.Change;
import dev.heed.EditPath;
import dev.heed.Observable;
import dev.heed.persist.internal.embed.Envelope;
import dev.heed.persist.internal.json.Codec;
import dev.heed.persist.internal.json.Deletions;
import dev.heed.persist.internal.json.JsonFault;
import dev.heed.persist.spi.RowStore;
import dev.heed.persist.spi.Store;
import dev.heed.persist.spi.Stored;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** Carries values to and from one store: versions, limits and messages. Not thread-safe. */
final class Archive<T extends @Nullable Object> {
  private final Observable<T> observable;
  private final Store store;
  private final Codec codec;
  private final PersistOptions.Values options;
  private final Transforms transforms;
  private final @Nullable RowArchive<T> rows;

  /**
   * A value that is read, but not yet accepted by the observable.
   *
   * @param outdated whether it must be saved again, since it was migrated or is to be encrypted
   */
  record Reading(Stored stored, Codec.Decoded decoded, boolean outdated) {}

  Archive(Observable<T> observable, Store store, Codec codec, PersistOptions.Values options) {
    this.observable = observable;
    this.store = store;
    this.codec = codec;
    this.options = options;
    transforms = new Transforms(options.transforms, options.maxBytes);
    rows =
        store instanceof RowStore rowStore && transforms.allowRows()
            ? new RowArchive<>(observable, rowStore, codec.tables(), transforms, options.version)
            : null;
  }

  String place() {
    return store.place();
  }

  /** Null if nothing is stored. Makes a backup if the data needs migrating. */
  @Nullable Reading read() {
    forgetRows();
    Stored stored = store.read(options.maxBytes);
    if (stored == null) {
      codec.remember(null);
      return null;
    }
    int version =
        stored.version() == Stored.UNVERSIONED ? options.assumedVersion : stored.version();
    requireKnown(version);
    boolean outdated = version < options.version;
    Transforms plain = options.encryptsPlain ? transforms.beforeEncryption(stored.value()) : null;
    Transforms applied = plain != null ? plain : transforms;
    Codec.Decoded decoded;
    try {
      UnaryOperator<JsonNode> prepare = tree -> migrate(admit(tree), version);
      decoded =
          stored.tables().isEmpty()
              ? codec.decode(applied.onLoad(stored.value()), prepare)
              : codec.decodeRows(
                  RowArchive.join(stored, applied, codec.tables()), prepare, !outdated);
    } catch (JsonFault fault) {
      throw explain(fault);
    } catch (Transforms.Failure failure) {
      throw failure.explain("Cannot load " + place() + ": ");
    }
    if (options.envelope != null && !decoded.isComplete()) {
      options.envelope.filledIn();
    }
    return new Reading(stored, decoded, outdated || plain != null);
  }

  /** A file without metadata is a person's, and is left as it is until something changes. */
  boolean hasDefaultsToStore(Reading reading) {
    return options.envelope == null
        && reading.decoded().isDefaulted()
        && reading.stored().version() != Stored.UNVERSIONED;
  }

  /** Sets the observable, inside the caller's batch. */
  @SuppressWarnings({"unchecked", "NullAway"}) // The codec has the observable's type.
  void apply(Reading reading) {
    T before = observable.peek();
    try {
      show((T) reading.decoded().value());
    } catch (RuntimeException refusal) {
      if (before == null && refusal instanceof IllegalStateException) {
        throw failure("load", refusal);
      }
      throw new UnreadableDataException(
          "Cannot load " + place() + ": the model refuses it: " + refusal.getMessage(), refusal);
    }
    codec.remember(reading.decoded());
    if (rows != null && !reading.outdated() && reading.decoded().isComplete()) {
      rows.loaded(reading.stored(), observable.peek());
    }
  }

  /** Sets the observable, or deletes it for null. */
  void show(T value) {
    if (value != null) {
      observable.set(value);
    } else if (observable.peek() != null) {
      delete();
    }
  }

  private void delete() {
    try {
      observable.delete();
    } catch (IllegalStateException required) {
      // It was absent because its parent was, and the parent is not this store's to delete.
    }
  }

  /** Whether {@link #write} must be told of {@code change}. Any thread may ask. */
  boolean minds(Change<T> change) {
    return codec.hasUnknown() && Deletions.areIn(change);
  }

  boolean wasDeleted() {
    return store.wasDeleted();
  }

  /** {@code minded} are the commits that it {@link #minds}, since the last call. */
  void write(T value, List<Change<T>> minded) {
    List<EditPath> stale = new ArrayList<>();
    minded.forEach(change -> stale.addAll(codec.forgetDeleted(change)));
    if (rows != null && rows.canWrite()) {
      rows.write(value, stale);
    } else {
      forgetRows();
      byte[] bytes = transforms.onSave(codec.encode(value));
      transforms.requireWithinLimit(bytes.length);
      store.write(options.version, bytes);
    }
  }

  /** Returns what to tell the user. */
  UnreadableDataException setAside(UnreadableDataException why) {
    String copy = store.setAside();
    codec.remember(null);
    return new UnreadableDataException(why.getMessage() + " It was moved to " + copy + ".", why);
  }

  void clear() {
    forgetRows();
    store.clear();
    codec.remember(null);
  }

  void close() {
    store.close();
  }

  /** {@code cause} as an exception that names this store. */
  PersistenceException failure(String action, Throwable cause) {
    if (cause instanceof PersistenceException explained) {
      return explained;
    }
    String prefix = "Cannot " + action + " " + place() + ": ";
    if (cause instanceof Transforms.Failure failure) {
      return failure.explain(prefix);
    } else if (cause instanceof JacksonException json) {
      return new PersistenceException(prefix + Codec.describe(json), cause);
    }
    return new PersistenceException(
        prefix + (cause instanceof JsonFault ? cause.getMessage() : cause), cause);
  }

  private void forgetRows() {
    if (rows != null) {
      rows.forget();
    }
  }

  private void requireKnown(int version) {
    int oldest = options.version - options.migrations.size();
    if (version > options.version) {
      throw new PersistenceException(
          "Cannot load %s: it has version %d, newer than this program's %d. Use a newer program."
              .formatted(place(), version, options.version));
    } else if (version < oldest) {
      throw new PersistenceException(
          "Cannot load %s: it has version %d, and the first migration is %d. Add migration %d."
              .formatted(place(), version, oldest + 1, version + 1));
    }
  }

  /** A sync takes over what persistence has stored. The other way, edits would never be sent. */
  private JsonNode admit(JsonNode tree) {
    Envelope envelope = options.envelope;
    if (envelope != null && !Envelope.matches(tree)) {
      store.backUp("unsynced");
      return envelope.enclose(tree);
    } else if (envelope == null && Envelope.matches(tree) && tree.at("/head/format").isInt()) {
      throw new PersistenceException(
          "Cannot load %s: a sync has stored it. Use Sync.open, or another name."
              .formatted(place()));
    }
    return tree;
  }

  private JsonNode migrate(JsonNode stored, int from) {
    if (from < options.version) {
      store.backUp("v" + from);
    }
    JsonNode tree = stored;
    for (int version = from + 1; version <= options.version; version++) {
      UnaryOperator<JsonNode> step =
          options.migrations.get(options.migrations.size() - 1 - (options.version - version));
      String prefix = "Cannot load " + place() + ": migration " + version;
      try {
        tree = options.envelope == null ? step.apply(tree) : options.envelope.migrate(tree, step);
      } catch (RuntimeException e) {
        throw new PersistenceException(prefix + " threw " + e, e);
      }
      if (tree == null) {
        throw new PersistenceException(prefix + " returned null. Return the migrated tree.");
      }
    }
    return tree;
  }

  private PersistenceException explain(JsonFault fault) {
    String line = fault.line() > 0 ? ", line " + fault.line() : "";
    String message = "Cannot load " + place() + line + ": " + fault.getMessage();
    return fault.blamesData()
        ? new UnreadableDataException(message, fault)
        : new PersistenceException(message, fault);
  }
}
