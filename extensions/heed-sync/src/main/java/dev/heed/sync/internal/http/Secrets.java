package dev.heed.sync.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URLDecoder;
import java.util.BitSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What one call sent that may be a credential, to be taken out of text that a server or a library
 * wrote. Pieces are hidden too, since an echo may be cut short or escaped.
 */
public final class Secrets {
  private static final int SHORTEST = 4;
  private static final int PIECE = 8;
  private static final int LONGEST_QUOTE = 300;

  private final Set<String> values = ConcurrentHashMap.newKeySet();

  /** For an exception of the program's own, which may quote credentials that no call has seen. */
  public static String withoutMessage(Throwable failure) {
    StackTraceElement[] stack = failure.getStackTrace();
    return failure.getClass().getName() + (stack.length == 0 ? "" : " at " + stack[0]);
  }

  public void add(String value) {
    values.add(value);
    for (String word : value.split("[\\s;,=]+", -1)) {
      values.add(word);
    }
  }

  public void addParameter(String value) {
    add(value);
    add(Uris.escape(value));
  }

  public void addQueryOf(URI uri) {
    String query = uri.getRawQuery();
    for (String pair : query == null ? new String[0] : query.split("&", -1)) {
      String value = pair.substring(pair.indexOf('=') + 1);
      add(value);
      add(URLDecoder.decode(value, UTF_8));
    }
  }

  /** The start of {@code foreign} on one line, with *** for each secret. */
  public String quote(String foreign) {
    String text = foreign.substring(0, Math.min(foreign.length(), LONGEST_QUOTE + PIECE));
    BitSet hidden = new BitSet();
    for (String secret : values) {
      int width = Math.min(secret.length(), PIECE);
      for (int i = 0; width >= SHORTEST && i + width <= text.length(); i++) {
        if (secret.contains(text.substring(i, i + width))) {
          hidden.set(i, i + width);
        }
      }
    }
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTE); i++) {
      if (!hidden.get(i)) {
        shown.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
      } else if (i == 0 || !hidden.get(i - 1)) {
        shown.append("***");
      }
    }
    return shown.toString().strip() + (text.length() > LONGEST_QUOTE ? "..." : "");
  }
}
