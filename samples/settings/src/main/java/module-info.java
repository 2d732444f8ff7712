import org.jspecify.annotations.NullMarked;

/** A program that keeps its settings across runs. */
@NullMarked
module dev.heed.samples.settings {
  requires dev.heed.persist;
  requires static org.jspecify;

  opens dev.heed.samples.settings to
      tools.jackson.databind;
}
