import org.jspecify.annotations.NullMarked;

/** Storage for large state, in SQLite. Start at {@code dev.heed.sqlite.SqliteStorage}. */
@NullMarked
module dev.heed.sqlite {
  requires transitive dev.heed.persist;
  requires java.sql;
  requires org.xerial.sqlitejdbc;
  requires static org.jspecify;

  exports dev.heed.sqlite;
}
