package dev.heed.processor.model;

import com.palantir.javapoet.ClassName;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The names of a wrapper and of the classes inside it.
 *
 * @param blueprint the private class that takes the model apart for the runtime
 */
public record WrapperNames(
    ClassName wrapper, ClassName patch, ClassName view, ClassName plain, ClassName blueprint) {

  /** The usual names, with an underscore after each one that is {@code taken}. */
  public static WrapperNames of(ClassName wrapper, Predicate<String> taken) {
    return new WrapperNames(
        wrapper,
        member(wrapper, "Patch", taken),
        member(wrapper, "View", taken),
        member(wrapper, "Plain", taken),
        member(wrapper, "Blueprint", taken));
  }

  /** Whether the wrapper or a class inside it has this simple name. */
  public boolean declares(String simpleName) {
    return Stream.of(wrapper, patch, view, plain, blueprint)
        .anyMatch(name -> name.simpleName().equals(simpleName));
  }

  private static ClassName member(ClassName wrapper, String name, Predicate<String> taken) {
    return name.equals(wrapper.simpleName()) || taken.test(name)
        ? member(wrapper, name + "_", taken)
        : wrapper.nestedClass(name);
  }
}
