package dev.heed.persist.internal.json;

import com.fasterxml.jackson.annotation.JsonFormat;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.Version;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.ser.Serializers;

/**
 * Spells a map key as its value is spelled: a string without the quotes, anything else as its JSON.
 * Left alone, Jackson writes a record's {@code toString()}, which it cannot read back.
 */
final class MapKeys extends JacksonModule {
  private static final int MAX_DEPTH = 100;

  private final Mappers mappers;

  MapKeys(Mappers mappers) {
    this.mappers = mappers;
  }

  @Override
  public String getModuleName() {
    return MapKeys.class.getName();
  }

  @Override
  public Version version() {
    return Version.unknownVersion();
  }

  @Override
  public void setupModule(SetupContext context) {
    context.addKeySerializers(
        new Serializers() {
          @Override
          public @Nullable ValueSerializer<?> findSerializer(
              SerializationConfig config,
              JavaType type,
              BeanDescription.Supplier description,
              JsonFormat.Value format) {
            boolean own =
                config
                        .getAnnotationIntrospector()
                        .findKeySerializer(config, description.getClassInfo())
                    != null;
            return own || isLeftToJackson(type, description) ? null : new Writer(type);
          }
        });
    context.addKeyDeserializers(
        (JavaType type, DeserializationConfig config, BeanDescription.Supplier description) ->
            isLeftToJackson(type, description) ? null : new Reader(type));
  }

  private static boolean isLeftToJackson(JavaType type, BeanDescription.Supplier description) {
    return type.isJavaLangObject()
        || type.hasRawClass(String.class)
        || type.hasRawClass(Integer.class)
        || type.hasRawClass(Long.class)
        || type.isEnumType()
        || description.get().findJsonKeyAccessor() != null;
  }

  private final class Writer extends ValueSerializer<Object> {
    private final JavaType type;

    Writer(JavaType type) {
      this.type = type;
    }

    @Override
    public void serialize(Object key, JsonGenerator generator, SerializationContext context) {
      JsonNode tree = mappers.tree(mappers.json().writerFor(type), key);
      String name = tree.isString() ? tree.stringValue() : tree.toString();
      boolean quoted = tree.isString() && isJson(name);
      generator.writeName(quoted ? tree.toString() : name);
    }
  }

  private final class Reader extends KeyDeserializer {
    private final JavaType type;

    Reader(JavaType type) {
      this.type = type;
    }

    @Override
    public Object deserializeKey(String name, DeserializationContext context) {
      JsonNode tree =
          isJson(name) ? new JsonText(name, MAX_DEPTH).tree() : JsonText.NODES.stringNode(name);
      return mappers.json().treeToValue(tree, type);
    }
  }

  /** A string that would be taken for JSON keeps its quotes. */
  private static boolean isJson(String name) {
    return name.length() > 1 && "{[\"".indexOf(name.charAt(0)) >= 0;
  }
}
