package dev.heed.persist.internal.json;

import static dev.heed.persist.internal.json.JsonText.NODES;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Set;
import java.util.regex.Pattern;
import tools.jackson.core.io.NumberInput;
import tools.jackson.databind.JsonNode;

/** Reads numbers in the spellings that have one meaning. Refuses with IllegalArgumentException. */
final class Numbers {
  private static final Pattern PLAIN =
      Pattern.compile("[+-]?(\\d++(\\.\\d*+)?|\\.\\d++)([eE][+-]?\\d{1,9})?");
  private static final Pattern WITH_COMMA = Pattern.compile("[+-]?[\\d.]*+,[\\d.,]++");
  private static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");
  private static final Set<String> NOT_FINITE = Set.of("NaN", "Infinity", "-Infinity");

  /** Keeps {@code 1e999999999} from being multiplied out. */
  private static final int MAX_SCALE = 1000;

  private Numbers() {}

  static String ambiguous(String number) {
    return number
        + " is ambiguous: the separator could mark decimals or thousands. Write 1.5 or 1500.";
  }

  /** A whole number that fits in {@code bits}, the sign included. */
  static JsonNode whole(JsonNode node, int bits) {
    if ((node.isInt() && bits >= Integer.SIZE) || (node.isLong() && bits >= Long.SIZE)) {
      return node;
    } else if (node.isString() && THOUSANDS.matcher(node.stringValue().strip()).matches()) {
      throw new IllegalArgumentException(ambiguous(node.toString()));
    }
    BigDecimal number = decimal(node).decimalValue();
    if (number.scale() > MAX_SCALE || number.scale() < -MAX_SCALE) {
      throw outOfRange(node);
    }
    BigInteger whole = number.toBigInteger();
    if (new BigDecimal(whole).compareTo(number) != 0) {
      throw Scalars.expected("a whole number", node);
    } else if (whole.bitLength() >= bits) {
      throw outOfRange(node);
    } else if (whole.bitLength() < Integer.SIZE) {
      return NODES.numberNode(whole.intValue());
    }
    return whole.bitLength() < Long.SIZE
        ? NODES.numberNode(whole.longValue())
        : NODES.numberNode(whole);
  }

  static JsonNode decimal(JsonNode node) {
    return node.isNumber() ? node : NODES.numberNode(NumberInput.parseBigDecimal(text(node), true));
  }

  /** A double, or a float if {@code single}, which is rounded once and not by way of a double. */
  static JsonNode binary(JsonNode node, boolean single) {
    boolean finite = !(node.isString() && NOT_FINITE.contains(node.stringValue()));
    String text = finite && !node.isNumber() ? text(node) : node.asString();
    double value = single ? Float.parseFloat(text) : Double.parseDouble(text);
    if (finite && Double.isInfinite(value)) {
      throw outOfRange(node);
    }
    return single ? NODES.numberNode((float) value) : NODES.numberNode(value);
  }

  private static String text(JsonNode node) {
    String text = node.isString() ? node.stringValue().strip() : "";
    if (WITH_COMMA.matcher(text).matches()) {
      throw new IllegalArgumentException(ambiguous(Scalars.show(node)));
    } else if (!PLAIN.matcher(text).matches()) {
      throw Scalars.expected("a number", node);
    }
    return text;
  }

  private static IllegalArgumentException outOfRange(JsonNode node) {
    return new IllegalArgumentException(Scalars.show(node) + " is out of range for its type.");
  }
}
