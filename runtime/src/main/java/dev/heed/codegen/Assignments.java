package dev.heed.codegen;

import org.jspecify.annotations.Nullable;

/** Opens an assignment. Kept apart so that a patch inherits no public method and no member type. */
public final class Assignments {
  private Assignments() {}

  /** Whether the component was named. */
  public static boolean has(Assignment assignment, int index) {
    return assignment.values[index] != Assignment.UNSET;
  }

  /** The value of a component that was named. */
  public static @Nullable Object value(Assignment assignment, int index) {
    return assignment.values[index];
  }
}
