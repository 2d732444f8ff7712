package dev.heed.postgres;

import java.lang.invoke.MethodType;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;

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
 * @param element the oid of the type under it, or under its elements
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
  private static final Set<String> TIMES = Set.of("date", "timestamp", "timestamptz");
  private static final Set<String> ALREADY_JSON = Set.of("bool", "json", "jsonb");

  /** Their JSON is the same in every session. A leading underscore marks an array. */
  private static final Set<String> STEADY =
      Set.of(
          "numeric", "time", "_text", "_varchar", "_uuid", "_int2", "_int4", "_int8", "_numeric");

  private static final Set<String> FLOATS = Set.of("float4", "float8", "_float4", "_float8");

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
    } else if (TIMES.contains(base)) {
      return Times.select(value, base.equals("timestamptz"), held);
    } else if (base.equals("timetz")) {
      // Java wants the offset's minutes even if there are none.
      return "regexp_replace(to_json(" + value + ")::text, '(?<=[+-]..)\"', ':00\"')";
    } else if (holdsAmount()) {
      return value + "::numeric::text";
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
    } else if (holdsAmount()) {
      // Its own input and output follow the session's locale.
      return "(?::json ->> 'v')::numeric::" + type;
    }
    return base.equals("bytea")
        ? "decode(?::json ->> 'v', 'base64')"
        : "(SELECT v FROM json_to_record(?::json) AS given (v " + type + "))";
  }

  String bind(JsonNode value) {
    JsonNode given =
        TIMES.contains(base) && value.isString()
            ? JsonNodeFactory.instance.stringNode(Times.forServer(value.stringValue(), held))
            : labelled(value);
    return RowJson.text(JsonNodeFactory.instance.objectNode().set("v", given));
  }

  /** A String is the column's JSON itself, as in JDBC, and not one string inside it. */
  private boolean holdsJsonText() {
    return held == String.class && (base.equals("json") || base.equals("jsonb"));
  }

  private boolean holdsAmount() {
    return base.equals("money") && held != String.class;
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
