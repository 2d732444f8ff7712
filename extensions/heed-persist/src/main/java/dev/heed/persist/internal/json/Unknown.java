package dev.heed.persist.internal.json;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The fields at and below one place of a stored document that the model does not know. They go back
 * into each document that is saved, and are forgotten with the object that they belong to.
 */
abstract class Unknown {
  private @Nullable JavaType type;

  /** The declared type of the place, without any {@code Optional} around it. */
  JavaType type() {
    return Objects.requireNonNull(type);
  }

  void declare(JavaType declared) {
    type = declared;
  }

  /** Puts the fields into {@code node}, which is what the model now has here. */
  abstract void restore(JsonNode node);

  /** The same, but leaves alone those of tables, whose rows {@code node} lacks. */
  void restoreBut(Set<Unknown> tables, JsonNode node) {
    if (!tables.contains(this)) {
      restore(node);
    }
  }

  /** Those of a place whose parts can be found by key, as the rows of a table are. */
  abstract static class ByKey<K> extends Unknown {
    final Map<K, Unknown> below = new HashMap<>();

    /** Puts its fields into the one row that {@code holder}, a list or a map, has. */
    void restoreRow(JsonNode holder) {
      Unknown unknown = below.get(rowKey(holder));
      if (unknown != null) {
        unknown.restore(holder.iterator().next());
      }
    }

    abstract K rowKey(JsonNode holder);
  }

  /** Those in an object or a map. */
  static final class InObject extends ByKey<String> {
    final Map<String, JsonNode> fields = new LinkedHashMap<>();

    /** The name and value of the field that says which variant the object was, if it has one. */
    Map.@Nullable Entry<String, JsonNode> tag;

    /** Null for a map. */
    final Layout.@Nullable Fields layout;

    /** The class of the object, which for a sealed type is that of the variant. */
    final Class<?> owner;

    InObject(Class<?> owner, Layout.@Nullable Fields layout) {
      this.owner = owner;
      this.layout = layout;
    }

    boolean isEmpty() {
      return fields.isEmpty() && below.isEmpty();
    }

    @Override
    String rowKey(JsonNode holder) {
      return holder.propertyNames().iterator().next();
    }

    @Override
    void restore(JsonNode node) {
      restoreBut(Set.of(), node);
    }

    @Override
    void restoreBut(Set<Unknown> tables, JsonNode node) {
      if (tables.contains(this)) {
        return;
      }
      if (!(node instanceof ObjectNode object)
          || (tag != null && !tag.getValue().equals(node.get(tag.getKey())))) {
        fields.clear();
        below.clear();
        return;
      }
      below.keySet().removeIf(name -> !object.has(name));
      below.forEach((name, unknown) -> unknown.restoreBut(tables, object.path(name)));
      fields.forEach(object::putIfAbsent);
    }
  }

  /** Those in rows that have a key. */
  static final class InKeyedRows extends ByKey<JsonNode> {
    final Function<JsonNode, JsonNode> keyOf;

    InKeyedRows(Function<JsonNode, JsonNode> keyOf) {
      this.keyOf = keyOf;
    }

    @Override
    JsonNode rowKey(JsonNode holder) {
      return keyOf.apply(holder.path(0));
    }

    @Override
    void restore(JsonNode node) {
      Map<JsonNode, Unknown> before = new HashMap<>(below);
      below.clear();
      for (JsonNode row : node) {
        JsonNode key = keyOf.apply(row);
        Unknown unknown = before.get(key);
        if (unknown != null) {
          below.put(key, unknown);
          unknown.restore(row);
        }
      }
    }
  }
}
