package dev.heed.persist.internal.json;

import static dev.heed.persist.internal.json.JsonText.NODES;

import dev.heed.spi.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.MissingNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Turns a stored tree into the one that today's model would have written, for Jackson to bind: it
 * mends spellings, fills in what is missing, and takes out what the model does not know.
 */
final class Conformer {
  static final String NO_NULL = "null is not allowed here. Give it a value.";
  private static final JsonNode NONE = MissingNode.getInstance();

  private final Mappers mappers;
  private final Layouts layouts;
  private final Function<JavaType, JsonNode> rowDefaults;
  private boolean filled;
  private boolean defaulted;

  /** A tree, and what was taken out of it. */
  record Result(JsonNode node, @Nullable Unknown unknown) {}

  /** {@code rowDefaults} gives a missing node for a type that has none. */
  Conformer(Mappers mappers, Layouts layouts, Function<JavaType, JsonNode> rowDefaults) {
    this.mappers = mappers;
    this.layouts = layouts;
    this.rowDefaults = rowDefaults;
  }

  /** Whether anything was missing. */
  boolean hasFilled() {
    return filled;
  }

  /** Whether a default was added to data that is of this model at all. */
  boolean hasDefaulted() {
    return defaulted;
  }

  /**
   * Conforms the value at one place.
   *
   * @param schema its rules, which the observable would enforce too, but without naming a line
   * @param initial what the initial state has there, or a missing node
   */
  Result conform(
      JsonNode node, JavaType type, @Nullable Schema schema, JsonNode initial, Place place) {
    Layout layout = layouts.of(type);
    if (type.isReferenceType() && !node.isNull() && !(layout instanceof Layout.Opaque)) {
      Schema element = schema == null ? null : schema.element();
      return conform(node, type.getContentType(), element, initial, place);
    }
    Result result = conform(node, type, layout, schema, initial, place);
    if (result.unknown() != null) {
      result.unknown().declare(type);
    }
    return result;
  }

  private Result conform(
      JsonNode node,
      JavaType type,
      Layout layout,
      @Nullable Schema schema,
      JsonNode initial,
      Place place) {
    Schema element = schema == null ? null : schema.element();
    if (node.isNull() && place != Place.ROOT && !allowsNull(type, schema)) {
      throw JsonFault.ofValue(place, NO_NULL, null);
    } else if (node.isNull() || layout instanceof Layout.Opaque) {
      return new Result(node, null);
    } else if (layout instanceof Layout.Scalar scalar) {
      return new Result(normalise(scalar, node, place), null);
    } else if (layout instanceof Layout.Rows rows) {
      require(node.isArray(), "a list", node, place);
      Result result = rows(node, rows.element(), element, place);
      if (schema != null && schema.isKeyed()) {
        requireDistinctKeys(result.node(), rows.element(), place);
      }
      return result;
    } else if (layout instanceof Layout.Variants variants) {
      return variant(node, variants, initial, place);
    }
    require(node.isObject(), "an object", node, place);
    return layout instanceof Layout.Entries entries
        ? entries(node, entries, element, place)
        : fields(node, type, (Layout.Fields) layout, initial, place);
  }

  private Result fields(
      JsonNode node, JavaType type, Layout.Fields layout, JsonNode initial, Place place) {
    ObjectNode result = NODES.objectNode();
    Unknown.InObject unknown = new Unknown.InObject(type.getRawClass(), layout);
    JsonNode defaults = initial.isObject() ? initial : rowDefaults.apply(type);
    for (Map.Entry<String, JsonNode> field : node.properties()) {
      Place at = place.at(field.getKey());
      Layout.Property property = property(layout, field.getKey(), at);
      if (property == null && layout.open()) {
        result.set(field.getKey(), field.getValue());
      } else if (property == null) {
        unknown.fields.put(field.getKey(), field.getValue());
      } else if (result.has(property.name())) {
        throw duplicate(property.name(), at);
      } else if (property.plain()) {
        String name = property.name();
        Result value =
            conform(field.getValue(), property.type(), property.schema(), defaults.path(name), at);
        put(result, unknown, name, value);
      } else {
        result.set(property.name(), field.getValue());
      }
    }
    boolean foreign = place == Place.ROOT && result.isEmpty();
    for (Layout.Property property : layout.properties()) {
      if (!result.has(property.name())) {
        JsonNode value =
            initial.isObject() || !property.key() ? defaults.path(property.name()) : NONE;
        defaulted |= !foreign && !value.isMissingNode();
        fill(result, property, value, type, place);
      }
    }
    return new Result(result, unknown.isEmpty() ? null : unknown);
  }

