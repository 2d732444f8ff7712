package dev.heed.persist;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.heed.persist.internal.json.JsonFault;
import dev.heed.persist.internal.json.JsonText;
import tools.jackson.databind.JsonNode;

/** What is stored about a value: the format of the storage, and the version of the model. */
final class Metadata {
  /** The only format so far. */
  private static final int FORMAT = 1;

  private Metadata() {}

  /** As JSON. */
  static byte[] of(int version) {
    return ("{\"format\": " + FORMAT + ", \"version\": " + version + "}\n").getBytes(UTF_8);
  }

  /** The version in what {@link #of} gave. */
  static int version(byte[] metadata, String place) {
    JsonNode tree;
    try {
      tree = new JsonText(metadata, 100).tree();
    } catch (JsonFault fault) {
      throw new UnreadableDataException(
          "Cannot load " + place + ", line " + fault.line() + ": " + fault.getMessage(), fault);
    }
    requireKnownFormat(number(tree, "format", place), place);
    return number(tree, "version", place);
  }

  /** Refuses what a later library wrote. */
  private static void requireKnownFormat(int format, String place) {
    if (format > FORMAT) {
      throw new PersistenceException(
          "Cannot load %s: it has format %d, newer than this library's %d. Use a newer program."
              .formatted(place, format, FORMAT));
    }
  }

  /** Refuses to load more than the user allows. */
  static void requireWithinLimit(long bytes, int maxBytes, String place) {
    if (bytes > maxBytes) {
      throw new PersistenceException(
          "Cannot load %s: its %d bytes are over the limit of %d. Raise maxBytes."
              .formatted(place, bytes, maxBytes));
    }
  }

  private static int number(JsonNode tree, String name, String place) {
    JsonNode node = tree.path(name);
    if (!node.isInt() || node.intValue() < 0) {
      throw new UnreadableDataException(
          "Cannot load %s: \"%s\" must be a whole number, 0 or more.".formatted(place, name), null);
    }
    return node.intValue();
  }
}
