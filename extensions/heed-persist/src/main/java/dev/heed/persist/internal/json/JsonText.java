package dev.heed.persist.internal.json;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** JSON as people write it: in any Unicode encoding, with comments and trailing commas. */
public final class JsonText {
  static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  /** The size of the whole is limited already, and {@link #read} limits the depth. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_JAVA_COMMENTS,
              JsonReadFeature.ALLOW_YAML_COMMENTS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_SINGLE_QUOTES,
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES,
              JsonReadFeature.ALLOW_LEADING_PLUS_SIGN_FOR_NUMBERS,
              JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(StreamReadFeature.USE_FAST_BIG_NUMBER_PARSER)
          .disable(JsonFactory.Feature.CANONICALIZE_PROPERTY_NAMES)
          .streamReadConstraints(constraints(Integer.MAX_VALUE))
          .build();

  private static final Pattern DECIMAL_COMMA = Pattern.compile(":\\s*(-?[\\d.]+(?:,\\d+)++)");
  private static final Pattern ESCAPE =
      Pattern.compile("\\\\(?:\\\\|u([dD][89a-fA-F]\\p{XDigit}{2}))");
  private static final int LONGEST_DOUBLE = 24;

  private final String text;
  private final int maxDepth;

  /** Decodes {@code bytes}. */
  public JsonText(byte[] bytes, int maxDepth) {
    this(Encodings.decode(bytes), maxDepth);
  }

  JsonText(String text, int maxDepth) {
    this.text = text.contains("\\u") ? unescapeSurrogates(text) : text;
    this.maxDepth = maxDepth;
  }

  /** No limit but that on depth, since whatever was saved must load again. */
  static StreamReadConstraints constraints(int maxDepth) {
    return StreamReadConstraints.builder()
        .maxNestingDepth(maxDepth)
        .maxNameLength(Integer.MAX_VALUE)
        .maxNumberLength(Integer.MAX_VALUE)
        .maxStringLength(Integer.MAX_VALUE)
        .build();
  }

  /** A new tree, in which every number is exact. */
  public JsonNode tree() {
    try (JsonParser parser = parser()) {
      return parse(parser);
    }
  }

  /** The same for text that was joined from rows, in which a fault has a place and no line. */
  JsonNode treeOfRows() {
    try (JsonParser parser = parser()) {
      try {
        return parse(parser);
      } catch (JsonFault fault) {
        throw fault.blamesData() ? fault.at(Place.of(parser.streamReadContext())) : fault;
      }
    }
  }

  private JsonNode parse(JsonParser parser) {
    try {
      if (parser.nextToken() == null) {
        throw JsonFault.ofText(1, "it is empty. Restore it, or delete it to start afresh.", null);
      }
      JsonNode tree = read(parser);
      if (parser.nextToken() != null) {
        throw JsonFault.ofText(line(parser), "there is more after the value. Remove that.", null);
      }
      return tree;
    } catch (JacksonException e) {
      TokenStreamLocation location = e.getLocation();
      int line = location == null ? 0 : location.getLineNr();
      String source = text.lines().skip(Math.max(0, line - 1)).findFirst().orElse("");
      Matcher comma = DECIMAL_COMMA.matcher(source);
      throw JsonFault.ofText(
          line,
          comma.find() ? Numbers.ambiguous(comma.group(1)) : plain(e.getOriginalMessage()),
          e);
    }
  }

  /** The line of {@code place}, or of the nearest thing around it that the text has. */
  int lineOf(Place place) {
    int exact = find(place.steps(), false);
    return exact > 0 ? exact : Math.abs(find(place.steps(), true));
  }

  /** Without recursion, so that the limit on depth does not depend on the thread's stack. */
  private JsonNode read(JsonParser parser) {
    JsonNode root = start(parser);
    Deque<JsonNode> open = new ArrayDeque<>(root.isContainer() ? List.of(root) : List.of());
    while (!open.isEmpty()) {
      if (open.size() > maxDepth) {
        throw JsonFault.ofLimit(
            line(parser), "it is nested more than %d deep. Raise maxDepth.".formatted(maxDepth));
      } else if (parser.nextToken().isStructEnd()) {
        open.pop();
      } else {
        JsonNode child = readInto(open.element(), parser);
        if (child.isContainer()) {
          open.push(child);
        }
      }
    }
    return root;
  }

