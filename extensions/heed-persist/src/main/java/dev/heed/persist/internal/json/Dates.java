package dev.heed.persist.internal.json;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads dates and times in ISO 8601, and in other spellings that have only one reading. A list of
 * formatters would not do: it takes the first that fits, where a second must make it an error.
 */
final class Dates {
  private static final ZonedDateTime SAMPLE = ZonedDateTime.parse("2001-02-03T04:05:06Z");

  /** A value of each type that is read here, to find out whether a mapper writes it as ISO. */
  static final Map<Class<?>, Object> SAMPLES =
      Map.of(
          LocalDate.class, SAMPLE.toLocalDate(),
          LocalTime.class, SAMPLE.toLocalTime(),
          LocalDateTime.class, SAMPLE.toLocalDateTime(),
          Instant.class, SAMPLE.toInstant(),
          OffsetDateTime.class, SAMPLE.toOffsetDateTime(),
          ZonedDateTime.class, SAMPLE);

  private static final Map<Class<?>, Function<String, Object>> ISO =
      Map.of(
          LocalDate.class, LocalDate::parse,
          LocalTime.class, LocalTime::parse,
          LocalDateTime.class, LocalDateTime::parse,
          Instant.class, Instant::parse,
          OffsetDateTime.class, OffsetDateTime::parse,
          ZonedDateTime.class, ZonedDateTime::parse);

  private static final int LONGEST = 100;
  private static final Pattern TIME =
      Pattern.compile(
          "(?:^|(?<=\\d)T|,? +)(?<hour>\\d\\d?):(?<minute>\\d\\d)"
              + "(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)? *(?<half>[AP]M)? *"
              + "(?<zone>Z|UTC|GMT)?(?<offset>[+-]\\d\\d(?::?\\d\\d)?)?$");

  private final String text;

  private Dates(String text) {
    this.text = text;
  }

  /** Refuses with {@link IllegalArgumentException}. */
  static Object parse(String text, Class<?> type) {
    try {
      return Objects.requireNonNull(ISO.get(type)).apply(text);
    } catch (DateTimeException notIso) {
      Dates dates = new Dates(text);
      try {
        return dates.read(type);
      } catch (DateTimeException e) {
        throw dates.refusal(e.getMessage(), type);
      }
    }
  }

  private Object read(Class<?> type) {
    if (text.length() > LONGEST) {
      throw new DateTimeException("it is too long");
    }
    String spelling = text.replaceAll("\\h", " ").strip().toUpperCase(Locale.ROOT);
    Matcher clock = TIME.matcher(spelling);
    if (!clock.find()) {
      LocalDate date = date(spelling);
      require(type == LocalDate.class, "it has no time of day");
      return date;
    }
    String day = spelling.substring(0, clock.start());
    LocalTime time = time(clock);
    ZoneOffset offset = offset(clock);
    if (type == LocalDate.class || type == LocalTime.class || type == LocalDateTime.class) {
      require(offset == null, "its time zone would be lost");
      if (type == LocalTime.class) {
        require(day.isEmpty(), "its date would be lost");
        return time;
      } else if (type == LocalDate.class) {
        require(time.equals(LocalTime.MIDNIGHT), "its time of day would be lost");
        return date(day);
      }
      return date(day).atTime(time);
    }
    LocalDateTime local = date(day).atTime(time);
    if (offset == null) {
      throw new DateTimeException("it is ambiguous without a time zone");
    }
    OffsetDateTime moment = local.atOffset(offset);
    if (type == Instant.class) {
      return moment.toInstant();
    }
    return type == ZonedDateTime.class ? moment.toZonedDateTime() : moment;
  }

  private static LocalDate date(String day) {
    List<String> numbers = new ArrayList<>();
    Month month = null;
    DayOfWeek weekday = null;
    String spaced = day.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1 $2 $3");
    for (String word : spaced.split("[ ,./-]+", 0)) {
      if (word.matches("\\d{1,4}|\\d\\d?(ST|ND|RD|TH)")) {
        numbers.add(word.replaceAll("\\D", ""));
      } else if (month == null && named(Month.values(), word) != null) {
        month = named(Month.values(), word);
      } else {
        require(weekday == null, "it is not a date");
        weekday = named(DayOfWeek.values(), word);
        require(weekday != null, "it is not a date");
      }
    }
    require(numbers.size() == (month == null ? 3 : 2), "it is not a date");
    boolean yearFirst = numbers.get(0).length() == 4;
    String year = numbers.remove(yearFirst ? 0 : numbers.size() - 1);
    require(year.length() == 4, "it is ambiguous without a year of four digits");
    int first = Integer.parseInt(numbers.get(0));
    LocalDate date;
    if (month != null) {
      date = LocalDate.of(Integer.parseInt(year), month, first);
    } else {
      int second = Integer.parseInt(numbers.get(1));
      require(
          yearFirst || first > 12 || second > 12 || first == second,
          "it is ambiguous, since the day could be the month");
      boolean monthFirst = yearFirst || first <= 12;
      date =
          LocalDate.of(
              Integer.parseInt(year), monthFirst ? first : second, monthFirst ? second : first);
    }
    require(weekday == null || weekday == date.getDayOfWeek(), "its weekday is wrong");
    return date;
  }

  private static LocalTime time(Matcher clock) {
    int hour = Integer.parseInt(clock.group("hour"));
    String half = clock.group("half");
    if (half != null) {
      require(hour >= 1 && hour <= 12, "there is no such hour");
      hour = hour % 12 + (half.equals("PM") ? 12 : 0);
    }
    String second = clock.group("second");
    String fraction = clock.group("fraction");
    return LocalTime.of(
        hour,
        Integer.parseInt(clock.group("minute")),
        second == null ? 0 : Integer.parseInt(second),
        fraction == null ? 0 : Integer.parseInt((fraction + "00000000").substring(0, 9)));
  }

  private static @Nullable ZoneOffset offset(Matcher clock) {
    if (clock.group("offset") != null) {
      return ZoneOffset.of(clock.group("offset"));
    }
    return clock.group("zone") == null ? null : ZoneOffset.UTC;
  }

  private static <E extends Enum<E>> @Nullable E named(E[] constants, String word) {
    for (E constant : constants) {
      if (word.length() >= 3 && constant.name().startsWith(word)) {
        return constant;
      }
    }
    return null;
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new DateTimeException(otherwise);
    }
  }

  private IllegalArgumentException refusal(@Nullable String cause, Class<?> type) {
    return new IllegalArgumentException(
        "cannot read %s: %s. Write it like \"%s\"."
            .formatted(Scalars.show(JsonText.NODES.stringNode(text)), cause, SAMPLES.get(type)));
  }
}
