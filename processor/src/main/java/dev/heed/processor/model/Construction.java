package dev.heed.processor.model;

import java.util.List;

/**
 * How to make a model from its components, which go by their numbers.
 *
 * @param arguments the components that the constructor takes, in its order
 * @param setters the rest
 */
public record Construction(List<Integer> arguments, List<Setter> setters, Sort sort) {

  /** A record, an immutable class or a bean, under the runtime's names for them. */
  public enum Sort {
    IMMUTABLE,
    CLASS,
    MUTABLE
  }

  /**
   * Sets one component of a bean.
   *
   * @param givesModel whether it returns the bean to go on with, which may be a changed copy
   */
  public record Setter(int component, Access access, boolean givesModel) {}
}
