package dev.heed.codegen;

/** What sort of type a {@link Model} describes. */
public enum Sort {
  /** A record: overrides {@link Model#get}, {@link Model#create} and {@link Model#with}. */
  IMMUTABLE,
  /** An immutable class, whose copies are checked: overrides the first two of those. */
  CLASS,
  /**
   * A JavaBean, copied on the way in and out, and checked: overrides {@link Model#get}, {@link
   * Model#construct} and, if it has setters, {@link Model#with}.
   */
  MUTABLE,
  /** A sealed interface, whose components are its variants: overrides {@link Model#variant}. */
  SEALED
}
