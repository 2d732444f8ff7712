package dev.heed.supabase;

import java.net.URI;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * A way to tell which rows have changed. A read takes a <em>mark</em> before its first page, and
 * the next read asks for the rows that are stamped from there on. A mark taken from the rows that
 * were read would skip those that changed on an earlier page meanwhile.
 */
sealed interface Changes permits Timestamps, Watermark {
  /** The column that a trigger stamps. */
  String column();

  /** Where to get the mark, for the table at {@code table}. */
  URI markUrl(URI table);

  /** The mark in the answer; null if there is none yet. */
  @Nullable String mark(JsonNode answer);

  /** The test on the column for what came after {@code last}; null if only a full read will do. */
  @Nullable String since(Cursor last, String mark);

  /** Whether all that is stamped up to a mark has committed, so many milliseconds after it. */
  boolean isSettledAfter(long millis);
}
