package dev.heed.persist.internal.json;

import java.util.List;
import java.util.Set;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.ObjectWriter;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ser.BeanPropertyWriter;
import tools.jackson.databind.ser.ValueSerializerModifier;

/**
 * Lets a writer skip the rows of tables, so that writing the rest of a value does not take time for
 * each row. Building a value without them would not do, since a constructor may refuse that.
 */
final class Hollow extends ValueSerializerModifier {
  private static final long serialVersionUID = 1;

  /** Writes null at each of these JSON pointers. */
  static ObjectWriter skipping(ObjectWriter writer, Set<String> pointers) {
    return writer.withAttribute(Hollow.class, pointers);
  }

  @Override
  public List<BeanPropertyWriter> changeProperties(
      SerializationConfig config,
      BeanDescription.Supplier description,
      List<BeanPropertyWriter> properties) {
    properties.replaceAll(
        property ->
            property.getClass() == BeanPropertyWriter.class
                    && (property.getType().isContainerType()
                        || property.getType().isReferenceType())
                ? new Skipping(property, property.getFullName())
                : property);
    return properties;
  }

  private static final class Skipping extends BeanPropertyWriter {
    Skipping(BeanPropertyWriter base, PropertyName name) {
      super(base, name);
    }

    @Override
    protected BeanPropertyWriter _new(PropertyName name) {
      return new Skipping(this, name);
    }

    @Override
    public void serializeAsProperty(
        Object bean, JsonGenerator generator, SerializationContext context) throws Exception {
      if (context.getAttribute(Hollow.class) instanceof Set<?> pointers
          && pointers.contains(pointer(generator))) {
        generator.writeNullProperty(getName());
      } else {
        super.serializeAsProperty(bean, generator, context);
      }
    }

    private String pointer(JsonGenerator generator) {
      var around = generator.streamWriteContext().getParent();
      return around.pathAsPointer().appendProperty(getName()).toString();
    }
  }
}
