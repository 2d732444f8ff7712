package dev.heed.persist.internal.json;

import dev.heed.spi.Schema;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.jsontype.TypeIdResolver;

/** How one Java type appears in JSON. An {@code Optional} appears as its content. */
sealed interface Layout {
  /** Only its codec knows. */
  record Opaque() implements Layout {}

  /** A number, a word or a date. */
  record Scalar(UnaryOperator<JsonNode> normalise) implements Layout {}

  /** An array. */
  record Rows(JavaType element) implements Layout {}

  /** An object that is a map. */
  record Entries(Layout key, JavaType value) implements Layout {}

  /** An object whose field {@code tag} says which type it is. */
  record Variants(JavaType base, String tag, TypeIdResolver types, List<JavaType> known)
      implements Layout {}

  /**
   * An object with a field for each property.
   *
   * @param open whether the type takes in fields that it does not declare
   */
  record Fields(List<Property> properties, boolean open) implements Layout {
    @Nullable Property ofComponent(String component) {
      return properties.stream()
          .filter(property -> property.component().equals(component))
          .findFirst()
          .orElse(null);
    }
  }

  /**
   * One field.
   *
   * @param names its name in JSON, and then its aliases
   * @param component its name in Java
   * @param plain whether it is spelled as its type is anywhere else
   * @param argument whether a constructor takes it, and not a setter
   * @param schema null unless it is a component of a model
   */
  record Property(
      List<String> names,
      String component,
      JavaType type,
      boolean plain,
      boolean argument,
      @Nullable Schema schema,
      boolean key) {
    String name() {
      return names.get(0);
    }
  }
}
