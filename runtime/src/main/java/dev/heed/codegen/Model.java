package dev.heed.codegen;

import org.jspecify.annotations.Nullable;

/**
 * How to take one model apart and put it together without reflection. Each wrapper has one private
 * subclass. Components are numbered in the order of {@link #components()}.
 *
 * <p>It has no member types, which would hide users' types of the same name.
 *
 * @param <T> the model
 */
public abstract class Model<T> {
  private final Class<?> type;
  private final Sort sort;

  /** Describes {@code type}. */
  protected Model(Class<?> type, Sort sort) {
    this.type = type;
    this.sort = sort;
  }

  /** The model's class. */
  public final Class<?> type() {
    return type;
  }

  /** The model's sort. */
  public final Sort sort() {
    return sort;
  }

  /** The components. Called at first use, not at class loading, so models may be recursive. */
  public abstract Component[] components();

  /** A new wrapper. */
  public abstract Object wrapper(Location location);

  /** A new read-only wrapper. */
  public abstract Object view(Location location);

  /** Reads a component. */
  public @Nullable Object get(T model, int index) {
    throw missing("get");
  }

  /** Reads a primitive {@code int} or {@code long} component without boxing it. */
  public long getLong(T model, int index) {
    throw missing("getLong");
  }

  /** Reads a primitive {@code double} component without boxing it. */
  public double getDouble(T model, int index) {
    throw missing("getDouble");
  }

  /** Makes a model from all its components. */
  public T create(@Nullable Object[] values) {
    throw missing("create");
  }

  /** Makes a model like {@code model} but for one component, with one constructor call. */
  public T with(T model, int index, @Nullable Object value) {
    throw missing("with");
  }

  /** The key of a model that has one. */
  public @Nullable Object key(T model) {
    throw missing("key");
  }

  /** The number of the variant that {@code model} is, or -1 if it is none of them. */
  public int variant(T model) {
    throw missing("variant");
  }

  private IllegalStateException missing(String method) {
    return new IllegalStateException(
        "The wrapper of " + type.getName() + " has no " + method + "(). Compile the model again.");
  }
}
