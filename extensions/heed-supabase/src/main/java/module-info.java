import org.jspecify.annotations.NullMarked;

/** Syncs observables with Supabase tables. Start at {@code dev.heed.supabase.Supabase}. */
@NullMarked
module dev.heed.supabase {
  requires transitive dev.heed.sync;
  requires static org.jspecify;

  exports dev.heed.supabase;
}
