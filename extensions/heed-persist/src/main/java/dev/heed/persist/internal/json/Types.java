package dev.heed.persist.internal.json;

import dev.heed.codegen.Sort;
import dev.heed.spi.Schema;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.type.TypeFactory;

/** The Java types of observables and of their keys. */
public final class Types {
  private Types() {}

  /** Null unless the observable is, or lies under, a non-generic model. */
  public static @Nullable JavaType of(Schema schema, TypeFactory types) {
    return Models.typeOf(schema, types);
  }

  /** The type of the key of a keyed model, which all variants of a sealed one share. */
  public static JavaType ofKey(Schema row, JavaType type, TypeFactory types) {
    if (Models.model(row).sort() == Sort.SEALED) {
      Schema variant = row.component(0);
      return ofKey(
          variant, types.constructSpecializedType(type, Models.model(variant).type()), types);
    }
    String key =
        Models.names(row).stream()
            .filter(name -> Models.isKey(row, name))
            .findFirst()
            .orElseThrow();
    return Objects.requireNonNull(Models.component(type, key, types));
  }
}
