package dev.heed.persist.internal.json;

import static dev.heed.persist.internal.json.JsonText.NODES;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.MonthDay;
import java.time.OffsetTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.util.ClassUtil;

/**
 * For each simple type, the function from a person's spelling to the one that Jackson writes. It
 * refuses with {@link IllegalArgumentException}, also where Jackson would round or guess.
 */
final class Scalars {
  private static final int LONGEST_SHOWN = 60;
  private static final Map<Class<?>, UnaryOperator<JsonNode>> FIXED =
      Map.ofEntries(
          Map.entry(Byte.class, node -> Numbers.whole(node, Byte.SIZE)),
          Map.entry(Short.class, node -> Numbers.whole(node, Short.SIZE)),
          Map.entry(Integer.class, node -> Numbers.whole(node, Integer.SIZE)),
          Map.entry(Long.class, node -> Numbers.whole(node, Long.SIZE)),
          Map.entry(BigInteger.class, node -> Numbers.whole(node, Integer.MAX_VALUE)),
          Map.entry(Float.class, node -> Numbers.binary(node, true)),
          Map.entry(Double.class, node -> Numbers.binary(node, false)),
          Map.entry(BigDecimal.class, Numbers::decimal),
          Map.entry(Boolean.class, Scalars::truth),
          Map.entry(String.class, Scalars::text),
          Map.entry(Character.class, Scalars::text),
          Map.entry(UUID.class, Scalars::uuid));

  /** Of the types of java.time that are read only as Jackson writes them. */
  private static final Map<Class<?>, Object> EXAMPLES =
      Map.of(
          Duration.class, Duration.ofSeconds(5430),
          Period.class, Period.of(1, 2, 3),
          YearMonth.class, YearMonth.of(2001, 2),
          MonthDay.class, MonthDay.of(2, 3),
          OffsetTime.class, OffsetTime.parse("04:05:06+01:00"),
          ZoneOffset.class, ZoneOffset.ofHours(1),
          ZoneId.class, ZoneId.of("UTC"));

  private Scalars() {}

  /** Null if {@code type} is not simple, or if the mapper has a spelling of its own for it. */
  static @Nullable UnaryOperator<JsonNode> of(Class<?> type, Mappers mappers) {
    if (type.isEnum()) {
      List<JsonNode> constants = Arrays.stream(type.getEnumConstants()).map(mappers::tree).toList();
      return constants.stream().allMatch(JsonNode::isString)
          ? node -> constant(node, constants)
          : null;
    }
    if (EXAMPLES.containsKey(type)) {
      JsonNode example = mappers.tree(EXAMPLES.get(type));
      return example.isString() ? node -> readable(node, type, example, mappers) : null;
    }
    Object sample = Dates.SAMPLES.get(type);
    if (sample == null) {
      return FIXED.get(type.isPrimitive() ? ClassUtil.wrapperType(type) : type);
    }
    return mappers.tree(sample).equals(NODES.stringNode(sample.toString()))
        ? node -> mappers.tree(Dates.parse(text(node).stringValue(), type))
        : null;
  }

  static IllegalArgumentException expected(String what, JsonNode found) {
    return new IllegalArgumentException("expected " + what + ", but found " + show(found) + ".");
  }

  static String show(JsonNode node) {
    if (node.isContainer()) {
      return node.isArray() ? "a list" : "an object";
    }
    String text = node.toString();
    return text.length() > LONGEST_SHOWN ? text.substring(0, LONGEST_SHOWN) + "..." : text;
  }

  private static JsonNode readable(
      JsonNode node, Class<?> type, JsonNode example, Mappers mappers) {
    try {
      mappers.json().treeToValue(node, type);
      return node;
    } catch (JacksonException | DateTimeException e) {
      throw new IllegalArgumentException(
          "cannot read %s. Write it like %s.".formatted(show(node), example), e);
    }
  }

  private static JsonNode truth(JsonNode node) {
    String word = node.isString() ? node.stringValue().strip().toLowerCase(Locale.ROOT) : "";
    if (word.equals("true") || word.equals("false")) {
      return NODES.booleanNode(word.equals("true"));
    } else if (!node.isBoolean()) {
      throw expected("true or false", node);
    }
    return node;
  }

  private static JsonNode text(JsonNode node) {
    if (node.isIntegralNumber() || node.isBoolean()) {
      return NODES.stringNode(node.asString());
    } else if (!node.isString()) {
      throw expected("text in quotes", node);
    }
    return node;
  }

  private static JsonNode uuid(JsonNode node) {
    String text = node.isString() ? node.stringValue().strip().toLowerCase(Locale.ROOT) : "";
    if (!text.matches("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}")) {
      throw expected("a UUID", node);
    }
    return NODES.stringNode(text);
  }

  /** A word that matches no constant is left to Jackson, which knows of aliases. */
  private static JsonNode constant(JsonNode node, List<JsonNode> constants) {
    if (constants.contains(node)) {
      return node;
    }
    String word = node.isString() ? node.stringValue().strip() : "";
    List<JsonNode> alike =
        constants.stream().filter(name -> name.stringValue().equalsIgnoreCase(word)).toList();
    if (alike.size() > 1) {
      throw new IllegalArgumentException(show(node) + " is ambiguous. Write one of " + alike + ".");
    } else if (alike.isEmpty() && word.matches("[+-]?\\d*")) {
      throw expected("one of " + constants, node);
    }
    return alike.isEmpty() ? node : alike.get(0);
  }
}
