package dev.heed.persist.internal.json;

import dev.heed.Change;
import dev.heed.EditPath;
import dev.heed.Observable;
import dev.heed.spi.Schema;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.exc.InvalidDefinitionException;
import tools.jackson.databind.exc.InvalidTypeIdException;
import tools.jackson.databind.exc.ValueInstantiationException;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.util.ClassUtil;

/**
 * Turns the values of one observable into JSON and back, and holds the fields that were loaded but
 * that the model does not know. Not thread-safe.
 */
public final class Codec {
  private final @Nullable Schema schema;
  private final JavaType type;
  private final @Nullable Object initial;
  private final Mappers mappers;
  private final Models models;
  private final Layouts layouts;
  private final ObjectWriter writer;
  private final Map<Class<?>, Object> rowDefaults = new HashMap<>();
  private final Map<JavaType, JsonNode> rowDefaultTrees = new HashMap<>();
  private volatile @Nullable Unknown unknown;

  /** A value that was read, which the observable may still refuse. */
  public static final class Decoded {
    private final @Nullable Object value;
    private final @Nullable Unknown unknown;
    private final boolean complete;
    private final boolean defaulted;

    private Decoded(
        @Nullable Object value, @Nullable Unknown unknown, boolean complete, boolean defaulted) {
      this.value = value;
      this.unknown = unknown;
      this.complete = complete;
      this.defaulted = defaulted;
    }

    /** Of the observable's type. */
    public @Nullable Object value() {
      return value;
    }

    /** Whether a default supplied a part of it, and might supply another next time. */
    public boolean isDefaulted() {
      return defaulted;
    }

    /** Whether nothing was missing. */
    public boolean isComplete() {
      return complete;
    }
  }

  /** Takes the observable's value as the initial state. {@code token} overrides its type. */
  public Codec(
      Observable<?> observable, @Nullable Type token, Mappers mappers, List<Object> rowDefaults) {
    this.mappers = mappers;
    schema = Schema.of(observable);
    JavaType known = schema == null ? null : Models.typeOf(schema, mappers.json().getTypeFactory());
    JavaType chosen = token != null ? mappers.json().constructType(token) : known;
    if (chosen == null) {
      throw JsonFault.ofProgram(
          "its full type is not known. Pass a type token: new TypeReference<...>() {}.", null);
    }
    // Under a parent that is null, even a primitive is absent.
    type =
        chosen.isPrimitive()
            ? mappers.json().constructType(ClassUtil.wrapperType(chosen.getRawClass()))
            : chosen;
    initial = observable.peek();
    rowDefaults.forEach(row -> this.rowDefaults.put(row.getClass(), row));
    models = new Models(schema);
    layouts = new Layouts(mappers, models);
    try {
      layouts.of(type);
      if (schema != null && layouts.ignoresComponents()) {
        ignored().requireRowDefaults(schema, false, new HashSet<>());
      }
      writer = mappers.json().writerFor(type);
    } catch (JacksonException e) {
      throw JsonFault.ofProgram(e.getOriginalMessage(), e);
    }
  }

  /** What went wrong in writing, for a message. */
  public static String describe(JacksonException failure) {
    return failure instanceof StreamConstraintsException
        ? "it is nested too deep. Raise maxDepth."
        : Place.of(failure).prefix() + failure.getOriginalMessage();
  }

  /** The same JSON in rows. */
  public TableCodec tables() {
    return new TableCodec(this, mappers, writer, Table.find(schema, type, layouts));
  }

  /** Indented JSON, with the unknown fields. */
  public byte[] encode(@Nullable Object value) {
    Unknown fields = unknown;
    byte[] json = mappers.bytes(writer, value, fields == null);
    requireLoadable(json, type, place -> false);
    if (fields == null) {
      return json;
    }
    JsonNode tree = new JsonText(json, mappers.maxDepth).tree();
    fields.restore(tree);
    return mappers.bytes(mappers.json().writer(), tree, true);
  }

  /** Whether there are unknown fields. Any thread may ask. */
  public boolean hasUnknown() {
    return unknown != null;
  }

  /** Forgets the unknown fields of what {@code change} deleted, and returns where they were. */
  public List<EditPath> forgetDeleted(Change<?> change) {
    Unknown fields = unknown;
    return fields == null ? List.of() : new Deletions(mappers, models).forget(fields, change);
  }

  /** Reads back what is about to be saved, if its types leave any doubt that this works. */
  void requireLoadable(byte[] json, JavaType as, Predicate<Place> excused) {
    if (layouts.alwaysLoads()) {
      return;
    }
    JsonNode tree = new JsonText(json, mappers.maxDepth).tree();
    Conformer conformer = new Conformer(mappers, layouts, this::rowDefault);
    JsonNode none = MissingNode.getInstance();
    try {
      Stacks.fitting(
          tree,
          () ->
              Optional.ofNullable(
                  read(conformer.conform(tree, as, null, none, Place.ROOT).node(), as)));
    } catch (JsonFault fault) {
      if (fault.place == null || !excused.test(fault.place)) {
        throw wouldNotLoad(fault);
      }
    }
  }

