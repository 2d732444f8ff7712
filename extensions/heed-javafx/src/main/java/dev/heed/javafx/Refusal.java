package dev.heed.javafx;

import java.text.ParseException;
import java.time.format.DateTimeParseException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Why an edit was refused: for the program, and in words for whoever made it. */
record Refusal(RuntimeException error, String message) {
  /** {@code input} is what the control held, and {@code stored} what the model still does. */
  static Refusal of(RuntimeException error, @Nullable Object input, @Nullable Object stored) {
    return new Refusal(error, words(error, input, stored));
  }

  /** Parsers and null checks speak to programmers. A constructor's own rule is left as it is. */
  private static String words(
      RuntimeException error, @Nullable Object input, @Nullable Object stored) {
    boolean empty = input == null || (input instanceof String text && text.isBlank());
    boolean unparsed = error.getCause() instanceof ParseException;
    if (error instanceof NullPointerException && empty) {
      return "A value is required.";
    } else if (error instanceof NumberFormatException || (unparsed && stored instanceof Number)) {
      boolean whole = stored instanceof Integer || stored instanceof Long;
      return whole ? "This is not a valid whole number." : "This is not a valid number.";
    } else if (error instanceof DateTimeParseException) {
      return "This is not a valid date or time.";
    } else if (unparsed) {
      return "This is not a valid value.";
    }
    return Objects.requireNonNullElse(error.getMessage(), error.toString());
  }
}