  private void fill(
      ObjectNode object, Layout.Property property, JsonNode value, JavaType type, Place place) {
    filled = true;
    if (!value.isMissingNode()) {
      object.set(property.name(), value);
    } else if (property.key()) {
      throw JsonFault.ofValue(place, "the key \"" + property.name() + "\" is missing.", null);
    } else if (property.argument() && allowsNull(property.type(), property.schema())) {
      object.putNull(property.name());
    } else if (property.argument()) {
      throw JsonFault.ofModel(
          place,
          "\"%s\" is missing. Add it, or give the program a rowDefault for %s."
              .formatted(property.name(), type.getRawClass().getSimpleName()));
    }
  }

  private Result variant(JsonNode node, Layout.Variants variants, JsonNode initial, Place place) {
    String tag = variants.tag();
    String spelled =
        node.has(tag)
            ? tag
            : node.propertyNames().stream().filter(tag::equalsIgnoreCase).findFirst().orElse(tag);
    JsonNode id = node.path(spelled);
    JavaType type = id.isString() ? layouts.variant(variants, id.stringValue()) : null;
    if (type == null || !(layouts.ofExact(type) instanceof Layout.Fields layout)) {
      return new Result(node, null);
    }
    JsonNode written = NODES.stringNode(layouts.idOf(variants, type));
    ObjectNode fields = NODES.objectNode().setAll((ObjectNode) node);
    if (property(layout, tag, place) == null) {
      fields.remove(spelled);
    }
    Result result =
        fields(fields, type, layout, written.equals(initial.get(tag)) ? initial : NONE, place);
    if (result.unknown() instanceof Unknown.InObject unknown) {
      unknown.tag = Map.entry(tag, written);
    }
    ObjectNode tagged = NODES.objectNode().set(tag, written);
    return new Result(tagged.setAll((ObjectNode) result.node()), result.unknown());
  }

  private Result entries(
      JsonNode node, Layout.Entries layout, @Nullable Schema schema, Place place) {
    ObjectNode result = NODES.objectNode();
    Unknown.InObject unknown = new Unknown.InObject(Map.class, null);
    for (Map.Entry<String, JsonNode> entry : node.properties()) {
      Place at = place.at(entry.getKey());
      String key = entry.getKey();
      if (layout.key() instanceof Layout.Scalar scalar) {
        key = normalise(scalar, NODES.stringNode(key), at).asString();
      }
      if (result.has(key)) {
        throw duplicate(key, at);
      }
      put(result, unknown, key, conform(entry.getValue(), layout.value(), schema, NONE, at));
    }
    return new Result(result, unknown.isEmpty() ? null : unknown);
  }

  private Result rows(JsonNode node, JavaType element, @Nullable Schema schema, Place place) {
    ArrayNode result = NODES.arrayNode(node.size());
    Map<Integer, Unknown> below = new HashMap<>();
    for (int i = 0; i < node.size(); i++) {
      Result row = conform(node.path(i), element, schema, NONE, place.at(i));
      result.add(row.node());
      if (row.unknown() != null) {
        below.put(i, row.unknown());
      }
    }
    return new Result(result, below.isEmpty() ? null : follow(result, element, below));
  }

