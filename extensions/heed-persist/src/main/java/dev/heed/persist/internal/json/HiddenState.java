package dev.heed.persist.internal.json;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.introspect.BeanPropertyDefinition;

/** Finds the state of a class that Jackson would leave out without a word. */
final class HiddenState {
  private HiddenState() {}

  /** Whether the module of {@code type} keeps Jackson from calling its members. */
  static boolean isClosed(Class<?> type) {
    Module module = type.getModule();
    Module jackson = BeanDescription.class.getModule();
    String name = type.getPackageName();
    return !module.isOpen(name, jackson)
        && !(Modifier.isPublic(type.getModifiers()) && module.isExported(name, jackson));
  }

  /**
   * A field that none of the {@code stored} properties stands for, and that the user has not
   * excluded. A property stands for the field of its name, or else for one of its type.
   */
  static Optional<String> find(
      BeanDescription bean,
      BeanDescription read,
      Collection<BeanPropertyDefinition> stored,
      MapperConfig<?> config) {
    List<Field> fields = fieldsOf(bean.getBeanClass());
    Set<String> excluded = excluded(read, config);
    fields.removeIf(field -> excluded.contains(field.getName()));
    List<Class<?>> unmatched = new ArrayList<>();
    for (BeanPropertyDefinition property : stored) {
      if (!fields.removeIf(field -> field.getName().equals(property.getInternalName()))) {
        unmatched.add(property.getRawPrimaryType());
      }
    }
    if (bean.findAnyGetter() != null) {
      unmatched.add(Map.class);
    }
    for (Class<?> type : unmatched) {
      fields.stream().filter(field -> fits(field, type)).findFirst().ifPresent(fields::remove);
    }
    return fields.stream().map(Field::getName).findFirst();
  }

  private static boolean fits(Field field, Class<?> type) {
    return type.isAssignableFrom(field.getType()) || field.getType().isAssignableFrom(type);
  }

  private static List<Field> fieldsOf(Class<?> type) {
    List<Field> fields = new ArrayList<>();
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      // The JDK marks as transient the state that it serializes by hand.
      int skipped =
          Modifier.STATIC | (level.getName().startsWith("java.") ? 0 : Modifier.TRANSIENT);
      for (Field field : level.getDeclaredFields()) {
        if ((field.getModifiers() & skipped) == 0 && !field.isSynthetic()) {
          fields.add(field);
        }
      }
    }
    return fields;
  }

  private static Set<String> excluded(BeanDescription bean, MapperConfig<?> config) {
    AnnotationIntrospector annotations = config.getAnnotationIntrospector();
    Set<String> names = new HashSet<>(bean.getIgnoredPropertyNames());
    names.addAll(annotations.findPropertyIgnoralByName(config, bean.getClassInfo()).getIgnored());
    for (AnnotatedField field : bean.getClassInfo().fields()) {
      if (annotations.hasIgnoreMarker(config, field)
          || annotations.findInjectableValue(config, field) != null) {
        names.add(field.getName());
      }
    }
    return names;
  }
}
