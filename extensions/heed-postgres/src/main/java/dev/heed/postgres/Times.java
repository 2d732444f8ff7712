package dev.heed.postgres;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Dates and timestamps between PostgreSQL's spelling and Java's, which agree only for the years 1
 * to 9999. One mistyped year in another program must not stop all reads.
 */
final class Times {
  private static final List<String> INFINITIES = List.of("-infinity", "infinity");

  /** What stands for them in each class. */
  private static final Map<Class<?>, List<String>> ENDS =
      Map.of(
          Instant.class, ends(Instant.MIN, Instant.MAX),
          LocalDate.class, ends(LocalDate.MIN, LocalDate.MAX),
          LocalDateTime.class, ends(LocalDateTime.MIN + ":00", LocalDateTime.MAX),
          OffsetDateTime.class, ends(LocalDateTime.MIN + ":00+18:00", OffsetDateTime.MAX));

  private static final Pattern FAR = Pattern.compile("([+-][0-9]{4,9}|0000)(-.*)");

  /** PostgreSQL has no year 0, which is Java's name for 1 BC. */
  private static final String SELECT =
      """
      CASE WHEN %1$s >= '0001-01-01' AND %1$s < '10000-01-01'
          THEN left(to_json(%1$s)::text, -1) || '%2$s"'
        WHEN %1$s = '-infinity' THEN '"%3$s"'
        WHEN %1$s = 'infinity' THEN '"%4$s"'
        ELSE CASE WHEN %1$s >= '10000-01-01' THEN '"+' || extract(year FROM %1$s)::int
            ELSE '"' || to_char(extract(year FROM %1$s)::int + 1, 'FM0000') END
          || substring(to_json(%1$s)::text FROM '-[^ "]*') || '%2$s"'
      END\
      """;

  private Times() {}

  /**
   * The SQL that gives {@code value} as a JSON string, for a component of the class {@code held}.
   */
  static String select(String value, boolean zoned, Class<?> held) {
    List<String> ends = ENDS.getOrDefault(held, INFINITIES);
    return SELECT.formatted(
        zoned ? "(" + value + " AT TIME ZONE 'UTC')" : value,
        zoned ? "Z" : "",
        ends.get(0),
        ends.get(1));
  }

  /** Java's {@code text} as the server reads it. */
  static String forServer(String text, Class<?> held) {
    int end = ENDS.getOrDefault(held, INFINITIES).indexOf(text);
    if (end >= 0) {
      return INFINITIES.get(end);
    }
    Matcher far = FAR.matcher(text);
    if (!far.matches()) {
      return text;
    }
    int year = Integer.parseInt(far.group(1));
    return year > 0
        ? year + far.group(2)
        : String.format(Locale.ROOT, "%04d%s BC", 1 - year, far.group(2));
  }

  private static List<String> ends(Object first, Object last) {
    return List.of(first.toString(), last.toString());
  }
}
