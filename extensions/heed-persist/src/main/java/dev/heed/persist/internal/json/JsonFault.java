package dev.heed.persist.internal.json;

import org.jspecify.annotations.Nullable;

/** A failure to read or write JSON, whose message does not name the store yet. */
public final class JsonFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;
  private final boolean blamesData;

  /** The part of the document that is at fault, if that is known and its line is not. */
  final transient @Nullable Place place;

  private JsonFault(
      @Nullable String message,
      int line,
      @Nullable Place place,
      boolean blamesData,
      @Nullable Throwable cause) {
    super(message, cause);
    this.line = line;
    this.place = place;
    this.blamesData = blamesData;
  }

  static JsonFault ofText(int line, String message, @Nullable Throwable cause) {
    return new JsonFault(message, line, null, true, cause);
  }

  static JsonFault ofValue(Place place, String message, @Nullable Throwable cause) {
    return new JsonFault(place.prefix() + message, 0, place, true, cause);
  }

  /** The data may be healthy, and the program lack what it takes to read it. */
  static JsonFault ofModel(Place place, String message) {
    return new JsonFault(place.prefix() + message, 0, place, false, null);
  }

  static JsonFault ofLimit(int line, String message) {
    return new JsonFault(message, line, null, false, null);
  }

  static JsonFault ofProgram(String message, @Nullable Throwable cause) {
    return new JsonFault(message, 0, null, false, cause);
  }

  JsonFault atLine(int found) {
    return new JsonFault(getMessage(), found, null, blamesData, getCause());
  }

  JsonFault at(Place found) {
    return new JsonFault(found.prefix() + getMessage(), 0, null, blamesData, getCause());
  }

  /** Counted from 1; 0 if it is not known. */
  public int line() {
    return line;
  }

  /** Whether the data is at fault, and not the program or a limit. */
  public boolean blamesData() {
    return blamesData;
  }
}
