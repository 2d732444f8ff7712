import org.jspecify.annotations.NullMarked;

/** Keeps observables in step with a server. Start at {@code dev.heed.sync.Sync}. */
@NullMarked
module dev.heed.sync {
  requires transitive dev.heed;
  requires transitive dev.heed.persist;
  requires transitive java.net.http;
  requires transitive tools.jackson.databind;
  requires static org.jspecify;

  exports dev.heed.sync;
  exports dev.heed.sync.http;
  exports dev.heed.sync.remote;

  opens dev.heed.sync to
      tools.jackson.databind;
}
