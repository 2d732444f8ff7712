package dev.heed.processor.model;

import com.palantir.javapoet.ClassName;

/** The types that generated code names. The processor does not load the runtime. */
public final class Api {
  public static final ClassName HEED = named("Heed");
  public static final ClassName OBSERVABLE = named("Observable");
  public static final ClassName READONLY_OBSERVABLE = named("ReadonlyObservable");
  public static final ClassName OBSERVABLE_OBJECT = named("ObservableObject");
  public static final ClassName READONLY_OBJECT = named("ReadonlyObject");
  public static final ClassName OBSERVABLE_TYPE = named("ObservableType");

  public static final ClassName ASSIGNMENT = codegen("Assignment");
  public static final ClassName COMPONENT = codegen("Component");
  public static final ClassName LOCATION = codegen("Location");
  public static final ClassName MODEL = codegen("Model");
  public static final ClassName PLAINS = codegen("Plains");
  public static final ClassName SLOT = codegen("Slot");
  public static final ClassName SORT = codegen("Sort");

  public static final ClassName NULLABLE = jspecify("Nullable");
  public static final ClassName NULL_MARKED = jspecify("NullMarked");
  public static final ClassName NULL_UNMARKED = jspecify("NullUnmarked");

  private Api() {}

  static ClassName named(String name) {
    return ClassName.get("dev.heed", name);
  }

  private static ClassName codegen(String name) {
    return ClassName.get("dev.heed.codegen", name);
  }

  private static ClassName jspecify(String name) {
    return ClassName.get("org.jspecify.annotations", name);
  }
}
