package dev.heed.persist.internal.json;

import dev.heed.codegen.Model;
import dev.heed.codegen.Sort;
import dev.heed.spi.Schema;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Gives the components that are not stored, which Jackson leaves null or zero, their values from
 * the initial state or from a row's default.
 *
 * @param namesIn the names of those components in each model
 */
record Ignored(Function<Class<?>, Set<String>> namesIn, Map<Class<?>, Object> rowDefaults) {

  @Nullable Object fill(Schema schema, @Nullable Object value, @Nullable Object initial) {
    Schema element = schema.element();
    if (value == null) {
      return null;
    } else if (schema.model() != null) {
      return fillModel(schema, value, initial);
    }
    return element == null ? value : fillContainer(element, value, initial);
  }

  /** A row with a component that is not stored, and cannot be null, needs a default to load. */
  void requireRowDefaults(@Nullable Schema at, boolean inRow, Set<List<Object>> seen) {
    if (at == null) {
      return;
    } else if (at.model() == null) {
      requireRowDefaults(at.element(), true, seen);
      return;
    }
    Class<?> model = Models.model(at).type();
    boolean bare = inRow && !rowDefaults.containsKey(model);
    List<String> names = seen.add(List.of(model, bare)) ? Models.names(at) : List.of();
    for (int i = 0; i < names.size(); i++) {
      Schema component = at.component(i);
      if (!namesIn.apply(model).contains(names.get(i))) {
        requireRowDefaults(component, bare || Models.model(at).sort() == Sort.SEALED, seen);
      } else if (bare && !component.isNullable()) {
        throw JsonFault.ofProgram(
            "%s of %s is not stored, and needs a value. Give a rowDefault for that class."
                .formatted(names.get(i), model.getSimpleName()),
            null);
      }
    }
  }

  private @Nullable Object fillModel(Schema schema, Object value, @Nullable Object initial) {
    Model<Object> model = Models.model(schema);
    if (model.sort() == Sort.SEALED) {
      int variant = model.variant(value);
      return variant < 0 ? value : fill(schema.component(variant), value, initial);
    }
    Object defaults = model.type().isInstance(initial) ? initial : rowDefaults.get(model.type());
    Set<String> ignored = namesIn.apply(model.type());
    List<String> names = Models.names(schema);
    @Nullable Object[] values = new Object[names.size()];
    for (int i = 0; i < values.length; i++) {
      Object fallback = defaults == null ? null : model.get(defaults, i);
      values[i] =
          defaults != null && ignored.contains(names.get(i))
              ? fallback
              : fill(schema.component(i), model.get(value, i), fallback);
    }
    return model.create(values);
  }

  private Object fillContainer(Schema element, Object value, @Nullable Object initial) {
    if (value instanceof Optional<?> optional) {
      Object content = initial instanceof Optional<?> before ? before.orElse(null) : null;
      return optional.map(present -> fill(element, present, content));
    } else if (value instanceof Map<?, ?> map) {
      Map<Object, @Nullable Object> filled = new LinkedHashMap<>();
      map.forEach((key, row) -> filled.put(key, fill(element, row, null)));
      return filled;
    } else if (value instanceof Object[] array) {
      @Nullable Object[] filled = array.clone();
      for (int i = 0; i < filled.length; i++) {
        filled[i] = fill(element, filled[i], null);
      }
      return filled;
    }
    Collection<@Nullable Object> filled =
        value instanceof Set ? new LinkedHashSet<>() : new ArrayList<>();
    ((Collection<?>) value).forEach(row -> filled.add(fill(element, row, null)));
    return filled;
  }
}
