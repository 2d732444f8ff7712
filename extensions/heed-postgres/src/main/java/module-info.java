import org.jspecify.annotations.NullMarked;

/** Shares observables between programs through PostgreSQL. */
@NullMarked
@SuppressWarnings("requires-automatic") // The driver names its module in its manifest.
module dev.heed.postgres {
  requires transitive dev.heed.sync;
  requires transitive java.sql;
  requires org.postgresql.jdbc;
  requires static org.jspecify;

  exports dev.heed.postgres;
}
