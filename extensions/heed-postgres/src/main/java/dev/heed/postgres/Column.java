package dev.heed.postgres;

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
 */
record Column(
    String name,
    String type,
    String base,
    List<String> labels,
    boolean required,
    boolean defaulted,
    boolean generated,
    boolean unique) {
  private static final Set<String> TEXT = Set.of("text", "varchar", "bpchar", "uuid", "enum");
  private static final Set<String> ALREADY_JSON =
      Set.of("int2", "int4", "int8", "bool", "json", "jsonb");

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

  /** Whether {@link #select} gives bare text, and not JSON. */
  boolean isText() {
    return TEXT.contains(base) || base.equals("bytea");
  }

  /** The SQL that reads {@code value}, which is of this column's type. */
  String select(String value, TableSpec spec) {
    if (TEXT.contains(base) || ALREADY_JSON.contains(base)) {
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
    return base.equals("bytea")
        ? "decode(?::json ->> 'v', 'base64')"
        : "(SELECT v FROM json_to_record(?::json) AS given (v " + type + "))";
  }

  String bind(JsonNode value) {
    return RowJson.text(JsonNodeFactory.instance.objectNode().set("v", labelled(value)));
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
