package dev.heed.codegen;

import java.util.Objects;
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
    return fill(construct(values), values, null);
  }

  /** Calls a bean's constructor with those of all its components that it takes. */
  public T construct(@Nullable Object[] values) {
    throw missing("create");
  }

  /**
   * Gives a model like {@code model} but for one component. For a record that is a new one. For a
   * bean it calls the setter, if there is one, on {@code model} itself.
   */
  public T with(T model, int index, @Nullable Object value) {
    throw missing("with");
  }

  /**
   * Calls the setters of {@code bean} until it has {@code values}, leaving out those that are
   * identical in {@code except}.
   *
   * <p>One setter may reset another's field, or refuse a value until another has run. Whatever the
   * right order is, each pass gets at least one step further in it, so there are as many passes as
   * values at most. Only the last lets an exception through.
   */
  public final T fill(T bean, @Nullable Object[] values, @Nullable Object @Nullable [] except) {
    int passes = 0;
    for (int i = 0; i < values.length; i++) {
      passes += except == null || except[i] != values[i] ? 1 : 0;
    }
    boolean settled = false;
    for (int pass = 1; pass <= passes && !settled; pass++) {
      settled = true;
      for (int i = 0; i < values.length; i++) {
        if ((except == null || except[i] != values[i]) && !has(bean, i, values[i], pass == 1)) {
          settled = false;
          try {
            bean = with(bean, i, values[i]);
          } catch (RuntimeException refused) {
            if (pass == passes) {
              throw refused;
            }
          }
        }
      }
    }
    return bean;
  }

  /** A {@code fresh} bean's own default will not do for an equal value: it may be mutable. */
  private boolean has(T bean, int index, @Nullable Object value, boolean fresh) {
    try {
      Object held = get(bean, index);
      return held == value
          || ((!fresh || value instanceof Number) && Objects.deepEquals(held, value));
    } catch (RuntimeException notSetYet) {
      return false;
    }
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
