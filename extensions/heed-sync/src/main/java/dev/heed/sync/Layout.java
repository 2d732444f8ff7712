package dev.heed.sync;

import dev.heed.Observable;
import dev.heed.codegen.Declared;
import dev.heed.codegen.Slot;
import dev.heed.persist.PersistOptions;
import dev.heed.persist.PersistenceException;
import dev.heed.persist.internal.embed.Embedding;
import dev.heed.persist.internal.embed.Envelope;
import dev.heed.spi.Schema;
import dev.heed.sync.Book.Head;
import java.lang.invoke.MethodType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.type.TypeFactory;

/** The types of one sync's {@link Book}, and how the user's storage options apply to it. */
final class Layout implements Envelope {
  private final Schema schema;
  private final Schema row;
  private final Object initial;
  private final boolean isDocument;
  private final String name;
  private final PersistOptions persist;
  private final JavaType bookType;
  private final JsonMapper mapper;
  private boolean filledIn;

  Layout(
      Observable<?> observable,
      Object initial,
      boolean isDocument,
      String name,
      SyncOptions.Values<?, ?> options) {
    this.initial = initial;
    this.isDocument = isDocument;
    this.name = name;
    persist = options.persist;
    schema = schemaOf(observable);
    row = isDocument ? schema : Objects.requireNonNull(schema.element());
    Embedding<PersistOptions> embedding = Embedding.of(persist);
    mapper = embedding.mapper(persist);
    TypeFactory types = mapper.getTypeFactory();
    JavaType state = options.type != null ? types.constructType(options.type) : stateType(types);
    JavaType rowType = isDocument ? state : state.getContentType();
    JavaType keyType =
        isDocument
            ? types.constructType(String.class)
            : schema.isKeyed() ? embedding.keyOf(row, rowType, persist) : state.getKeyType();
    bookType =
        types.constructParametricType(Book.class, boxed(state), boxed(keyType), boxed(rowType));
  }

  RecordModel.Root newBook() {
    Head head = new Head(0, null, null, false);
    Book<?, ?, ?> empty = new Book<>(head, initial, Map.of(), Map.of(), Map.of(), List.of());
    // An array of rows is observed as a list, and is kept as one.
    Schema element = schema.element();
    Declared state =
        initial instanceof List && element != null && !schema.isLeaf()
            ? Slot.list(
                element.isNullable() ? element.declared() : Slot.required(element.declared()))
            : schema.declared();
    return RecordModel.root(empty, state, isDocument ? state : row.declared());
  }

  @SuppressWarnings("unchecked")
  <K, T> Rows<K, T> rowsOf(RecordModel.Root book) {
    if (isDocument) {
      return (Rows<K, T>) new Rows.Document<T>(book.part(1), schema, (T) initial);
    }
    return schema.isKeyed()
        ? new Rows.InList<K, T>(book.part(1), row)
        : new Rows.InMap<K, T>(book.part(1), row);
  }

  TypeReference<Object> token() {
    return new TypeReference<>() {
      @Override
      public Type getType() {
        return bookType;
      }
    };
  }

  PersistOptions persistOptions() {
    Object fallback = isDocument && schema.model() != null ? initial : null;
    return Embedding.of(persist).around(persist, this, fallback);
  }

  /** The declared type of a row, without which JSON would not name the variant of a sealed one. */
  JavaType rowType() {
    return bookType.containedType(2);
  }

  /** Whether the stored rows may lack something that the server has. */
  boolean wasFilledIn() {
    return filledIn;
  }

  @Override
  public void filledIn() {
    filledIn = true;
  }

  @Override
  public JsonNode enclose(JsonNode value) {
    ObjectNode book = mapper.createObjectNode();
    book.putObject("head").put("format", Book.UNSYNCED);
    return book.set("state", value);
  }

  PersistenceException foreign(String author) {
    return new PersistenceException(
        "Cannot load \"%s\": it was stored by %s. Use another name.".formatted(name, author));
  }

  private JavaType boxed(JavaType type) {
    return type.isPrimitive()
        ? mapper.constructType(MethodType.methodType(type.getRawClass()).wrap().returnType())
        : type;
  }

  private JavaType stateType(TypeFactory types) {
    Embedding<PersistOptions> embedding = Embedding.of(persist);
    JavaType known = embedding.typeOf(schema, persist);
    Schema element = schema.element();
    JavaType rows = element != null && schema.isKeyed() ? embedding.typeOf(element, persist) : null;
    if (known == null && rows == null) {
      throw new IllegalArgumentException(
          "Cannot sync \"%s\": its full type is not known. Pass one in SyncOptions.type."
              .formatted(name));
    }
    return known != null ? known : types.constructCollectionType(List.class, rows);
  }

  private Schema schemaOf(Observable<?> observable) {
    Schema found = Schema.of(observable);
    if (found == null) {
      throw new IllegalArgumentException(
          "Cannot sync \"%s\": it is not one of Heed's observables. Wrap it in Heed.linked."
              .formatted(name));
    }
    return found;
  }

  /** Migrates the state, and each other copy of a row as a state that has that row alone. */
  @Override
  public JsonNode migrate(JsonNode tree, UnaryOperator<JsonNode> step) {
    if (!(tree instanceof ObjectNode book) || !Book.isKnown(book.at("/head/format").asInt(0))) {
      throw foreign("a newer Heed, or by something other than a sync");
    }
    // A migration may invent what the server knows better, so nothing is sent before a full read.
    book.withObjectProperty("head").putNull("cursor").put("loaded", false);
    book.set("state", Objects.requireNonNull(step.apply(book.path("state")), "its result"));
    for (Map.Entry<String, JsonNode> entry : book.path("pending").properties()) {
      migratePending(entry.getValue(), entry.getKey(), step);
    }
    for (JsonNode parked : book.path("parked")) {
      migrateRow(parked, "value", keyIn(parked), step);
      migratePending(parked.path("pending"), keyIn(parked), step);
    }
    for (JsonNode report : book.path("reports")) {
      List.of("local", "remote", "kept").forEach(at -> migrateRow(report, at, keyIn(report), step));
    }
    return book;
  }

  private void migratePending(JsonNode pending, String key, UnaryOperator<JsonNode> step) {
    migrateRow(pending, "base", key, step);
    migrateRow(pending.path("request"), "value", key, step);
  }

  private void migrateRow(JsonNode holder, String at, String key, UnaryOperator<JsonNode> step) {
    if (holder instanceof ObjectNode object && object.hasNonNull(at)) {
      JsonNode old = object.get(at);
      JsonNode alone =
          schema.isKeyed()
              ? mapper.createArrayNode().add(old)
              : mapper.createObjectNode().set(key, old);
      JsonNode migrated = step.apply(isDocument ? old : alone);
      object.set(
          at, isDocument ? migrated : schema.isKeyed() ? migrated.get(0) : migrated.get(key));
    }
  }

  private static String keyIn(JsonNode holder) {
    JsonNode key = holder.path("key");
    return key.isString() ? key.stringValue() : key.toString();
  }
}
