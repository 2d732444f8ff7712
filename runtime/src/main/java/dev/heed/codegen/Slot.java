package dev.heed.codegen;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Describes the declared type of a component, as far as the runtime cares: that decides how a value
 * is copied and compared, and which wrapper stands for it.
 *
 * <p>The slot of a model is its wrapper's {@code TYPE}. A slot takes null unless it is inside
 * {@link #required} or {@link #primitive}. In null-marked code, {@code List<@Nullable Integer>} is
 * {@code required(list(INT))}.
 */
public final class Slot {
  /** Anything that is replaced whole and compared with {@code equals}. */
  public static final Declared LEAF = new Form(Kind.LEAF, List.of(), null);

  /** {@code Boolean}. */
  public static final Declared BOOLEAN = new Form(Kind.BOOLEAN, List.of(), null);

  /** {@code Integer}. */
  public static final Declared INT = new Form(Kind.INT, List.of(), null);

  /** {@code Long}. */
  public static final Declared LONG = new Form(Kind.LONG, List.of(), null);

  /** {@code Double}. */
  public static final Declared DOUBLE = new Form(Kind.DOUBLE, List.of(), null);

  private Slot() {}

  /** The primitive of one of the constants above; {@link #LEAF} for those without their own. */
  public static Declared primitive(Declared boxed) {
    return new Form(Kind.PRIMITIVE, List.of(boxed), null);
  }

  /** The same type, refusing null. */
  public static Declared required(Declared slot) {
    return new Form(Kind.REQUIRED, List.of(slot), null);
  }

  /** Copied and compared as {@code slot} is, but wrapped as a leaf: a container of wildcards. */
  public static Declared opaque(Declared slot) {
    return new Form(Kind.OPAQUE, List.of(slot), null);
  }

  /** A {@code List}. It is keyed if {@code row} is a model with a key, and not opaque. */
  public static Declared list(Declared row) {
    return new Form(Kind.LIST, List.of(row), null);
  }

  /** An array that is wrapped as a {@link #list}; {@code empty} gives its class. */
  public static Declared rowArray(Declared row, Object[] empty) {
    return new Form(Kind.LIST, List.of(row), empty);
  }

  /** An array that is wrapped as a leaf. For an array of primitives, pass {@link #LEAF}. */
  public static Declared array(Declared element) {
    return new Form(Kind.ARRAY, List.of(element), null);
  }

  /** A {@code Map}. */
  public static Declared map(Declared key, Declared value) {
    return new Form(Kind.MAP, List.of(key, value), null);
  }

  /** A {@code Set}. */
  public static Declared set(Declared element) {
    return new Form(Kind.SET, List.of(element), null);
  }

  /** An {@code Optional}. */
  public static Declared optional(Declared content) {
    return new Form(Kind.OPTIONAL, List.of(content), null);
  }

  /** Which factory or constant made a {@link Form}. For the runtime alone. */
  public enum Kind {
    LEAF,
    BOOLEAN,
    INT,
    LONG,
    DOUBLE,
    PRIMITIVE,
    REQUIRED,
    OPAQUE,
    LIST,
    ARRAY,
    MAP,
    SET,
    OPTIONAL
  }

  /** What the factories return. For the runtime alone. */
  public record Form(Kind kind, List<Declared> arguments, @Nullable Object emptyArray)
      implements Declared {}
}
