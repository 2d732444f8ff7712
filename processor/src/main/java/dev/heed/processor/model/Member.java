package dev.heed.processor.model;

import com.palantir.javapoet.TypeName;

/**
 * One accessor of a wrapper.
 *
 * @param name the name in the model, which paths print
 * @param accessor the name of the method on the wrapper
 * @param getter how to read it from the model; a variant has no use for one
 */
public record Member(
    Role role, String name, String accessor, Shape shape, Access getter, Notes notes) {

  /** What an accessor stands for. */
  public enum Role {
    COMPONENT,
    /** The component that has {@code @Key}. */
    KEY,
    VARIANT,
    DERIVED,
    /** The method of a sealed model that has {@code @Key}. */
    DERIVED_KEY
  }

  /** Whether it is a step of a path, as opposed to a function of the model. */
  public boolean isStep() {
    return role != Role.DERIVED && role != Role.DERIVED_KEY;
  }

  /** Whether its accessor has no writes and no paths. */
  public boolean isReadonly() {
    return role != Role.COMPONENT && role != Role.VARIANT;
  }

  /** The type that its accessor on the wrapper returns. */
  public TypeName wrapperType() {
    return isReadonly() ? shape.readonlyLeaf() : shape.wrapper();
  }

  /** The type that its accessor on the view returns. */
  public TypeName viewType() {
    return isReadonly() ? shape.readonlyLeaf() : shape.view();
  }
}