  JavaType type() {
    return type;
  }

  /** Reads a document, after {@code migration} if there is one. */
  public Decoded decode(byte[] json, @Nullable UnaryOperator<JsonNode> migration) {
    JsonText text = new JsonText(json, mappers.maxDepth);
    JsonNode tree = text.tree();
    try {
      return bind(migration == null ? tree : migration.apply(tree));
    } catch (JsonFault fault) {
      throw fault.place == null ? fault : fault.atLine(text.lineOf(fault.place));
    }
  }

  /**
   * Reads a document that was joined from rows. If today's model wrote those, as is usual, it needs
   * no tree, which saves time and memory.
   *
   * @param prepare runs on the tree, if one is needed
   * @param current whether the document has had all migrations
   */
  public Decoded decodeRows(List<byte[]> pieces, UnaryOperator<JsonNode> prepare, boolean current) {
    Decoded quick = current && layouts.strictReadSuffices() ? readStrictly(pieces) : null;
    if (quick != null) {
      return quick;
    }
    // The limit held for each row by itself.
    long depth = Math.min(Integer.MAX_VALUE, (long) mappers.maxDepth + Table.MAX_DEPTH);
    ByteArrayOutputStream json = new ByteArrayOutputStream();
    pieces.forEach(json::writeBytes);
    JsonNode tree = new JsonText(json.toByteArray(), (int) depth).treeOfRows();
    return bind(prepare.apply(tree));
  }

  /** Makes sure that the initial state would load again. */
  public void rehearse() {
    try {
      bind(mappers.tree(writer, initial));
    } catch (JacksonException e) {
      throw JsonFault.ofProgram(describe(e), e);
    } catch (JsonFault fault) {
      throw wouldNotLoad(fault);
    }
  }

  private static JsonFault wouldNotLoad(JsonFault fault) {
    return JsonFault.ofProgram("it would not load again: " + fault.getMessage(), fault);
  }

  /** Keeps the unknown fields of {@code decoded} for later saves; null for none. */
  public void remember(@Nullable Decoded decoded) {
    unknown = decoded == null ? null : decoded.unknown;
  }

  @Nullable Unknown unknown() {
    return unknown;
  }

  private @Nullable Decoded readStrictly(List<byte[]> pieces) {
    List<ByteArrayInputStream> streams = pieces.stream().map(ByteArrayInputStream::new).toList();
    InputStream json = new SequenceInputStream(Collections.enumeration(streams));
    try {
      return new Decoded(mappers.strict().readValue(json, type), null, true, false);
    } catch (RuntimeException | StackOverflowError mendedOrExplainedByTheSlowWay) {
      return null;
    }
  }

  private Decoded bind(JsonNode tree) {
    return Stacks.fitting(tree, () -> conformAndBind(tree));
  }

  private Decoded conformAndBind(JsonNode tree) {
    Conformer conformer = new Conformer(mappers, layouts, this::rowDefault);
    JsonNode defaults = mappers.tree(writer, initial);
    Conformer.Result result = conformer.conform(tree, type, schema, defaults, Place.ROOT);
    Object value = read(result.node(), type);
    if (value == null && initial != null && schema != null && !Models.mayBeAbsent(schema)) {
      throw JsonFault.ofValue(Place.ROOT, Conformer.NO_NULL, null);
    } else if (schema != null && layouts.ignoresComponents()) {
      value = ignored().fill(schema, value, initial);
    }
    return new Decoded(value, result.unknown(), !conformer.hasFilled(), conformer.hasDefaulted());
  }

  private @Nullable Object read(JsonNode conformed, JavaType as) {
    try {
      return mappers.json().readerFor(as).readValue(conformed);
    } catch (InvalidDefinitionException e) {
      throw JsonFault.ofProgram(e.getOriginalMessage(), e);
    } catch (JacksonException e) {
      throw JsonFault.ofValue(Place.of(e), causeOf(e), e);
    }
  }

  private String causeOf(JacksonException failure) {
    if (failure instanceof ValueInstantiationException && failure.getCause() != null) {
      return "its constructor threw " + failure.getCause();
    } else if (failure instanceof InvalidTypeIdException unnamed
        && layouts.of(unnamed.getBaseType()) instanceof Layout.Variants variants
        && !variants.known().isEmpty()) {
      return "expected \"%s\" to be one of %s, but found %s."
          .formatted(
              variants.tag(),
              variants.known().stream().map(one -> layouts.idOf(variants, one)).sorted().toList(),
              unnamed.getTypeId() == null ? "none" : '"' + unnamed.getTypeId() + '"');
    }
    return failure.getOriginalMessage();
  }

  private Ignored ignored() {
    return new Ignored(layouts::ignoredIn, rowDefaults);
  }

  private JsonNode rowDefault(JavaType row) {
    return rowDefaultTrees.computeIfAbsent(
        row,
        key -> {
          Object value = rowDefaults.get(row.getRawClass());
          return value == null
              ? MissingNode.getInstance()
              : mappers.tree(mappers.json().writerFor(row), value);
        });
  }
}
