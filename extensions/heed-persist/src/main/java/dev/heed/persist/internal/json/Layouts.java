package dev.heed.persist.internal.json;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.heed.spi.Schema;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.PropertyName;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.AbstractDeserializer;
import tools.jackson.databind.deser.bean.BeanDeserializer;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.BeanPropertyDefinition;
import tools.jackson.databind.jsontype.NamedType;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.TypeIdResolver;
import tools.jackson.databind.ser.bean.BeanSerializerBase;
import tools.jackson.databind.ser.std.ToEmptyObjectSerializer;
import tools.jackson.databind.util.NameTransformer;

/**
 * Works out the {@link Layout} of each type by asking Jackson, and refuses a type that could be
 * saved but not loaded. Not thread-safe.
 */
final class Layouts {
  private static final Layout OPAQUE = new Layout.Opaque();

  /** The annotations that leave the spelling of a property's value alone. */
  private static final Set<String> PLAIN =
      Set.of("JsonProperty", "JsonAlias", "JsonInclude", "JsonPropertyDescription", "JsonGetter");

  /** Those that change it, but leave the classes inside the value to their own codecs. */
  private static final Set<String> SHALLOW = Set.of("JsonFormat", "JsonSetter");

  private static final String UNSEEN =
      "Jackson would not both save and load %s. Mark it with @JsonProperty or @JsonIgnore.";

  /** A generic type can hold an ever longer version of itself. */
  private static final int LONGEST_TYPE = 2000;

  private final Mappers mappers;
  private final Models models;
  private final DeserializationContext reading;
  private final SerializationContext writing;
  private final DeserializationConfig config;
  private final AnnotationIntrospector annotations;
  private final Map<JavaType, Layout> declared = new HashMap<>();
  private final Map<JavaType, Layout> untagged = new HashMap<>();
  private final Map<List<JavaType>, String> ids = new HashMap<>();
  private boolean strictReadSuffices = true;
  private boolean alwaysLoads = true;
  private final Map<Class<?>, Set<String>> ignoredComponents = new HashMap<>();

  Layouts(Mappers mappers, Models models) {
    this.mappers = mappers;
    this.models = models;
    reading = mappers.reading();
    writing = mappers.writing();
    config = reading.getConfig();
    annotations = config.getAnnotationIntrospector();
  }

  static boolean readsFields(ValueDeserializer<?> deserializer) {
    return deserializer instanceof BeanDeserializer bean
        && bean.getObjectIdReader(null) == null
        && !bean.getValueInstantiator().canCreateUsingDelegate()
        && !bean.getValueInstantiator().canCreateUsingArrayDelegate();
  }

  /** The layout of a place that is declared as {@code type}. */
  Layout of(JavaType type) {
    Layout layout = declared.get(type);
    if (layout == null) {
      declared.put(type, OPAQUE);
      layout = describe(type);
      alwaysLoads &=
          !(layout instanceof Layout.Opaque)
              || type.isJavaLangObject()
              || type.isTypeOrSubTypeOf(JsonNode.class);
      declared.put(type, layout);
    }
    return layout;
  }

  /** The layout of a value that is known to be of exactly this type. */
  Layout ofExact(JavaType type) {
    Layout layout = untagged.get(type);
    if (layout == null) {
      untagged.put(type, OPAQUE);
      layout = describeExact(type);
      alwaysLoads &=
          !type.isTypeOrSubTypeOf(SortedSet.class) && !type.isTypeOrSubTypeOf(SortedMap.class);
      untagged.put(type, layout);
    }
    return layout;
  }

  /** The type that {@code id} stands for; null if it is none. */
  @Nullable JavaType variant(Layout.Variants variants, String id) {
    JavaType found = variants.types().typeFromId(reading, id);
    return found == null
        ? null
        : reading.constructSpecializedType(variants.base(), found.getRawClass());
  }

  String idOf(Layout.Variants variants, JavaType type) {
    return ids.computeIfAbsent(
        List.of(variants.base(), type),
        key -> {
          TypeIdResolver names = writing.findTypeSerializer(variants.base()).getTypeIdResolver();
          return names.idFromValueAndType(writing, null, type.getRawClass());
        });
  }

  /** The layout of a map key. */
  private Layout ofKey(JavaType type) {
    KeyDeserializer keys = reading.findKeyDeserializer(type, null);
    boolean known = isStandard(keys) || keys.getClass().getEnclosingClass() == MapKeys.class;
    alwaysLoads &= known;
    return known ? of(type) : OPAQUE;
  }

  /** False if, for some type seen, only trying tells whether what was written can be read. */
  boolean alwaysLoads() {
    return alwaysLoads;
  }

  /** Whether {@link Mappers#strict} notices every missing and unknown field of the types seen. */
  boolean strictReadSuffices() {
    return strictReadSuffices && !ignoresComponents();
  }

  boolean ignoresComponents() {
    return !ignoredComponents.isEmpty();
  }

