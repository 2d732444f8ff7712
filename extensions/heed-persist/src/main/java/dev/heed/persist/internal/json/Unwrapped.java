package dev.heed.persist.internal.json;

import java.util.List;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.io.SerializedString;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.ValueSerializerModifier;
import tools.jackson.databind.ser.bean.UnwrappingBeanPropertyWriter;
import tools.jackson.databind.util.NameTransformer;

/** Refuses a null that is unwrapped: it leaves no trace, so the initial value would come back. */
final class Unwrapped extends ValueSerializerModifier {
  private static final long serialVersionUID = 1;

  @Override
  public List<BeanPropertyWriter> changeProperties(
      SerializationConfig config,
      BeanDescription.Supplier description,
      List<BeanPropertyWriter> properties) {
    properties.replaceAll(
        property ->
            property instanceof UnwrappingBeanPropertyWriter unwrapping
                ? new NotNull(unwrapping, transformer(config, property), property.getName())
                : property);
    return properties;
  }

  private static NameTransformer transformer(
      SerializationConfig config, BeanPropertyWriter property) {
    return config
        .getAnnotationIntrospector()
        .findUnwrappingNameTransformer(config, property.getMember());
  }

  private static final class NotNull extends UnwrappingBeanPropertyWriter {
    NotNull(UnwrappingBeanPropertyWriter base, NameTransformer transformer, String name) {
      super(base, transformer, new SerializedString(name));
    }

    @Override
    protected UnwrappingBeanPropertyWriter _new(
        NameTransformer transformer, SerializedString name) {
      return new NotNull(this, transformer, name.getValue());
    }

    @Override
    public void serializeAsProperty(
        Object bean, JsonGenerator generator, SerializationContext context) throws Exception {
      if (get(bean) == null) {
        context.reportMappingProblem("null cannot be stored with @JsonUnwrapped. Set a value.");
      }
      super.serializeAsProperty(bean, generator, context);
    }
  }
}
