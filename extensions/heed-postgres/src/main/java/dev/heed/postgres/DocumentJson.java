package dev.heed.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.heed.Change;
import dev.heed.Observable;
import dev.heed.persist.internal.json.Codec;
import dev.heed.persist.internal.json.JsonFault;
import dev.heed.postgres.DocumentStore.Content;
import dev.heed.spi.Schema;
import dev.heed.sync.remote.RemoteException;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;

/** A document to JSON and back, spelled as heed-persist stores it. One thread at a time. */
final class DocumentJson<T> {
  final Content initial;
  private final Observable<T> observable;
  private final String name;
  private final List<UnaryOperator<JsonNode>> migrations;
  private final Codec codec;

  /** Whether anything that was read has had fields that the model lacks. */
  private boolean metUnknown;

  DocumentJson(
      Observable<T> observable, @Nullable Type type, String name, PostgresOptions.Values options) {
    this.observable = observable;
    this.name = name;
    migrations = options.migrations;
    Schema schema = Schema.of(observable);
    if (schema == null || schema.isComputed()) {
      throw new IllegalArgumentException(
          "Cannot share \"" + name + "\": it is not stored state. Share what it is made from.");
    }
    T value = observable.peek();
    if (value == null) {
      throw new IllegalArgumentException(
          "Cannot share \"" + name + "\": it is null. Give it an initial value.");
    }
    try {
      codec = new Codec(observable, type, options.mappers, options.rowDefaults);
      codec.rehearse();
      initial = new Content(migrations.size(), new String(codec.encode(value), UTF_8));
    } catch (JsonFault fault) {
      throw new IllegalArgumentException(
          "Cannot share \"" + name + "\": " + fault.getMessage(), fault);
    }
  }

  @SuppressWarnings("unchecked")
  T read(Content content) {
    Codec.Decoded decoded = decode(content);
    codec.remember(decoded);
    metUnknown |= codec.hasUnknown();
    codec.remember(null);
    if (decoded.value() == null) {
      throw unreadable("it is null. Delete its row to start afresh.", null);
    }
    return (T) decoded.value();
  }

  /**
   * The last of {@code states}, the first of which is {@code base}. It keeps the fields that a
   * newer program stored, but for those of what was deleted on the way.
   */
  Content write(Content base, List<T> states) {
    try {
      codec.remember(metUnknown ? decode(base) : null);
      for (int i = 1; i < states.size() && codec.hasUnknown(); i++) {
        codec.forgetDeleted(Change.between(observable, states.get(i - 1), states.get(i)));
      }
      byte[] json = codec.encode(states.get(states.size() - 1));
      return new Content(migrations.size(), new String(json, UTF_8));
    } catch (JacksonException e) {
      throw RemoteException.refused("Cannot store \"" + name + "\": " + Codec.describe(e), e);
    } catch (JsonFault fault) {
      throw RemoteException.refused("Cannot store \"" + name + "\": " + fault.getMessage(), fault);
    }
  }

  RemoteException unreadable(@Nullable String why, @Nullable Throwable cause) {
    return RemoteException.refused("Cannot read \"" + name + "\": " + why, cause);
  }

  private Codec.Decoded decode(Content content) {
    int version = content.version();
    if (version > migrations.size()) {
      throw unreadable(
          "it has version %d, and this program knows %d. Use a newer program."
              .formatted(version, migrations.size()),
          null);
    }
    try {
      return codec.decode(
          content.json().getBytes(UTF_8),
          version == migrations.size() ? null : tree -> migrate(tree, version));
    } catch (JsonFault fault) {
      throw unreadable(fault.getMessage(), fault);
    }
  }

  private JsonNode migrate(JsonNode stored, int from) {
    JsonNode tree = stored;
    for (int step = from; step < migrations.size(); step++) {
      try {
        tree = Objects.requireNonNull(migrations.get(step).apply(tree), "it returned null");
      } catch (RuntimeException e) {
        throw unreadable("migration " + (step + 1) + " threw " + e, e);
      }
    }
    return tree;
  }
}
