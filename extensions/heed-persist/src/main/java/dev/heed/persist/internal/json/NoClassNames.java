package dev.heed.persist.internal.json;

import tools.jackson.core.JsonParser;
import tools.jackson.databind.DatabindContext;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.jsontype.PolymorphicTypeValidator;
import tools.jackson.databind.module.SimpleModule;

/** Shuts each way in which Jackson loads a class that the data names. */
final class NoClassNames {
  static final String REMEDY =
      "a class is never loaded by a stored name. Use an enum, a sealed type or Id.NAME.";

  private NoClassNames() {}

  static void configure(JsonMapper.Builder builder) {
    builder
        .deactivateDefaultTyping()
        .polymorphicTypeValidator(new Denial())
        .addModule(
            new SimpleModule(NoClassNames.class.getName())
                .addDeserializer(Class.class, new Refusal<>())
                .addDeserializer(JavaType.class, new Refusal<>()));
  }

  private static final class Denial extends PolymorphicTypeValidator.Base {
    private static final long serialVersionUID = 1;

    @Override
    public Validity validateBaseType(DatabindContext context, JavaType base) {
      return context.reportBadDefinition(base, base.toCanonical() + " cannot be stored: " + REMEDY);
    }

    @Override
    public Validity validateSubClassName(DatabindContext context, JavaType base, String name) {
      return Validity.DENIED;
    }
  }

  static final class Refusal<T> extends ValueDeserializer<T> {
    @Override
    public T deserialize(JsonParser parser, DeserializationContext context) {
      return context.reportInputMismatch(this, REMEDY);
    }
  }
}
