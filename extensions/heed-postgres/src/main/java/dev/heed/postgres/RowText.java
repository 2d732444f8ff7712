package dev.heed.postgres;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.heed.postgres.Mapping.Fetched;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.util.ByteArrayBuilder;

/** Joins selected columns into JSON. Doing it here spares the server, which all clients share. */
final class RowText {
  private final ByteArrayBuilder out = new ByteArrayBuilder();
  private final byte[][] names;
  private final boolean[] isText;

  private RowText(Mapping mapping) {
    names = new byte[mapping.fields().size()][];
    isText = new boolean[names.length];
    int i = 0;
    for (var field : mapping.fields().entrySet()) {
      names[i] = field.getKey().getBytes(UTF_8);
      isText[i++] = field.getValue().isText();
    }
  }

  static byte[] row(Mapping mapping, Fetched row) {
    RowText text = new RowText(mapping);
    text.object(row);
    return text.out.toByteArray();
  }

  /** {@code rows} must not be empty. */
  static byte[] rows(Mapping mapping, List<Fetched> rows) {
    RowText text = new RowText(mapping);
    for (int i = 0; i < rows.size(); i++) {
      text.out.append(i == 0 ? '[' : ',');
      text.object(rows.get(i));
    }
    text.out.append(']');
    return text.out.toByteArray();
  }

  /** {@code rows} must not be empty. */
  static byte[] keys(Mapping mapping, List<Fetched> rows) {
    RowText text = new RowText(mapping);
    boolean isText = mapping.key().isText();
    for (int i = 0; i < rows.size(); i++) {
      text.out.append(i == 0 ? '[' : ',');
      text.value(rows.get(i).key(), isText);
    }
    text.out.append(']');
    return text.out.toByteArray();
  }

  private void object(Fetched row) {
    for (int i = 0; i < names.length; i++) {
      out.append(i == 0 ? '{' : ',');
      value(names[i], true);
      out.append(':');
      value(row.values()[i], isText[i]);
    }
    out.append('}');
  }

  private void value(@Nullable Object given, boolean quoted) {
    if (!(given instanceof byte[] value)) {
      out.write(String.valueOf(given).getBytes(UTF_8));
      return;
    } else if (!quoted) {
      out.write(value);
      return;
    }
    out.append('"');
    for (byte next : value) {
      if (next == '"' || next == '\\' || (next >= 0 && next < ' ')) {
        out.append('\\');
        out.append('u');
        for (int shift = 12; shift >= 0; shift -= 4) {
          out.append(Character.forDigit((next >> shift) & 0xf, 16));
        }
      } else {
        out.append(next);
      }
    }
    out.append('"');
  }
}
