import org.jspecify.annotations.NullMarked;

/** Keeps observables in step with a server. Start at {@code dev.heed.sync.Sync}. */
@NullMarked
@SuppressWarnings("module") // The back ends are built after this one.
module dev.heed.sync {
  requires transitive dev.heed;
  requires transitive dev.heed.persist;
  requires transitive java.net.http;
  requires transitive tools.jackson.databind;
  requires static org.jspecify;

  exports dev.heed.sync;
  exports dev.heed.sync.http;
  exports dev.heed.sync.remote;
  exports dev.heed.sync.internal.http to
      dev.heed.supabase;
  exports dev.heed.sync.internal to
      dev.heed.postgres;

  opens dev.heed.sync to
      tools.jackson.databind;
}
