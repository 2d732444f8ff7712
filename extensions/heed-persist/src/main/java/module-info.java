import org.jspecify.annotations.NullMarked;

/** Makes observables survive a restart. Start at {@code dev.heed.persist.Persistence}. */
@NullMarked
@SuppressWarnings("module") // dev.heed.sqlite and dev.heed.sync are built after this one.
module dev.heed.persist {
  requires transitive dev.heed;
  requires transitive java.prefs;
  requires transitive tools.jackson.databind;
  requires static org.jspecify;

  exports dev.heed.persist;
  exports dev.heed.persist.spi;
  exports dev.heed.persist.internal.backend to
      dev.heed.sqlite;
  exports dev.heed.persist.internal.embed to
      dev.heed.sync;
  exports dev.heed.persist.internal.json to
      dev.heed.postgres,
      dev.heed.sync;
}
