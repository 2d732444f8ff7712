package dev.heed.persist.internal.json;

import dev.heed.codegen.Model;
import dev.heed.codegen.Sort;
import dev.heed.spi.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonPointer;
import tools.jackson.databind.JavaType;

/** A keyed list or a map that is reached through components alone, and can be stored by row. */
public final class Table {
  /** The most objects around a table. */
  static final int MAX_DEPTH = 32;

  /** One component on the way to a table, with its names in Java and in JSON. */
  record Step(Model<Object> owner, int index, String component, String field) {}

  /** A row of a list, or an entry of a map. */
  public record Row(@Nullable Object key, @Nullable Object value) {}

  final List<Step> steps;
  final JavaType type;
  final JsonPointer pointer;

  /** Null for a map. */
  private final @Nullable Model<Object> rowModel;

  private Table(List<Step> steps, JavaType type, @Nullable Model<Object> rowModel) {
    this.steps = steps;
    this.type = type;
    this.rowModel = rowModel;
    JsonPointer way = JsonPointer.empty();
    for (Step step : steps) {
      way = way.appendProperty(step.field());
    }
    pointer = way;
  }

  /** The tables of a value of this type. */
  static List<Table> find(@Nullable Schema schema, JavaType type, Layouts layouts) {
    List<Table> tables = new ArrayList<>();
    collect(schema, type, List.of(), layouts, tables);
    return List.copyOf(tables);
  }

  private static void collect(
      @Nullable Schema schema, JavaType type, List<Step> way, Layouts layouts, List<Table> tables) {
    if (schema == null || schema.isLeaf() || way.size() > MAX_DEPTH) {
      return;
    }
    Layout layout = layouts.of(type);
    Schema element = schema.element();
    if (type.isReferenceType()) {
      collect(element, type.getContentType(), way, layouts, tables);
    } else if (layout instanceof Layout.Entries) {
      tables.add(new Table(way, type, null));
    } else if (layout instanceof Layout.Rows && schema.isKeyed() && element != null) {
      tables.add(new Table(way, type, element.model()));
    } else if (layout instanceof Layout.Fields fields && isEntered(schema.model(), way)) {
      List<String> names = Models.names(schema);
      for (int i = 0; i < names.size(); i++) {
        Layout.Property property = fields.ofComponent(names.get(i));
        if (property != null && property.plain()) {
          List<Step> further = new ArrayList<>(way);
          further.add(new Step(Models.model(schema), i, names.get(i), property.name()));
          collect(schema.component(i), property.type(), further, layouts, tables);
        }
      }
    }
  }

  private static boolean isEntered(@Nullable Model<Object> model, List<Step> way) {
    return model != null
        && model.sort() != Sort.SEALED
        && way.stream().noneMatch(step -> step.owner().type() == model.type());
  }

  /** Its JSON pointer, such as {@code /todos}. */
  public String name() {
    return pointer.toString();
  }

  /** The number of rows that {@code value} has here. */
  public int size(@Nullable Object value) {
    Object collection = in(value);
    return collection instanceof Map<?, ?> map ? map.size() : list(collection).size();
  }

  /** The rows that {@code value} has here, in order. */
  public List<Row> rows(@Nullable Object value) {
    Object collection = in(value);
    return collection instanceof Map<?, ?> map
        ? map.entrySet().stream().map(entry -> new Row(entry.getKey(), entry.getValue())).toList()
        : list(collection).stream().map(row -> new Row(keyOf(row), row)).toList();
  }

  /** Whether {@code place} is this table, or an object around it. */
  boolean liesIn(Place place) {
    List<Object> way = place.steps();
    return steps.stream().limit(way.size()).<Object>map(Step::field).toList().equals(way);
  }

  boolean isMap() {
    return rowModel == null;
  }

  /** The list or map; null if it, or anything above it, is absent. */
  @Nullable Object in(@Nullable Object value) {
    Object here = content(value);
    for (Step step : steps) {
      here = here == null ? null : content(step.owner().get(here, step.index()));
    }
    return here;
  }

  /** A list of {@code row} alone, or a map. */
  Object holding(Row row) {
    return isMap()
        ? Collections.singletonMap(row.key(), row.value())
        : Collections.singletonList(row.value());
  }

  private @Nullable Object keyOf(Object row) {
    return Objects.requireNonNull(rowModel).key(row);
  }

  static @Nullable Object content(@Nullable Object value) {
    return value instanceof Optional<?> optional ? content(optional.orElse(null)) : value;
  }

  static List<?> list(@Nullable Object rows) {
    if (rows instanceof Object[] array) {
      return Arrays.asList(array);
    }
    return rows == null ? List.of() : (List<?>) rows;
  }
}
