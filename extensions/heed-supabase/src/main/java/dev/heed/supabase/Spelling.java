package dev.heed.supabase;

import java.time.Duration;
import java.util.Base64;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.annotation.JsonDeserialize;
import tools.jackson.databind.annotation.JsonSerialize;
import tools.jackson.databind.json.JsonMapper;

/** How a column's text differs between Jackson and PostgreSQL. Text of any other form is kept. */
enum Spelling {
  SAME,

  /** A {@code bytea} would take Base64 for the bytes themselves. */
  BYTES {
    @Override
    String incoming(String text) {
      boolean hex =
          text.startsWith("\\x")
              && text.length() % 2 == 0
              && text.chars().skip(2).allMatch(HexFormat::isHexDigit);
      return hex
          ? Base64.getEncoder().encodeToString(HexFormat.of().parseHex(text, 2, text.length()))
          : text;
    }

    @Override
    String outgoing(String text) {
      return "\\x" + HexFormat.of().formatHex(Base64.getDecoder().decode(text));
    }
  },

  /** An {@code interval} takes ISO 8601, but answers in a style of its own. */
  DURATION {
    @Override
    String incoming(String text) {
      Matcher parts = INTERVAL.matcher(text);
      if (text.isEmpty() || !parts.matches()) {
        return text;
      }
      Duration days = Duration.ofDays(parts.group(1) == null ? 0 : Long.parseLong(parts.group(1)));
      return parts.group(2) == null
          ? days.toString()
          : days.plus(Duration.parse(parts.replaceFirst("$2PT$3H$4M$5S"))).toString();
    }
  };

  /** Without months and years, which have no fixed length. */
  private static final Pattern INTERVAL =
      Pattern.compile(
          "(?:([-+]?\\d{1,10}) days? ?)?(?:([-+]?)(\\d{2,10}):(\\d\\d):(\\d\\d(?:\\.\\d{1,6})?))?");

  /** A codec of the user's has the last word. */
  static Spelling of(BeanProperty property, JsonMapper mapper) {
    JavaType declared = property.getType();
    JavaType type = declared.isReferenceType() ? declared.getReferencedType() : declared;
    if (property.getAnnotation(JsonSerialize.class) != null
        || property.getAnnotation(JsonDeserialize.class) != null) {
      return SAME;
    } else if (type.hasRawClass(byte[].class)) {
      return mapper.writeValueAsString(new byte[] {-1}).equals("\"/w==\"") ? BYTES : SAME;
    } else if (type.hasRawClass(Duration.class)) {
      return mapper.writeValueAsString(Duration.ofHours(1)).equals("\"PT1H\"") ? DURATION : SAME;
    }
    return SAME;
  }

  String incoming(String text) {
    return text;
  }

  String outgoing(String text) {
    return text;
  }
}
