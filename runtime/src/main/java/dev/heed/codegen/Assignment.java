package dev.heed.codegen;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The superclass of a wrapper's {@code Patch}: collects the components that were named. */
public abstract class Assignment {
  private static final Object UNSET = new Object();

  private final @Nullable Object[] values;

  /** Starts with none of {@code components} named. */
  protected Assignment(int components) {
    values = new Object[components];
    Arrays.fill(values, UNSET);
  }

  /** Names a component. The last value for one wins. */
  protected final void put(int index, @Nullable Object value) {
    values[index] = value;
  }

  /** Opens an assignment. Kept apart so that a patch offers its components and nothing else. */
  public static final class Reader {
    private Reader() {}

    /** Whether the component was named. */
    public static boolean has(Assignment assignment, int index) {
      return assignment.values[index] != UNSET;
    }

    /** The value of a component that was named. */
    public static @Nullable Object value(Assignment assignment, int index) {
      return assignment.values[index];
    }
  }
}
