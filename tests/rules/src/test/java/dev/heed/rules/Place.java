package dev.heed.rules;

import dev.heed.EditPath;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A wrapper, and the way to the same place in a plain copy. */
record Place<O>(O wrapper, List<EditPath.Step> steps) {
  <C> Place<C> component(String name, Function<O, C> accessor) {
    return down(new EditPath.Component(name), accessor);
  }

  <C> Place<C> key(Object key, Function<O, C> accessor) {
    return down(new EditPath.Key(key), accessor);
  }

  <C> Place<C> down(EditPath.Step step, Function<O, C> accessor) {
    return new Place<>(
        accessor.apply(wrapper), Stream.concat(steps.stream(), Stream.of(step)).toList());
  }

  Object in(World world) {
    return Plain.get(world, steps);
  }

  List<EditPath.Step> parent() {
    return steps.subList(0, steps.size() - 1);
  }

  EditPath.Step last() {
    return steps.get(steps.size() - 1);
  }

  @Override
  public String toString() {
    return new EditPath(steps).toString();
  }
}
