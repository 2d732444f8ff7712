package dev.heed.sync.http;

import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonPointer;

/** The choices in which REST servers differ. Not changed once a collection holds it. */
final class Dialect implements Cloneable {
  String keyField = "id";
  boolean serverKeys;
  boolean createWithPut;
  WriteMethod update = WriteMethod.PATCH;
  @Nullable String versionField;
  @Nullable String deletedField;
  JsonPointer rows = JsonPointer.empty();
  @Nullable JsonPointer deletedKeys;
  @Nullable Echo changes;
  @Nullable Echo pageToken;
  @Nullable JsonPointer nextUrl;
  @Nullable String afterKey;

  /** A value at {@code pointer} in one answer, which a later request sends as {@code parameter}. */
  record Echo(String parameter, JsonPointer pointer) {}

  @Override
  protected Dialect clone() {
    try {
      return (Dialect) super.clone();
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }
}
