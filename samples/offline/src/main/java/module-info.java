import org.jspecify.annotations.NullMarked;

/** A to-do list that works with and without its server. */
@NullMarked
module dev.heed.samples.offline {
  requires dev.heed.sync;
  requires jdk.httpserver;
  requires static org.jspecify;

  opens dev.heed.samples.offline to
      tools.jackson.databind;
}
