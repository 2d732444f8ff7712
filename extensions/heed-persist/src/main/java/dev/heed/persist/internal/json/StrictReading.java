package dev.heed.persist.internal.json;

import java.lang.reflect.Constructor;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.io.SerializedString;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.SettableBeanProperty;
import tools.jackson.databind.deser.ValueDeserializerModifier;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.bean.BeanDeserializer;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.deser.std.StdValueInstantiator;
import tools.jackson.databind.introspect.AnnotatedConstructor;

/** The parts of {@link Mappers#strict} for which Jackson has no setting. */
final class StrictReading extends ValueDeserializerModifier {
  private static final long serialVersionUID = 1;

  @Override
  public ValueDeserializer<?> modifyDeserializer(
      DeserializationConfig config,
      BeanDescription.Supplier description,
      ValueDeserializer<?> deserializer) {
    if (Dates.SAMPLES.containsKey(description.getBeanClass())) {
      return new DateAsText(deserializer);
    }
    return description.getType().isRecordType() ? new EachFieldOnce(deserializer) : deserializer;
  }

  /** Jackson would take a number, even in quotes, for seconds since 1970. */
  private static final class DateAsText extends DelegatingDeserializer {
    DateAsText(ValueDeserializer<?> delegate) {
      super(delegate);
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> delegate) {
      return new DateAsText(delegate);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) {
      String text = parser.hasToken(JsonToken.VALUE_STRING) ? parser.getString() : "";
      return text.indexOf('-', 1) > 0 || text.indexOf(':') > 0
          ? super.deserialize(parser, context)
          : context.handleUnexpectedToken(handledType(), parser);
    }
  }

  /**
   * Reads a record that has each field exactly once. Expecting them in the order of the constructor
   * spares the look-ups and buffers of Jackson's general way, which pays for reading the database.
   */
  private static final class EachFieldOnce extends DelegatingDeserializer {
    /** Made at first use, when Jackson has resolved the delegate. A race only repeats the work. */
    private @Nullable Plan plan;

    EachFieldOnce(ValueDeserializer<?> delegate) {
      super(delegate);
    }

    @Override
    protected ValueDeserializer<?> newDelegatingInstance(ValueDeserializer<?> delegate) {
      return new EachFieldOnce(delegate);
    }

    @Override
    public Object deserialize(JsonParser parser, DeserializationContext context) {
      Plan known = plan;
      if (known == null) {
        known = new Plan(getDelegatee(), context);
        plan = known;
      }
      if (known.constructor == null || !parser.hasToken(JsonToken.START_OBJECT)) {
        return super.deserialize(parser, context);
      }
      try {
        return known.constructor.newInstance(arguments(known, parser, context));
      } catch (ReflectiveOperationException e) {
        return context.handleInstantiationProblem(handledType(), null, e);
      }
    }

    private Object[] arguments(Plan known, JsonParser parser, DeserializationContext context) {
      Object[] arguments = new Object[known.names.length];
      long seen = 0;
      for (int next = 0; next < arguments.length; next++) {
        int index = parser.nextName(known.names[next]) ? next : known.indexOfCurrent(parser);
        if (index < 0 || (seen & 1L << index) != 0) {
          return context.reportInputMismatch(this, "A field is missing, unknown or repeated");
        }
        seen |= 1L << index;
        parser.nextToken();
        arguments[index] = known.properties[index].deserialize(parser, context);
      }
      return parser.nextToken() == JsonToken.END_OBJECT
          ? arguments
          : context.reportInputMismatch(this, "A field is unknown or repeated");
    }
  }

  /** A constructor's arguments in order. It has no constructor if the record is not that simple. */
  private static final class Plan {
    final @Nullable Constructor<?> constructor;
    final SettableBeanProperty[] properties;
    final SerializedString[] names;

    Plan(ValueDeserializer<?> deserializer, DeserializationContext context) {
      properties =
          Layouts.readsFields(deserializer)
              ? arguments((BeanDeserializer) deserializer, context)
              : new SettableBeanProperty[0];
      constructor =
          properties.length == 0
              ? null
              : constructor(((BeanDeserializer) deserializer).getValueInstantiator());
      names =
          Arrays.stream(properties)
              .map(property -> new SerializedString(property.getName()))
              .toArray(SerializedString[]::new);
    }

    /** Jackson's own call adapts a method handle each time, which costs as much as parsing. */
    private static @Nullable Constructor<?> constructor(ValueInstantiator creator) {
      return creator.getClass() == StdValueInstantiator.class
              && creator.getWithArgsCreator() instanceof AnnotatedConstructor annotated
              && annotated.getAnnotated().trySetAccessible()
          ? annotated.getAnnotated()
          : null;
    }

    private static SettableBeanProperty[] arguments(
        BeanDeserializer bean, DeserializationContext context) {
      SettableBeanProperty[] declared =
          bean.getValueInstantiator().getFromObjectArguments(context.getConfig());
      if (declared == null || declared.length > Long.SIZE) {
        return new SettableBeanProperty[0];
      }
      SettableBeanProperty[] resolved =
          Arrays.stream(declared)
              .map(argument -> bean.findProperty(argument.getFullName()))
              .filter(property -> property != null && property.getInjectableValueId() == null)
              .toArray(SettableBeanProperty[]::new);
      return resolved.length == declared.length ? resolved : new SettableBeanProperty[0];
    }

    int indexOfCurrent(JsonParser parser) {
      for (int i = 0; i < names.length && parser.hasToken(JsonToken.PROPERTY_NAME); i++) {
        if (names[i].getValue().equals(parser.currentName())) {
          return i;
        }
      }
      return -1;
    }
  }
}
