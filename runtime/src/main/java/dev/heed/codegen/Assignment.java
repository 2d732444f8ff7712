package dev.heed.codegen;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The superclass of a wrapper's {@code Patch}: collects the components that were named. */
public abstract class Assignment {
  static final Object UNSET = new Object();

  final @Nullable Object[] values;

  /** Starts with none of {@code components} named. */
  protected Assignment(int components) {
    values = new Object[components];
    Arrays.fill(values, UNSET);
  }

  /** Names a component. The last value for one wins. */
  protected final void put(int index, @Nullable Object value) {
    values[index] = value;
  }
}
