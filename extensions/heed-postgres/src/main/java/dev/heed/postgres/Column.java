package dev.heed.postgres;

import java.lang.invoke.MethodType;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * A column as the catalogue has it. Its values travel as JSON, which the server converts with the
 * type's own input and output, so no number passes through a double.
 *
 * @param type as SQL, with its length or precision
 * @param base the name of the built-in type under it, "enum", or "" for any other
 * @param labels those of its enum, or of its elements' enum
 * @param required whether it is NOT NULL
 * @param defaulted whether an insert may leave it out and get a value
 * @param generated whether it cannot be written
 * @param unique whether an index keeps it unique by itself
 * @param counted whether its default comes from a sequence
 * @param number its attnum
 * @param element the oid of its type, or of its elements' type
 * @param held the class of its values in the model, never a primitive one
 */
record Column(
    String name,
    String type,
    String base,
    List<String> labels,
    boolean required,
    boolean defaulted,
    boolean generated,
    boolean unique,
    boolean counted,
    int number,
    long element,
    Class<?> held) {
  private static final Set<String> TEXT = Set.of("text", "varchar", "bpchar", "uuid", "enum");
  private static final Set<String> WHOLE = Set.of("int2", "int4", "int8");
  private static final Set<String> ALREADY_JSON = Set.of("bool", "json", "jsonb");

  /** Their JSON is the same in every session. A leading underscore marks an array. */
  private static final Set<String> STEADY =
      Set.of(
          "numeric",
          "date",
          "timestamp",
          "time",
          "_text",
          "_varchar",
          "_uuid",
          "_int2",
          "_int4",
          "_int8",
          "_numeric");

  private static final Set<String> FLOATS = Set.of("float4", "float8", "_float4", "_float8");

  /** What stands for "-infinity" and "infinity". */
  private static final Map<Class<?>, List<String>> ENDS =
      Map.of(
          Instant.class, ends(Instant.MIN, Instant.MAX),
          LocalDate.class, ends(LocalDate.MIN, LocalDate.MAX),
          LocalDateTime.class, ends(LocalDateTime.MIN + ":00", LocalDateTime.MAX),
          OffsetDateTime.class, ends(LocalDateTime.MIN + ":00+18:00", OffsetDateTime.MAX));

  Column holding(Class<?> values) {
    return new Column(
        name,
        type,
        base,
        labels,
        required,
        defaulted,
        generated,
        unique,
        counted,
        number,
        element,
        MethodType.methodType(values).wrap().returnType());
  }

  /** Whether {@link #select} gives a number, and not text. */
  boolean isWhole() {
    return WHOLE.contains(base);
  }

  /** Whether {@link #select} gives bare text, and not JSON. */
  boolean isText() {
    return TEXT.contains(base) || base.equals("bytea") || holdsJsonText();
  }

  /** The SQL that reads {@code value}, which is of this column's type. */
  String select(String value, TableSpec spec) {
    List<String> ends = ends();
    return ends.isEmpty()
        ? finite(value, spec)
        : "CASE WHEN isfinite(%1$s) THEN %2$s WHEN %1$s = '-infinity' THEN '\"%3$s\"' WHEN %1$s = 'infinity' THEN '\"%4$s\"' END"
            .formatted(value, finite(value, spec), ends.get(0), ends.get(1));
  }

  private String finite(String value, TableSpec spec) {
    if (isWhole()) {
      return value;
    } else if (TEXT.contains(base) || ALREADY_JSON.contains(base)) {
      return value + "::text";
    } else if (STEADY.contains(base)) {
      return "to_json(" + value + ")::text";
    } else if (FLOATS.contains(base)) {
      // A bare -0 would be read as a whole number, which has no sign.
      return base.startsWith("_")
          ? "regexp_replace(to_json(" + value + ")::text, '-0(?=[],])', '-0.0', 'g')"
          : "CASE to_json(%1$s)::text WHEN '-0' THEN '-0.0' ELSE to_json(%1$s)::text END"
              .formatted(value);
    } else if (base.equals("timestamptz")) {
      return "left(to_json(" + value + " AT TIME ZONE 'UTC')::text, -1) || 'Z\"'";
    } else if (base.equals("bytea")) {
      return "replace(encode(" + value + ", 'base64'), chr(10), '')";
    }
    return spec.own("heed_json") + "(" + value + ")";
  }

  /**
   * The SQL for a value that is bound as {@link #bind} gives it. A cast would silently cut text
   * that is too long.
   */
  String parameter() {
    if (holdsJsonText()) {
      return "(?::json ->> 'v')::" + type;
    }
    return base.equals("bytea")
        ? "decode(?::json ->> 'v', 'base64')"
        : "(SELECT v FROM json_to_record(?::json) AS given (v " + type + "))";
  }

  String bind(JsonNode value) {
    ObjectNode given = JsonNodeFactory.instance.objectNode();
    int end = value.isString() ? ends().indexOf(value.stringValue()) : -1;
    return RowJson.text(
        end < 0
            ? given.set("v", labelled(value))
            : given.put("v", end == 0 ? "-infinity" : "infinity"));
  }

  /** A String is the column's JSON itself, as in JDBC, and not one string inside it. */
  private boolean holdsJsonText() {
    return held == String.class && (base.equals("json") || base.equals("jsonb"));
  }

  private List<String> ends() {
    boolean endless = base.equals("date") || base.equals("timestamp") || base.equals("timestamptz");
    return endless ? ENDS.getOrDefault(held, List.of()) : List.of();
  }

  private static List<String> ends(Object first, Object last) {
    return List.of(first.toString(), last.toString());
  }

  /** Java's constants are in capitals, and an enum's labels are mostly not. */
  private JsonNode labelled(JsonNode value) {
    if (labels.isEmpty()) {
      return value;
    } else if (value.isArray()) {
      ArrayNode all = JsonNodeFactory.instance.arrayNode();
      value.forEach(element -> all.add(labelled(element)));
      return all;
    }
    List<String> alike =
        labels.stream().filter(label -> label.equalsIgnoreCase(value.stringValue(null))).toList();
    return alike.size() == 1 ? JsonNodeFactory.instance.stringNode(alike.get(0)) : value;
  }
}
