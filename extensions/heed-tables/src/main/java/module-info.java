import org.jspecify.annotations.NullMarked;

/** Live queries over keyed lists and maps. Start at {@code dev.heed.tables.Table}. */
@NullMarked
module dev.heed.tables {
  requires transitive dev.heed;
  requires static org.jspecify;

  exports dev.heed.tables;
}
