package dev.heed.persist.internal.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.AnnotationIntrospector;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedClass;
import tools.jackson.databind.introspect.AnnotationIntrospectorPair;

/** The user's annotations, with a tag for sealed types that have none, and no value left out. */
final class Annotations extends AnnotationIntrospectorPair {
  private static final long serialVersionUID = 1;
  private static final JsonTypeInfo.Value TAGGED =
      JsonTypeInfo.Value.construct(
          JsonTypeInfo.Id.SIMPLE_NAME, JsonTypeInfo.As.PROPERTY, "@type", null, false, null, null);

  private final transient Predicate<Class<?>> hasCodec;

  Annotations(AnnotationIntrospector users, Predicate<Class<?>> hasCodec) {
    super(users, nopInstance());
    this.hasCodec = hasCodec;
  }

  @Override
  public JsonTypeInfo.@Nullable Value findPolymorphicTypeInfo(
      MapperConfig<?> config, Annotated annotated) {
    JsonTypeInfo.Value own = super.findPolymorphicTypeInfo(config, annotated);
    if (own != null || !(annotated instanceof AnnotatedClass)) {
      return own;
    }
    Class<?> type = annotated.getRawType();
    boolean sealed = type.isSealed() && !type.isEnum() && !type.getName().startsWith("java.");
    return sealed && !hasCodec.test(type) ? TAGGED : null;
  }

  /** A value that was cleared and left out would come back from the initial state. */
  @Override
  public JsonInclude.Value findPropertyInclusion(MapperConfig<?> config, Annotated annotated) {
    return JsonInclude.Value.construct(JsonInclude.Include.ALWAYS, JsonInclude.Include.ALWAYS);
  }
}
