package dev.heed.supabase;

import org.jspecify.annotations.Nullable;

/**
 * Where a read began. The times are the client's, and only ever tell how long ago something was.
 *
 * @param setUp a hash of the settings that it holds for
 * @param mark the server's text for that point, which has no spaces
 * @param markedAt when the mark was first seen
 * @param settled whether nothing up to the mark can still commit
 * @param fullAt when the last full read began
 */
record Cursor(String setUp, String mark, long markedAt, boolean settled, long fullAt) {
  /** Null for text that another remote has stored, after which a read is full. */
  static @Nullable Cursor parse(@Nullable String text, String setUp) {
    String[] parts = text == null ? new String[0] : text.split(" ", -1);
    if (parts.length != 5 || !parts[0].equals(setUp)) {
      return null;
    }
    return new Cursor(
        setUp,
        parts[1],
        Long.parseLong(parts[2]),
        Boolean.parseBoolean(parts[3]),
        Long.parseLong(parts[4]));
  }

  String text() {
    return setUp + " " + mark + " " + markedAt + " " + settled + " " + fullAt;
  }
}
