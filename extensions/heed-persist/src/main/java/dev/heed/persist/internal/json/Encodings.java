package dev.heed.persist.internal.json;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Turns bytes into text. Jackson detects encodings too, but lets some malformed input through. */
final class Encodings {
  private static final char BYTE_ORDER_MARK = 0xFEFF;

  private Encodings() {}

  static String decode(byte[] bytes) {
    Charset charset = detect(bytes);
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer text = CharBuffer.allocate(bytes.length);
    boolean malformed = charset.newDecoder().decode(input, text, true).isError();
    text.flip();
    if (malformed) {
      throw JsonFault.ofText(
          (int) (text + "x").lines().count(),
          "byte 0x%02X is not valid %s. The file may be in a legacy code page: save it as UTF-8."
              .formatted(bytes[input.position()], charset),
          null);
    }
    while (text.hasRemaining() && text.charAt(0) == BYTE_ORDER_MARK) {
      text.get();
    }
    return text.toString();
  }

  /** JSON starts with an ASCII character, so without a mark its zero bytes tell the encoding. */
  private static Charset detect(byte[] bytes) {
    int first = at(bytes, 0);
    int second = at(bytes, 1);
    boolean littleEndian = (first == 0xFF && second == 0xFE) || (first > 0 && second == 0);
    if (littleEndian) {
      boolean wide = at(bytes, 2) == 0 && at(bytes, 3) == 0;
      return wide ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
    } else if (first == 0 && second == 0 && at(bytes, 3) > 0) {
      return Charset.forName("UTF-32BE");
    }
    boolean bigEndian = (first == 0xFE && second == 0xFF) || (first == 0 && second > 0);
    return bigEndian ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_8;
  }

  private static int at(byte[] bytes, int index) {
    return index < bytes.length ? bytes[index] & 0xFF : -1;
  }
}
