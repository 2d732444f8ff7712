import org.jspecify.annotations.NullMarked;

/** Typed, deeply observable state from plain records. Start at {@code dev.heed.Heed}. */
@NullMarked
module dev.heed {
  // Not transitive, so that a user's module compiles without JSpecify.
  requires static org.jspecify;

  exports dev.heed;
  exports dev.heed.annotation;
  exports dev.heed.codegen;
  exports dev.heed.spi;
  exports dev.heed.tools;
}