  private void requireDistinctKeys(JsonNode rows, JavaType element, Place place) {
    Set<JsonNode> keys = new HashSet<>();
    for (int i = 0; i < rows.size(); i++) {
      JsonNode key = key(rows.path(i), element);
      if (!key.isMissingNode() && !keys.add(key)) {
        throw JsonFault.ofValue(
            place.at(i), "duplicate key " + key + ". Give each row a key of its own.", null);
      }
    }
  }

  /** Notes how to know the rows again when they are saved. */
  private Unknown follow(ArrayNode rows, JavaType element, Map<Integer, Unknown> below) {
    List<JsonNode> saved = new ArrayList<>();
    for (JsonNode row : rows) {
      saved.add(asSaved(row, element));
    }
    Set<JsonNode> keys = new HashSet<>();
    if (!saved.stream()
        .map(row -> key(row, element))
        .allMatch(k -> !k.isMissingNode() && keys.add(k))) {
      return new UnknownInRows(saved, below);
    }
    Unknown.InKeyedRows unknown = new Unknown.InKeyedRows(row -> key(row, element));
    below.forEach((index, fields) -> unknown.below.put(key(saved.get(index), element), fields));
    return unknown;
  }

  /** A constructor or a codec may normalise a row. */
  private JsonNode asSaved(JsonNode row, JavaType type) {
    try {
      return mappers.tree(mappers.json().writerFor(type), mappers.json().treeToValue(row, type));
    } catch (JacksonException reportedWithItsPlaceWhenAllIsBound) {
      return row;
    }
  }

  private JsonNode key(JsonNode row, JavaType type) {
    Layout layout = layouts.of(type);
    if (layout instanceof Layout.Variants variants && row.path(variants.tag()).isString()) {
      JavaType variant = layouts.variant(variants, row.path(variants.tag()).stringValue());
      layout = variant == null ? layout : layouts.ofExact(variant);
    }
    if (layout instanceof Layout.Fields fields) {
      for (Layout.Property property : fields.properties()) {
        if (property.key()) {
          return row.path(property.name());
        }
      }
    }
    return NONE;
  }

  private static Layout.@Nullable Property property(Layout.Fields layout, String name, Place at) {
    for (Layout.Property property : layout.properties()) {
      if (property.names().contains(name)) {
        return property;
      }
    }
    List<Layout.Property> alike =
        layout.properties().stream()
            .filter(property -> property.names().stream().anyMatch(name::equalsIgnoreCase))
            .toList();
    if (alike.size() > 1) {
      List<String> names = alike.stream().map(Layout.Property::name).toList();
      throw JsonFault.ofValue(at, "the key is ambiguous. Write one of " + names + ".", null);
    }
    return alike.isEmpty() ? null : alike.get(0);
  }

  private static void put(ObjectNode object, Unknown.InObject unknown, String name, Result value) {
    object.set(name, value.node());
    if (value.unknown() != null) {
      unknown.below.put(name, value.unknown());
    }
  }

  private static JsonNode normalise(Layout.Scalar scalar, JsonNode node, Place place) {
    try {
      return scalar.normalise().apply(node);
    } catch (IllegalArgumentException refusal) {
      throw JsonFault.ofValue(place, String.valueOf(refusal.getMessage()), refusal);
    }
  }

  /** An empty {@code Optional}, of primitives too, is written as null. */
  private static boolean allowsNull(JavaType type, @Nullable Schema schema) {
    return (schema == null ? !type.isPrimitive() : schema.isNullable())
        || type.isTypeOrSubTypeOf(JsonNode.class)
        || type.getRawClass().getName().startsWith("java.util.Optional");
  }

  private static void require(boolean holds, String what, JsonNode node, Place place) {
    if (!holds) {
      throw JsonFault.ofValue(
          place, String.valueOf(Scalars.expected(what, node).getMessage()), null);
    }
  }

  private static JsonFault duplicate(String name, Place place) {
    return JsonFault.ofValue(
        place, "duplicate key: another one here also means \"" + name + "\". Keep one.", null);
  }
}
