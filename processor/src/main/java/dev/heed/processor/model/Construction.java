package dev.heed.processor.model;

import java.util.List;

/**
 * How to make a model from its components, which go by their numbers.
 *
 * @param arguments the components that the constructor takes, in its order
 * @param setters the rest, in the order in which to set them
 * @param mutable whether an instance can change after that
 */
public record Construction(List<Integer> arguments, List<Setter> setters, boolean mutable) {

  /** Sets one component of a bean. */
  public record Setter(int component, Access access) {}
}
