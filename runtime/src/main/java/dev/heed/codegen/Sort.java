package dev.heed.codegen;

/** What sort of type a {@link Model} describes. */
public enum Sort {
  /** A record or an immutable class: overrides {@link Model#get} and {@link Model#create}. */
  IMMUTABLE,
  /** A JavaBean, copied on the way in and out: overrides the same. */
  MUTABLE,
  /** A sealed interface, whose components are its variants: overrides {@link Model#variant}. */
  SEALED
}
