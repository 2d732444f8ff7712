package dev.heed.persist;

import static dev.heed.persist.contract.StorageContract.refusal;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.heed.annotation.Observable;
import dev.heed.persist.contract.Settings;
import dev.heed.persist.contract.Settings.Theme;
import dev.heed.persist.contract.Todo;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as people save them. */
class HandEditsTest {
  private final Shelf shelf = new Shelf();

  @Observable
  record Form(
      String name,
      int size,
      byte level,
      double ratio,
      BigDecimal price,
      boolean on,
      Theme theme,
      LocalDate day,
      LocalTime time,
      LocalDateTime local,
      Instant moment,
      UUID id,
      Duration pause,
      Locale locale,
      Map<Theme, Integer> counts,
      List<Todo> todos,
      Settings settings) {}

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void anyUnicodeEncodingAndLineEnd_readsTheSame_andCountsLines(String encoding) {
    for (String mark : List.of("", "\uFEFF")) {
      for (String end : List.of("\n", "\r\n", "\r")) {
        String text =
            mark + "{ // one\n/* two */ # three\n\"name\": \"Zoë 😀\",\n\"size\": 16,\n}\n";
        shelf.put(text.replace("\n", end).getBytes(Charset.forName(encoding)));
        assertThat(shelf.load(form()).name()).isEqualTo("Zoë 😀");

        shelf.put(text.replace("16", "2.7").replace("\n", end).getBytes(Charset.forName(encoding)));
        assertThat(refusal(() -> shelf.load(form()))).hasMessageContaining("line 4");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "SIZE": 16                              | size=16,
          size: +16                               | size=16,
          'size': ' 16 '                          | size=16,
          "size": 16.0                            | size=16,
          "size": "1.6e1"                         | size=16,
          "ratio": "0.25"                         | ratio=0.25,
          "ratio": -Infinity                      | ratio=-Infinity,
          "price": "1.50"                         | price=1.50,
          "on": "TRUE"                            | on=true,
          "theme": " dark"                        | theme=DARK,
          "locale": "en_GB"                       | locale=en_GB,
          "name": 42                              | name=42,
          "counts": {"Dark": "2",}                | counts={DARK=2},
          "day": "2024/3/4"                       | day=2024-03-04,
          "day": "20240304"                       | day=2024-03-04,
          "day": 20240304                         | day=2024-03-04,
          "day": "25.03.2024"                     | day=2024-03-25,
          "day": "3/25/2024"                      | day=2024-03-25,
          "day": "03/03/2024"                     | day=2024-03-03,
          "day": "4 Mar 2024"                     | day=2024-03-04,
          "day": "Monday, March 4th, 2024"        | day=2024-03-04,
          "day": "2024-03-04 00:00:00"            | day=2024-03-04,
          "time": "12:05 am"                      | time=00:05,
          "local": "2024-03-04 5:06 PM"           | local=2024-03-04T17:06,
          "moment": "2024-03-04 05:06:07.5 +0100" | moment=2024-03-04T04:06:07.500Z,
          "moment": "Mon, 4 Mar 2024 05:06 GMT"   | moment=2024-03-04T05:06:00Z,
          """)
  void spellingWithOneReading_isRead(String field, String expected) {
    assertThat(shelf.put("{" + field + "}").load(form())).asString().contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "size": 1, "size": 2                    | duplicate key "size"
          "size": 1, "Size": 2                    | duplicate key
          "other": {"a": 1, "a": 2}               | duplicate key "a"
          "counts": {"dark": 1, "DARK": 2}        | duplicate key
          "todos": [{"id": 1}, {"id": "1"}]       | todos[1]: duplicate key 1
          "todos": [null]                         | todos[0]: null is not allowed
          "todos": {}                             | expected a list
          "ratio": 1,5                            | 1,5 is ambiguous
          "ratio": "1,5"                          | "1,5" is ambiguous
          "size": "1.000"                         | "1.000" is ambiguous
          "size": 2.7                             | expected a whole number, but found 2.7
          "size": "2.7"                           | expected a whole number
          "size": 2147483648                      | out of range
          "size": 1e999999999                     | out of range
          "size": 1e99999999999                   | out of range
          "level": 200                            | out of range
          "ratio": 1e400                          | out of range
          "size": ""                              | expected a number
          "size": NaN                             | expected a number
          "size": true                            | expected a number
          "size": null                            | null is not allowed
          "name": null                            | null is not allowed
          "name": 1.10                            | expected text in quotes
          "on": 2                                 | expected true or false
          "theme": 1                              | expected one of ["LIGHT", "DARK"]
          "theme": "1"                            | expected one of
          "theme": "blue"                         | LIGHT
          "id": ""                                | expected a UUID
          "pause": "30s"                          | Write it like "PT1H30M30S"
          "locale": "British English"             | it is not a Locale
          "day": "03/04/2024"                     | the day could be the month
          "day": "25.03.24"                       | a year of four digits
          "day": "2023-02-29"                     | not a leap year
          "day": 45355                            | it is not a date
          "day": ""                               | it is not a date
          "day": "Friday 4 March 2024"            | its weekday is wrong
          "day": "2024-03-04T10:00"               | its time of day would be lost
          "local": "2024-03-04T10:00Z"            | its time zone would be lost
          "moment": "2024-03-04T10:00"            | without a time zone
          "moment": 1709528767                    | it is not a date
          "settings": {"fontSize": 0}             | fontSize must be positive
          "size": 1} {"size": 2                   | there is more after the value
          "name": "open                           | end-of-input
          """)
  void ambiguousOrWrong_isRefusedWithItsLineAndCause(String field, String cause) {
    shelf.options = shelf.options.rowDefault(Todo.of(0));
    shelf.put("{\n" + field + "}");

    assertThat(refusal(() -> shelf.load(form())))
        .isInstanceOf(UnreadableDataException.class)
        .hasMessageContainingAll("line 2: ", cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{size: 3", "{todos: [", "{todos: [}", "{size: 3]"})
  void missingBracket_isToldWithoutJacksonsSettings(String text) {
    assertThat(refusal(() -> shelf.put(text).load(form())))
        .hasMessageContainingAll("line 1", "marker")
        .hasMessageNotContainingAny("Source", "REDACTED", "Feature");
  }

  @Test
  void legacyCodePage_isRefused() {
    shelf.put("{\n\"name\": \"Zoë\"}".getBytes(ISO_8859_1));

    assertThat(refusal(() -> shelf.load(form())))
        .hasMessageContainingAll("line 2", "0xEB", "legacy code page");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \n", "// only this", "null", "[]", "{", "\0\0\0\0\0\0"})
  void noObject_isNotTakenForTheDefaults(String text) {
    assertThat(refusal(() -> shelf.put(text).load(form())))
        .isInstanceOf(UnreadableDataException.class)
        .hasMessageContaining("line 1");
  }

  private static ObservableHandEditsTest_Form form() {
    return ObservableHandEditsTest_Form.of(
        new Form(
            "",
            0,
            (byte) 0,
            0,
            BigDecimal.ZERO,
            false,
            Theme.LIGHT,
            LocalDate.EPOCH,
            LocalTime.NOON,
            LocalDate.EPOCH.atStartOfDay(),
            Instant.EPOCH,
            new UUID(0, 0),
            Duration.ZERO,
            Locale.ROOT,
            Map.of(),
            List.of(),
            Settings.INITIAL));
  }
}
