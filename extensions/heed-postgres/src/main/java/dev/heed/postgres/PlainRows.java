package dev.heed.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JacksonAnnotation;
import dev.heed.postgres.Mapping.Fetched;
import dev.heed.sync.remote.Row;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.util.ClassUtil;

/**
 * A short cut past JSON, for a record that Jackson would do nothing special to, in columns of just
 * its types. It explains no failure: the way through JSON is then taken, and does.
 */
final class PlainRows<K, R> {
  private final Constructor<R> constructor;
  private final UnaryOperator<Object> key;
  private final List<UnaryOperator<Object>> components;

  private PlainRows(
      Constructor<R> constructor,
      UnaryOperator<Object> key,
      List<UnaryOperator<Object>> components) {
    this.constructor = constructor;
    this.key = key;
    this.components = components;
  }

  /** The constructor that a default mapper would call with {@code fields}; null if in doubt. */
  static <R> @Nullable Constructor<R> constructorOf(Class<R> type, Map<String, Class<?>> fields) {
    RecordComponent[] parts = type.getRecordComponents();
    if (parts == null
        || type.getInterfaces().length > 0
        || !Arrays.stream(parts)
            .map(RecordComponent::getName)
            .toList()
            .equals(List.copyOf(fields.keySet()))
        || Arrays.stream(parts).anyMatch(part -> part.getType() != fields.get(part.getName()))
        || membersOf(type).anyMatch(PlainRows::instructsJackson)) {
      return null;
    }
    try {
      Constructor<R> canonical =
          type.getDeclaredConstructor(
              Arrays.stream(parts).map(RecordComponent::getType).toArray(Class<?>[]::new));
      // A module opens its models to Jackson, and not to this one.
      ClassUtil.checkAndFixAccess(canonical, true);
      return canonical;
    } catch (NoSuchMethodException | RuntimeException closed) {
      return null;
    }
  }

  /** Null unless all columns are plain. */
  static <K, R> @Nullable PlainRows<K, R> of(Constructor<R> constructor, Mapping mapping) {
    List<UnaryOperator<Object>> all = new ArrayList<>();
    for (Column column : mapping.fields().values()) {
      UnaryOperator<Object> conversion = conversion(column);
      if (conversion == null) {
        return null;
      }
      all.add(conversion);
    }
    UnaryOperator<Object> key = conversion(mapping.key());
    return key == null ? null : new PlainRows<>(constructor, key, all);
  }

  /** Null if a row does not fit. */
  @SuppressWarnings("unchecked")
  @Nullable List<Row<K, R>> read(List<Fetched> all) {
    List<Row<K, R>> rows = new ArrayList<>(all.size());
    @Nullable Object[] arguments = new Object[components.size()];
    try {
      for (Fetched row : all) {
        Object made = key.apply(row.key());
        for (int i = 0; i < arguments.length; i++) {
          Object value = row.values()[i];
          arguments[i] = value == null ? null : components.get(i).apply(value);
        }
        rows.add(new Row<>((K) made, constructor.newInstance(arguments), row.version()));
      }
    } catch (ReflectiveOperationException | RuntimeException misfit) {
      return null;
    }
    return rows;
  }

  private static @Nullable UnaryOperator<Object> conversion(Column column) {
    Class<?> held = column.held();
    String base = column.base();
    if (held == Long.class && column.isWhole()) {
      return value -> value;
    } else if (held == Integer.class && column.isWhole()) {
      return value -> Math.toIntExact((Long) value);
    } else if (held == String.class && column.isText()) {
      return PlainRows::text;
    } else if (held == Boolean.class && base.equals("bool")) {
      return value -> ((byte[]) value)[0] == 't';
    } else if (held == UUID.class && base.equals("uuid")) {
      return value -> UUID.fromString(text(value));
    } else if (held == BigDecimal.class && base.equals("numeric")) {
      return value -> new BigDecimal(text(value));
    } else if (held == Double.class && base.equals("float8")) {
      return value -> Double.valueOf(text(value));
    } else if (held == Instant.class && base.equals("timestamptz")) {
      return value -> Instant.parse(unquoted(value));
    } else if (held == LocalDateTime.class && base.equals("timestamp")) {
      return value -> LocalDateTime.parse(unquoted(value));
    } else if (held == LocalDate.class && base.equals("date")) {
      return value -> LocalDate.parse(unquoted(value));
    }
    return null;
  }

  private static String text(Object value) {
    return new String((byte[]) value, UTF_8);
  }

  private static String unquoted(Object value) {
    byte[] quoted = (byte[]) value;
    return new String(quoted, 1, quoted.length - 2, UTF_8);
  }

  private static Stream<AnnotatedElement> membersOf(Class<?> type) {
    return Stream.<AnnotatedElement[]>of(
            new AnnotatedElement[] {type},
            type.getDeclaredFields(),
            type.getDeclaredMethods(),
            type.getDeclaredConstructors(),
            Arrays.stream(type.getDeclaredConstructors())
                .flatMap(it -> Arrays.stream(it.getParameters()))
                .toArray(AnnotatedElement[]::new))
        .flatMap(Arrays::stream);
  }

  /** A bundle of the user's own is one step further from the mark than Jackson's annotations. */
  private static boolean instructsJackson(AnnotatedElement member) {
    return Arrays.stream(member.getAnnotations())
        .flatMap(it -> Arrays.stream(it.annotationType().getAnnotations()))
        .anyMatch(
            it ->
                it instanceof JacksonAnnotation
                    || it.annotationType().isAnnotationPresent(JacksonAnnotation.class));
  }
}
