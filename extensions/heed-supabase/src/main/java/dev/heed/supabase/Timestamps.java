package dev.heed.supabase;

import dev.heed.sync.internal.http.Unreadable;
import dev.heed.sync.internal.http.Uris;
import java.net.URI;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The mark is the table's newest timestamp. A row is stamped before it commits, so reads go back by
 * an overlap, until one has begun so long after the mark was seen.
 */
record Timestamps(String column, Duration overlap) implements Changes {
  @Override
  public URI markUrl(URI table) {
    URI stamped = Rows.where(table, column, "not.is.null");
    URI narrow = Uris.withParameter(stamped, "select", Syntax.quoted(column));
    URI ordered = Uris.withParameter(narrow, "order", Syntax.quoted(column) + ".desc");
    return Uris.withParameter(ordered, "limit", "1");
  }

  @Override
  public @Nullable String mark(JsonNode answer) {
    if (answer.isArray() && answer.isEmpty()) {
      return null;
    }
    String text = answer.path(0).path(column).asString("");
    var unused = parse(text);
    return text;
  }

  @Override
  public String since(Cursor last, String mark) {
    if (last.settled()) {
      return "gt." + last.mark();
    }
    return "gte." + DateTimeFormatter.ISO_DATE_TIME.format(parse(last.mark()).minus(overlap));
  }

  @Override
  public boolean isSettledAfter(long millis) {
    return Duration.ofMillis(millis).compareTo(overlap) > 0;
  }

  private Temporal parse(String text) {
    try {
      return (Temporal)
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              text, OffsetDateTime::from, LocalDateTime::from);
    } catch (DateTimeParseException e) {
      throw new Unreadable(
          "the newest \"%s\" is not a timestamp: '%s'. Check changesByTimestamp."
              .formatted(column, text));
    }
  }
}
