/** A remote for a table behind PostgREST, with live changes from Supabase Realtime. */
@NullMarked
package dev.heed.supabase;

import org.jspecify.annotations.NullMarked;
