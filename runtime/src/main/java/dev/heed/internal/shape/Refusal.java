package dev.heed.internal.shape;

import org.jspecify.annotations.Nullable;

/** A value breaks a rule of its type. Gathers the path to the fault as it unwinds. */
public final class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  private final boolean aboutNull;
  private final String fault;
  private String below = "";

  private Refusal(boolean aboutNull, String fault) {
    super("A value " + fault);
    this.aboutNull = aboutNull;
    this.fault = fault;
  }

  static Refusal ofNull(Shape shape) {
    if (shape.face() == Shape.Face.OPTIONAL) {
      return new Refusal(true, "cannot be null. Give it Optional.empty(), or call delete().");
    }
    return new Refusal(
        true,
        shape.nulls() == Shape.Nulls.PRIMITIVE
            ? "is a primitive and cannot be null. Give it a value, or declare it with a boxed type."
            : "cannot be null. Give it a value, or declare it @Nullable.");
  }

  static Refusal ofSubclass(Class<?> given, Class<?> model) {
    return new Refusal(
        false,
        "cannot be a "
            + given.getName()
            + ": a write would rebuild it as a "
            + model.getName()
            + " and lose the rest. Pass that very class, or make the model a sealed type.");
  }

  /** Quotes no value, which may be a password. */
  static Refusal ofUnfaithfulCopy(Class<?> model) {
    return new Refusal(
        false,
        "changes when a "
            + model.getName()
            + " is copied. Make its constructor and setters keep what its getters return, or use a"
            + " record.");
  }

  static Refusal ofNullRow() {
    return new Refusal(true, "cannot hold a null row, as its rows are keyed. Leave the row out.");
  }

  static Refusal ofNullKey() {
    return new Refusal(true, "cannot hold a row whose key is null. Give the row a key.");
  }

  static Refusal ofDuplicateKey(@Nullable Object key) {
    return new Refusal(
        false,
        "would hold the duplicate key "
            + key
            + ". Give each row its own key, or call put() to replace a row.");
  }

  static Refusal ofChangedKey(@Nullable Object key, Object newKey) {
    return new Refusal(
            false,
            "cannot change its key from "
                + key
                + " to "
                + newKey
                + ". Remove the row and add a new one.")
        .at(key);
  }

  Refusal in(String component) {
    below = "." + component + below;
    return this;
  }

  Refusal inKey() {
    below = "[a key]" + below;
    return this;
  }

  Refusal at(@Nullable Object keyOrIndex) {
    below = "[" + keyOrIndex + "]" + below;
    return this;
  }

  /** The path from the value that was refused down to the fault, each step with its dot. */
  public String below() {
    return below;
  }

  /** The exception for the caller: {@code attempt}, then {@code place} and what is wrong there. */
  public RuntimeException explain(String attempt, String place) {
    String message = attempt + ": " + place + " " + fault;
    return aboutNull ? new NullPointerException(message) : new IllegalArgumentException(message);
  }
}
