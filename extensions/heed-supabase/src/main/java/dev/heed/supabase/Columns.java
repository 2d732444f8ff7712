package dev.heed.supabase;

import dev.heed.sync.internal.http.CallOptions;
import dev.heed.sync.internal.http.Unreadable;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.jsonFormatVisitors.JsonObjectFormatVisitor;
import tools.jackson.databind.node.ObjectNode;

/** The columns that a row's type asks for: none if it is sealed, or a codec writes it. */
final class Columns {
  private final Map<String, Spelling> spellings = new LinkedHashMap<>();
  private final String typeName;
  private final boolean hasDefault;

  Columns(Class<?> type, CallOptions options) {
    typeName = type.getSimpleName();
    hasDefault = options.rowDefaults.stream().anyMatch(type::isInstance);
    options
        .mapper()
        .acceptJsonFormatVisitor(
            type,
            new JsonFormatVisitorWrapper.Base() {
              @Override
              public JsonObjectFormatVisitor expectObjectFormat(JavaType visited) {
                return new JsonObjectFormatVisitor.Base(getContext()) {
                  @Override
                  public void property(BeanProperty property) {
                    spellings.put(property.getName(), Spelling.of(property, options.mapper()));
                  }

                  @Override
                  public void optionalProperty(BeanProperty property) {
                    property(property);
                  }
                };
              }
            });
  }

  /** {@code column}, unless it is a list in PostgREST's syntax, or a component's name in Java. */
  String named(String column) {
    if (spellings.containsKey(Syntax.name(column))) {
      return column;
    } else if (column.matches("(?s).*[*,(].*")) {
      throw new IllegalArgumentException(
          "Cannot use \"%s\" as a column. Pass each name by itself, without * or embedded tables."
              .formatted(column));
    }
    Optional<String> twin = twin(column, spellings.keySet());
    if (twin.isPresent()) {
      throw new IllegalArgumentException(
          "Cannot use the column \"%s\": in JSON, %s calls it \"%s\". Spell both as the table does."
              .formatted(column, typeName, twin.get()));
    }
    return column;
  }

  /** Else a column that is misspelled, renamed or not selected would pass for one full of nulls. */
  void requireAllIn(JsonNode row, boolean selected) {
    for (String column : spellings.keySet()) {
      if (row.has(column)) {
        continue;
      }
      String start = "there is no column \"%s\" for %s. ".formatted(column, typeName);
      Optional<String> twin = twin(column, row.propertyNames());
      if (twin.isPresent()) {
        throw new Unreadable(start + "Mark it @JsonProperty(\"" + twin.get() + "\").");
      } else if (!hasDefault) {
        throw new Unreadable(
            start
                + (selected ? "Add it to select" : "Name its column with @JsonProperty")
                + ", or give the options a rowDefault.");
      }
    }
  }

  /** Respells a row of the server's, in place, for Jackson. */
  JsonNode incoming(JsonNode row) {
    return row instanceof ObjectNode columns ? respell(columns, Spelling::incoming) : row;
  }

  /** Respells columns, in place, for PostgreSQL. */
  ObjectNode outgoing(ObjectNode columns) {
    return respell(columns, Spelling::outgoing);
  }

  private ObjectNode respell(ObjectNode columns, BiFunction<Spelling, String, String> way) {
    spellings.forEach(
        (name, spelling) -> {
          JsonNode value = columns.path(name);
          if (spelling != Spelling.SAME && (value.isString() || value.isBinary())) {
            columns.put(name, way.apply(spelling, value.asString()));
          }
        });
    return columns;
  }

  private static Optional<String> twin(String name, Collection<String> among) {
    String letters = name.replace("_", "");
    return among.stream().filter(it -> it.replace("_", "").equalsIgnoreCase(letters)).findFirst();
  }
}
