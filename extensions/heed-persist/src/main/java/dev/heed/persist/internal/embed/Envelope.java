package dev.heed.persist.internal.embed;

import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** The outer value in which a sync stores a user's. */
public interface Envelope {
  /** Whether {@code tree} is such an outer value, even with one of its fields missing. */
  static boolean matches(JsonNode tree) {
    return Stream.of("head", "state", "pending", "tags", "parked", "reports")
            .filter(tree::has)
            .count()
        >= 5;
  }

  /** The outer value for a user's that was stored by itself. */
  JsonNode enclose(JsonNode value);

  /** {@code outer}, after {@code step} has run on the user's values in it. */
  JsonNode migrate(JsonNode outer, UnaryOperator<JsonNode> step);

  /** What was just read lacked components of today's model. */
  void filledIn();
}
