package dev.heed.sync.internal.http;

import dev.heed.Heed;
import dev.heed.persist.internal.json.Codec;
import dev.heed.persist.internal.json.JsonFault;
import dev.heed.persist.internal.json.JsonText;
import dev.heed.sync.remote.RemoteException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.MissingNode;

/**
 * Values of one type as JSON, spelled as heed-persist stores them. Thread-safe.
 *
 * @param <T> the type of the values
 */
public final class Json<T> {
  public static final String TYPE = "application/json";
  public static final int MAX_DEPTH = 500;

  /** The size of the whole is limited already. */
  private static final JsonMapper PLAIN =
      new JsonMapper(
          JsonFactory.builder()
              .streamReadConstraints(
                  StreamReadConstraints.builder()
                      .maxNestingDepth(MAX_DEPTH)
                      .maxStringLength(Integer.MAX_VALUE)
                      .build())
              .build());

  private static final byte[] NO_TEXT = {'0'};

  private final Codec codec;

  @SuppressWarnings("NullAway") // A codec needs an observable, and there is no initial state.
  public Json(Type type, CallOptions options) {
    try {
      codec =
          new Codec(
              Heed.<@Nullable Object>observable(null),
              type,
              options.mappers(),
              options.rowDefaults);
    } catch (JsonFault fault) {
      throw new IllegalArgumentException(
          "Cannot send " + type.getTypeName() + " as JSON: " + fault.getMessage(), fault);
    }
  }

  /** Standard JSON only, with exact numbers. */
  public static JsonNode parse(byte[] body) {
    // JsonText alone would forgive what it forgives in a file that people edit.
    try (JsonParser parser = PLAIN.createParser(body)) {
      if (parser.nextToken() == null) {
        throw new Unreadable("the body is empty.");
      }
      parser.skipChildren();
      if (parser.nextToken() != null) {
        throw new Unreadable("there is more after the JSON value.");
      }
      return new JsonText(body, MAX_DEPTH).tree();
    } catch (JacksonException e) {
      TokenStreamLocation at = e.getLocation();
      throw new Unreadable(
          at == null || at.getLineNr() < 1
              ? "the JSON is malformed or nested too deep."
              : "the JSON is malformed at line %d, column %d."
                  .formatted(at.getLineNr(), at.getColumnNr()));
    } catch (JsonFault fault) {
      throw new Unreadable("the JSON is malformed: " + fault.getMessage());
    }
  }

  /** The answer to a write; a missing node if that is empty, or plain text such as "Created". */
  public static JsonNode parseAnswer(Response response) {
    try {
      return response.body().length == 0 ? MissingNode.getInstance() : parse(response.body());
    } catch (Unreadable e) {
      if (response.claimsJson() || response.body()[0] == '{' || response.body()[0] == '[') {
        throw e;
      }
      return MissingNode.getInstance();
    }
  }

  public static byte[] bytes(JsonNode tree) {
    return PLAIN.writeValueAsBytes(tree);
  }

  public synchronized JsonNode write(T value) {
    try {
      return new JsonText(codec.encode(value), MAX_DEPTH).tree();
    } catch (JacksonException e) {
      throw RemoteException.refused("Cannot write the value as JSON: " + Codec.describe(e), null);
    } catch (JsonFault fault) {
      throw RemoteException.refused("Cannot write the value as JSON: " + fault.getMessage(), null);
    }
  }

  /** Fields that the type does not have are passed over. */
  @SuppressWarnings("unchecked")
  public synchronized T read(JsonNode tree) {
    Object value;
    try {
      // A codec takes a tree only as the result of a migration.
      value = codec.decode(NO_TEXT, none -> tree).value();
    } catch (JsonFault fault) {
      throw new Unreadable("the JSON does not fit: " + fault.getMessage());
    }
    if (value == null) {
      throw new Unreadable("the JSON has null in place of a value.");
    }
    return (T) value;
  }
}