  /** The components of a model that are not stored. */
  Set<String> ignoredIn(Class<?> model) {
    return ignoredComponents.getOrDefault(model, Set.of());
  }

  private Layout describe(JavaType type) {
    AnnotatedClass annotated = reading.introspectClassAnnotations(type);
    TypeDeserializer tags = reading.findTypeDeserializer(type);
    if (tags == null) {
      return ofExact(type);
    }
    Set<String> seen = new HashSet<>();
    List<JavaType> known = new ArrayList<>();
    for (NamedType subtype :
        config.getSubtypeResolver().collectAndResolveSubtypesByClass(config, annotated)) {
      JavaType variant = reading.constructSpecializedType(type, subtype.getType());
      if (variant.isConcrete()) {
        String id = subtype.hasName() ? subtype.getName() : subtype.getType().getSimpleName();
        if (!seen.add(id) && "@type".equals(tags.getPropertyName())) {
          throw refusal(type, "two variants are called " + id + ". Give one a @JsonTypeName.");
        }
        alwaysLoads &= !(ofExact(variant) instanceof Layout.Opaque);
        known.add(variant);
      }
    }
    boolean inside =
        tags.getTypeInclusion() == JsonTypeInfo.As.PROPERTY
            || tags.getTypeInclusion() == JsonTypeInfo.As.EXISTING_PROPERTY;
    return inside && tags.getPropertyName() != null && tags.getTypeIdResolver() != null
        ? new Layout.Variants(type, tags.getPropertyName(), tags.getTypeIdResolver(), known)
        : OPAQUE;
  }

  private Layout describeExact(JavaType type) {
    ValueDeserializer<?> deserializer = reading.findContextualValueDeserializer(type, null);
    if (deserializer instanceof NoClassNames.Refusal<?>) {
      throw refusal(type, NoClassNames.REMEDY);
    } else if (deserializer instanceof AbstractDeserializer) {
      throw refusal(type, "it is abstract. Seal it, or give it a codec or a @JsonTypeInfo.");
    } else if (readsFields(deserializer)) {
      return fields(type, (BeanDeserializer) deserializer);
    }
    requireAllWritten(type);
    if (!isStandard(deserializer)) {
      return OPAQUE;
    } else if (type.hasRawClass(Number.class)) {
      throw refusal(type, "its class would not come back. Declare Long, Double or BigDecimal.");
    } else if (type.isReferenceType()) {
      return of(type.getContentType());
    } else if (type.isMapLikeType()) {
      if (type.getKeyType().isJavaLangObject()) {
        throw refusal(type, "its keys would come back as strings. Declare their type.");
      }
      return new Layout.Entries(ofKey(type.getKeyType()), visit(type.getContentType()));
    } else if (type.isContainerType()) {
      boolean isText = type.hasRawClass(byte[].class) || type.hasRawClass(char[].class);
      return isText ? OPAQUE : new Layout.Rows(visit(type.getContentType()));
    }
    UnaryOperator<JsonNode> scalar = Scalars.of(type.getRawClass(), mappers);
    return scalar == null ? OPAQUE : new Layout.Scalar(scalar);
  }

  private Layout fields(JavaType type, BeanDeserializer deserializer) {
    BeanDescription written = writing.introspectBeanDescription(type);
    if (HiddenState.isClosed(type.getRawClass())) {
      throw refusal(
          type,
          "its module keeps Jackson out. Add to module-info.java: opens %s to tools.jackson.databind;"
              .formatted(type.getRawClass().getPackageName()));
    } else if (written.findJsonValueAccessor() != null) {
      return OPAQUE;
    } else if (!deserializer.getValueInstantiator().canInstantiate()) {
      throw refusal(type, "Jackson cannot create it. Mark its constructor with @JsonCreator.");
    }
    BeanDescription read = reading.introspectBeanDescription(type);
    var ignorals = annotations.findPropertyIgnoralByName(config, read.getClassInfo());
    Set<String> ignored = new HashSet<>(read.getIgnoredPropertyNames());
    ignored.addAll(ignorals.getIgnored());
    List<Layout.Property> properties = new ArrayList<>();
    Set<String> stored = new HashSet<>();
    List<BeanPropertyDefinition> kept = new ArrayList<>();
    boolean open = read.findAnySetterAccessor() != null;
    for (BeanPropertyDefinition property : written.findProperties()) {
      if (addUnwrapped(property, properties)) {
        stored.add(property.getInternalName());
        kept.add(property);
      }
    }
    for (BeanPropertyDefinition property : read.findProperties()) {
      AnnotatedMember member = property.getPrimaryMember();
      if (member != null && Boolean.TRUE.equals(annotations.hasAnySetter(config, member))) {
        open = true;
      } else if (ignored.contains(property.getName())) {
        ignored.add(property.getInternalName());
      } else if (member != null
          && property.couldDeserialize()
          && isWritten(written, property)
          && stored.add(property.getInternalName())) {
        addProperty(type, property, member, properties);
        kept.add(property);
      }
    }
    strictReadSuffices &=
        !ignorals.getIgnoreUnknown() && properties.stream().allMatch(Layout.Property::argument);
    noteIgnored(type, stored, ignored, open);
    if (models.of(type.getRawClass()) == null) {
      requireNoHiddenState(type, kept);
    }
    // A constructor or a setter may refuse what a mutable class has come to hold.
    alwaysLoads &= type.isRecordType() || models.of(type.getRawClass()) != null;
    return new Layout.Fields(properties, open);
  }

