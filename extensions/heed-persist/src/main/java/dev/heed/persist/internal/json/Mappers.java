package dev.heed.persist.internal.json;

import java.io.ByteArrayOutputStream;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteConstraints;
import tools.jackson.core.TokenStreamFactory;
import tools.jackson.core.TreeNode;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.cfg.CoercionAction;
import tools.jackson.databind.cfg.CoercionInputShape;
import tools.jackson.databind.cfg.DateTimeFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.cfg.JsonNodeFeature;
import tools.jackson.databind.deser.AbstractDeserializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.module.SimpleModule;
import tools.jackson.databind.type.LogicalType;

/**
 * The user's mapper, set up so that every value comes back exactly. Thread-safe, and worth sharing:
 * a new mapper has to look at every class again.
 */
public final class Mappers {
  private static final DefaultIndenter INDENT = new DefaultIndenter("  ", "\n");
  private static final DefaultPrettyPrinter PRETTY =
      new DefaultPrettyPrinter(
              Separators.createDefaultInstance()
                  .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                  .withObjectEmptySeparator("")
                  .withArrayEmptySeparator(""))
          .withObjectIndenter(INDENT)
          .withArrayIndenter(INDENT);

  final int maxDepth;
  private final JsonFactory factory;
  private final JsonMapper users;
  private final JsonMapper json;
  private volatile @Nullable JsonMapper strict;

  /** Copies {@code mapper}, or Jackson's default if that is null. */
  public Mappers(@Nullable JsonMapper mapper, int maxDepth) {
    this.maxDepth = maxDepth;
    factory =
        JsonFactory.builder()
            .streamReadConstraints(JsonText.constraints(maxDepth))
            .streamWriteConstraints(
                StreamWriteConstraints.builder().maxNestingDepth(maxDepth).build())
            .build();
    users = mapper != null ? mapper : new JsonMapper(factory);
    JsonMapper.Builder builder = users.rebuild();
    addModules(builder);
    keepExact(builder);
    NoClassNames.configure(builder);
    json = builder.build();
  }

  /** The copy. */
  public JsonMapper json() {
    return json;
  }

  /** Refuses whatever is not spelled just as {@link #json()} would write it. */
  JsonMapper strict() {
    JsonMapper known = strict;
    if (known == null) {
      known =
          json.rebuild()
              .enable(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
              .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
              .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
              .defaultLeniency(false)
              .withCoercionConfig(
                  LogicalType.Textual,
                  text -> text.setCoercion(CoercionInputShape.Float, CoercionAction.Fail))
              .addModule(
                  new SimpleModule("heed-strict").setDeserializerModifier(new StrictReading()))
              .build();
      strict = known;
    }
    return known;
  }

  /** Jackson's view of how types are read. Not thread-safe. */
  DeserializationContext reading() {
    return reading(json);
  }

  /** Jackson's view of how types are written. Not thread-safe. */
  SerializationContext writing() {
    return (SerializationContext) json.createGenerator(Writer.nullWriter()).objectWriteContext();
  }

  /** Standard JSON within the limit on depth, whatever the user's mapper was built to write. */
  byte[] bytes(ObjectWriter writer, @Nullable Object value, boolean indented) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JsonGenerator generator = factory.createGenerator(new Output(indented), bytes)) {
      writer.writeValue(generator, value);
    }
    if (indented) {
      bytes.write('\n');
    }
    return bytes.toByteArray();
  }

  /** The tree that loading would give, down to the classes of its numbers. */
  JsonNode tree(ObjectWriter writer, @Nullable Object value) {
    return new JsonText(bytes(writer, value, false), maxDepth).tree();
  }

  JsonNode tree(Object value) {
    return tree(json.writer(), value);
  }

  /** Heed's spellings go first, since a later module overrides them. */
  private void addModules(JsonMapper.Builder builder) {
    List<JacksonModule> modules = new ArrayList<>();
    builder.withModules(modules::add).removeAllModules();
    builder
        .addModule(new MapKeys(this))
        .addModule(TextTypes.module())
        .addModules(modules)
        .addModule(
            new SimpleModule(Mappers.class.getName())
                .addAbstractTypeMapping(Map.class, LinkedHashMap.class)
                .addAbstractTypeMapping(Set.class, LinkedHashSet.class)
                .setSerializerModifier(new Hollow()))
        .addModule(new SimpleModule("heed-unwrapped").setSerializerModifier(new Unwrapped()))
        .annotationIntrospector(new Annotations(builder.annotationIntrospector(), this::hasCodec));
  }

  private static void keepExact(JsonMapper.Builder builder) {
    builder
        .enable(MapperFeature.INFER_RECORD_GETTERS_FROM_COMPONENTS_ONLY)
        .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_VALUES)
        .enable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
        .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
        .enable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
        .enable(DeserializationFeature.FAIL_ON_INVALID_SUBTYPE)
        .enable(DeserializationFeature.WRAP_EXCEPTIONS)
        .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
        .disable(DeserializationFeature.UNWRAP_ROOT_VALUE)
        .enable(SerializationFeature.WRITE_EMPTY_JSON_ARRAYS)
        .disable(SerializationFeature.INDENT_OUTPUT)
        .disable(SerializationFeature.WRAP_ROOT_VALUE)
        .disable(SerializationFeature.WRITE_SINGLE_ELEM_ARRAYS_UNWRAPPED)
        .disable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
        .disable(SerializationFeature.ORDER_SET_ELEMENTS)
        .enable(JsonNodeFeature.WRITE_NULL_PROPERTIES)
        .disable(JsonNodeFeature.WRITE_PROPERTIES_SORTED)
        .disable(EnumFeature.READ_ENUMS_USING_TO_STRING)
        .disable(EnumFeature.WRITE_ENUMS_USING_TO_STRING)
        .disable(EnumFeature.READ_UNKNOWN_ENUM_VALUES_AS_NULL)
        .enable(DateTimeFeature.WRITE_DATES_WITH_ZONE_ID)
        .disable(DateTimeFeature.WRITE_DATES_WITH_CONTEXT_TIME_ZONE)
        .disable(DateTimeFeature.ADJUST_DATES_TO_CONTEXT_TIME_ZONE)
        .disable(DateTimeFeature.NORMALIZE_DESERIALIZED_ZONE_ID)
        .withCoercionConfigDefaults(
            all -> all.setCoercion(CoercionInputShape.EmptyString, CoercionAction.Fail));
  }

  private boolean hasCodec(Class<?> type) {
    ValueDeserializer<?> found =
        reading(users).findNonContextualValueDeserializer(users.constructType(type));
    return !(found instanceof AbstractDeserializer) && !Layouts.readsFields(found);
  }

  private static DeserializationContext reading(JsonMapper mapper) {
    return (DeserializationContext) mapper.createParser("").objectReadContext();
  }

  private final class Output extends ObjectWriteContext.Base {
    private final boolean indented;

    Output(boolean indented) {
      this.indented = indented;
    }

    @Override
    public @Nullable PrettyPrinter getPrettyPrinter() {
      return indented ? PRETTY.createInstance() : null;
    }

    @Override
    public TokenStreamFactory tokenStreamFactory() {
      return factory;
    }

    @Override
    public void writeValue(JsonGenerator generator, Object value) {
      json.writeValue(generator, value);
    }

    @Override
    public void writeTree(JsonGenerator generator, TreeNode tree) {
      json.writeValue(generator, tree);
    }
  }
}
