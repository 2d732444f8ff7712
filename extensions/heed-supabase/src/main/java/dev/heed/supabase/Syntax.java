package dev.heed.supabase;

import dev.heed.sync.internal.http.Uris;
import java.util.Objects;

/** Quotes text, so that neither PostgREST nor PostgreSQL takes any of it for syntax. */
final class Syntax {
  private Syntax() {}

  /** The name of a table, a schema or a column, if PostgreSQL could have it. */
  static String name(String name) {
    if (Objects.requireNonNull(name, "name").isEmpty()) {
      throw new IllegalArgumentException("Cannot use an empty name. Pass it as the table has it.");
    }
    return text(name);
  }

  /** {@code text}, if it can travel whole. */
  static String text(String text) {
    if (text.indexOf('\0') >= 0) {
      // The server would compare with the part before it.
      throw new IllegalArgumentException(
          "Cannot send text with the character U+0000, which PostgreSQL lacks. Remove that.");
    }
    var unused = Uris.escape(text);
    return text;
  }

  /** A column anywhere in a query, or a value inside parentheses. Not yet percent-encoded. */
  static String quoted(String text) {
    return '"' + text(text).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  /** A name in SQL. */
  static String identifier(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }
}