  /** For a class that a builder or a codec reads, but that is written a property at a time. */
  private void requireAllWritten(JavaType type) {
    if (type.isConcrete() && !type.isContainerType() && !type.isReferenceType()) {
      Object serializer = writing.findValueSerializer(type);
      if (serializer instanceof BeanSerializerBase
          || serializer instanceof ToEmptyObjectSerializer) {
        List<BeanPropertyDefinition> all = writing.introspectBeanDescription(type).findProperties();
        requireNoHiddenState(
            type, all.stream().filter(BeanPropertyDefinition::couldSerialize).toList());
      }
    }
  }

  private void requireNoHiddenState(JavaType type, List<BeanPropertyDefinition> stored) {
    HiddenState.find(
            writing.introspectBeanDescription(type),
            reading.introspectBeanDescription(type),
            stored,
            config)
        .ifPresent(
            field -> {
              throw refusal(type, UNSEEN.formatted(field) + " Or give the class a codec.");
            });
  }

  private static boolean isStandard(Object codec) {
    return codec.getClass().getName().startsWith("tools.jackson.databind.");
  }

  private static boolean isWritten(BeanDescription written, BeanPropertyDefinition property) {
    return written.findProperties().stream()
        .anyMatch(other -> other.getName().equals(property.getName()) && other.couldSerialize());
  }

  private boolean addUnwrapped(BeanPropertyDefinition property, List<Layout.Property> properties) {
    AnnotatedMember member = property.getAccessor();
    NameTransformer renaming =
        member == null ? null : annotations.findUnwrappingNameTransformer(config, member);
    if (renaming == null || !(ofExact(property.getPrimaryType()) instanceof Layout.Fields inner)) {
      return false;
    }
    strictReadSuffices = false;
    for (Layout.Property part : inner.properties()) {
      List<String> names = part.names().stream().map(renaming::transform).toList();
      properties.add(
          new Layout.Property(
              names, "", part.type(), part.plain(), part.argument(), part.schema(), false));
    }
    return true;
  }

  private void addProperty(
      JavaType owner,
      BeanPropertyDefinition property,
      AnnotatedMember member,
      List<Layout.Property> properties) {
    JavaType type = property.getPrimaryType();
    List<String> names = new ArrayList<>(List.of(property.getName()));
    List<PropertyName> aliases = annotations.findPropertyAliases(config, member);
    if (aliases != null) {
      aliases.forEach(alias -> names.add(alias.getSimpleName()));
    }
    Set<String> marks = marksOf(member, property.getAccessor());
    boolean plain = PLAIN.containsAll(marks);
    marks.removeAll(PLAIN);
    alwaysLoads &= plain;
    Schema model = models.of(owner.getRawClass());
    String component = property.getInternalName();
    int index = model == null ? -1 : Models.names(model).indexOf(component);
    properties.add(
        new Layout.Property(
            names,
            component,
            SHALLOW.containsAll(marks) ? visit(type) : type,
            plain,
            property.hasConstructorParameter(),
            model != null && index >= 0 ? model.component(index) : null,
            model != null && Models.isKey(model, component)));
  }

  /** The simple names of Jackson's annotations on them. */
  private static Set<String> marksOf(AnnotatedMember member, @Nullable AnnotatedMember accessor) {
    return Stream.concat(Stream.of(member), Stream.ofNullable(accessor))
        .flatMap(AnnotatedMember::annotations)
        .map(annotation -> annotation.annotationType())
        .filter(type -> type.getName().contains(".jackson."))
        .map(Class::getSimpleName)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private void noteIgnored(JavaType type, Set<String> stored, Set<String> marked, boolean open) {
    Schema model = models.of(type.getRawClass());
    for (String name : model == null ? List.<String>of() : Models.names(model)) {
      if (stored.contains(name)
          || (!type.isRecordType() && stored.stream().anyMatch(name::equalsIgnoreCase))) {
        continue;
      }
      if (marked.contains(name)) {
        ignoredComponents.computeIfAbsent(type.getRawClass(), key -> new HashSet<>()).add(name);
      } else if (!open) {
        throw refusal(type, UNSEEN.formatted(name));
      }
    }
  }

  /** Describes {@code type} now, so that a refusal comes before anything is saved. */
  private JavaType visit(JavaType type) {
    if (type.toCanonical().length() < LONGEST_TYPE) {
      of(type);
    }
    return type;
  }

  private static JsonFault refusal(JavaType type, String cause) {
    return JsonFault.ofProgram(type.toCanonical() + " cannot be stored: " + cause, null);
  }
}
