package dev.heed.persist.internal.json;

import dev.heed.ReadonlyObservable;
import dev.heed.codegen.Component;
import dev.heed.codegen.Model;
import dev.heed.codegen.Sort;
import dev.heed.spi.Schema;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.type.TypeFactory;

/** Joins what the runtime knows of models with what reflection knows of their types. */
final class Models {
  private final Map<Class<?>, Schema> byClass = new HashMap<>();

  /** Finds every model that {@code root} can hold. */
  Models(@Nullable Schema root) {
    collect(root);
  }

  @Nullable Schema of(Class<?> type) {
    return byClass.get(type);
  }

  /** The names of the components of a model, or of the variants of a sealed one. */
  static List<String> names(Schema schema) {
    return Arrays.stream(model(schema).components()).map(Component::name).toList();
  }

  static Model<Object> model(Schema schema) {
    return Objects.requireNonNull(schema.model());
  }

  /** {@code @Key} is gone at run time, but the key is the component that a wrapper cannot write. */
  static boolean isKey(Schema schema, String component) {
    return schema.isKeyed()
        && Arrays.stream(model(schema).getClass().getEnclosingClass().getMethods())
            .anyMatch(
                accessor ->
                    (accessor.getName().equals(component + "_")
                            || accessor.getName().equals(component))
                        && !accessor.getName().equals("asReadonly")
                        && accessor.getParameterCount() == 0
                        && accessor.getReturnType() == ReadonlyObservable.class);
  }

  /** Whether a value can be missing, because of its own type or of anything above it. */
  static boolean mayBeAbsent(Schema schema) {
    Schema parent = schema.parent();
    if (schema.isNullable() || parent == null) {
      return schema.isNullable();
    }
    return parent.model() == null || model(parent).sort() == Sort.SEALED || mayBeAbsent(parent);
  }

  /** The full type of an observable; null unless it is, or lies under, a non-generic model. */
  static @Nullable JavaType typeOf(Schema schema, TypeFactory types) {
    Model<Object> model = schema.model();
    if (model != null && model.type().getTypeParameters().length == 0) {
      return types.constructType(model.type());
    }
    Schema parent = schema.parent();
    JavaType around = parent == null ? null : typeOf(parent, types);
    if (parent == null || around == null) {
      return null;
    } else if (parent.model() == null) {
      return around.getContentType();
    } else if (model(parent).sort() == Sort.SEALED) {
      return types.constructSpecializedType(around, model(schema).type());
    }
    JavaType type = component(around, names(parent).get(schema.index()), types);
    // An array of rows is observed as a list.
    return type != null && type.isArrayType() && !schema.isLeaf()
        ? types.constructCollectionType(List.class, type.getContentType())
        : type;
  }

  static @Nullable JavaType component(JavaType owner, String name, TypeFactory types) {
    for (JavaType level = owner; level != null; level = level.getSuperClass()) {
      Type declared = declared(level.getRawClass(), name);
      if (declared != null) {
        return types.resolveMemberType(declared, level.getBindings());
      }
    }
    return null;
  }

  private static @Nullable Type declared(Class<?> owner, String name) {
    for (String prefix : List.of("", "get", "is")) {
      for (Method method : owner.getDeclaredMethods()) {
        boolean named =
            prefix.isEmpty()
                ? method.getName().equals(name)
                : !owner.isRecord() && method.getName().equalsIgnoreCase(prefix + name);
        if (named && method.getParameterCount() == 0 && !method.isBridge()) {
          return method.getGenericReturnType();
        }
      }
    }
    return Arrays.stream(owner.getDeclaredFields())
        .filter(field -> field.getName().equals(name))
        .map(Field::getGenericType)
        .findFirst()
        .orElse(null);
  }

  private void collect(@Nullable Schema schema) {
    if (schema == null) {
      return;
    }
    Model<Object> model = schema.model();
    if (model == null) {
      collect(schema.element());
    } else if (byClass.putIfAbsent(model.type(), schema) == null) {
      for (int i = model.components().length - 1; i >= 0; i--) {
        collect(schema.component(i));
      }
    }
  }
}