  private static JsonNode readInto(JsonNode parent, JsonParser parser) {
    if (parent instanceof ArrayNode array) {
      JsonNode element = start(parser);
      array.add(element);
      return element;
    }
    String name = parser.currentName();
    if (parent.has(name)) {
      throw JsonFault.ofText(line(parser), "duplicate key \"" + name + "\". Keep one.", null);
    }
    parser.nextToken();
    JsonNode value = start(parser);
    ((ObjectNode) parent).set(name, value);
    return value;
  }

  /** The value at the current token, still empty if it is a container. */
  private static JsonNode start(JsonParser parser) {
    return switch (parser.currentToken()) {
      case START_OBJECT -> NODES.objectNode();
      case START_ARRAY -> NODES.arrayNode();
      case VALUE_STRING -> NODES.stringNode(parser.getString());
      case VALUE_NUMBER_INT -> readInteger(parser);
      case VALUE_NUMBER_FLOAT -> readFraction(parser);
      case VALUE_TRUE, VALUE_FALSE -> NODES.booleanNode(parser.getBooleanValue());
      default -> NODES.nullNode();
    };
  }

  private static JsonNode readInteger(JsonParser parser) {
    return switch (parser.getNumberType()) {
      case INT -> NODES.numberNode(parser.getIntValue());
      case LONG -> NODES.numberNode(parser.getLongValue());
      default -> NODES.numberNode(parser.getBigIntegerValue());
    };
  }

  /** A double where that loses no digit, since only a double has a negative zero. */
  private static JsonNode readFraction(JsonParser parser) {
    String digits = parser.getString();
    if (!Character.isDigit(digits.charAt(digits.length() - 1))) {
      return NODES.stringNode(digits); // NaN and Infinity, which are saved in quotes.
    } else if (digits.length() <= LONGEST_DOUBLE) {
      double value = Double.parseDouble(digits);
      if (Double.toString(value).equals(digits)) {
        return NODES.numberNode(value);
      }
    }
    try {
      return NODES.numberNode(parser.getDecimalValue());
    } catch (NumberFormatException e) {
      throw JsonFault.ofText(line(parser), "the exponent of a number is out of range.", e);
    }
  }

  /** Negative if the way ends early. */
  private int find(List<Object> steps, boolean anyCase) {
    try (JsonParser parser = parser()) {
      parser.nextToken();
      for (Object step : steps) {
        int around = line(parser);
        if (!enter(parser, step, anyCase)) {
          return -around;
        }
      }
      return line(parser);
    }
  }

  private static boolean enter(JsonParser parser, Object step, boolean anyCase) {
    if (!parser.currentToken().isStructStart()) {
      return false;
    }
    for (int index = 0; !parser.nextValue().isStructEnd(); index++) {
      String name = parser.currentName();
      if (step instanceof String wanted
          ? (anyCase ? wanted.equalsIgnoreCase(name) : wanted.equals(name))
          : step.equals(index)) {
        return true;
      }
      parser.skipChildren();
    }
    return false;
  }

  private JsonParser parser() {
    return FACTORY.createParser(ObjectReadContext.empty(), text);
  }

  /** Jackson writes half a surrogate pair as an escape, but refuses that escape in a name. */
  private static String unescapeSurrogates(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                escape.group(1) == null
                    ? "$0"
                    : String.valueOf((char) Integer.parseInt(escape.group(1), 16)));
  }

  private static int line(JsonParser parser) {
    return parser.currentTokenLocation().getLineNr();
  }

  /** Without the advice on Jackson's settings, which whoever edits a file cannot follow. */
  private static String plain(String message) {
    return message
        .replaceAll("\\[Source: [^\\]]*?(line: \\d+)[^\\]]*\\]", "$1")
        .replaceAll(" \\([^()]*\\[Source: [^\\]]*\\]\\)", "")
        .replaceAll(":? ?enable `.*", "");
  }
}
