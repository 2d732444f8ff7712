package dev.heed.sync.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.heed.sync.internal.http.Json;
import dev.heed.sync.internal.http.Response;
import dev.heed.sync.internal.http.Unreadable;
import dev.heed.sync.remote.RemoteException;
import dev.heed.sync.remote.Write;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * How a document travels.
 *
 * @param <T> the type of the document
 */
interface Format<T> {
  /** The body of a write; {@code partial} allows it to hold only what has changed. */
  byte[] write(Write<T> write, boolean partial);

  /** Null if the answer says that there is no document. */
  @Nullable T read(Response response);

  /** The document in the answer to a write; null if that is only a receipt. */
  default @Nullable T readAnswer(Response response, T sent) {
    return null;
  }

  /** Bytes as they are. */
  final class OfBytes implements Format<byte[]> {
    @Override
    public byte[] write(Write<byte[]> write, boolean partial) {
      return write.value();
    }

    @Override
    public byte[] read(Response response) {
      return response.body();
    }
  }

  /** Text, sent in UTF-8 and read in the charset that the server names. */
  final class OfText implements Format<String> {
    private static final Pattern CHARSET = Pattern.compile("(?i);\\s*charset=\"?([^\\s\";]+)");

    @Override
    public byte[] write(Write<String> write, boolean partial) {
      if (!UTF_8.newEncoder().canEncode(write.value())) {
        throw RemoteException.refused(
            "Cannot send text that holds half a surrogate pair. Remove that.", null);
      }
      return write.value().getBytes(UTF_8);
    }

    @Override
    public String read(Response response) {
      Matcher named = CHARSET.matcher(response.header("content-type"));
      String name = named.find() ? named.group(1) : "UTF-8";
      try {
        return Charset.forName(name)
            .newDecoder()
            .decode(ByteBuffer.wrap(response.body()))
            .toString();
      } catch (CharacterCodingException | IllegalArgumentException e) {
        throw new Unreadable("the body cannot be read as " + name + ". Load it as bytes.");
      }
    }
  }

  /**
   * JSON.
   *
   * @param <T> the type of the document
   */
  record OfJson<T>(Json<T> json) implements Format<T> {
    @Override
    public byte[] write(Write<T> write, boolean partial) {
      JsonNode whole = json.write(write.value());
      boolean patches = partial && whole.isObject() && write.previous() != null;
      return Json.bytes(patches ? write.changes() : whole);
    }

    @Override
    public @Nullable T read(Response response) {
      JsonNode tree = response.status() == 204 ? null : Json.parse(response.body());
      if (tree == null || tree.isNull()) {
        return null;
      }
      T value = json.read(tree);
      // Else {"error": "..."} would be read as a document in which every field is null.
      if (tree.isObject() && !tree.isEmpty() && isBlankBeside(json.write(value), tree)) {
        throw new Unreadable("the JSON has none of the document's fields: " + tree);
      }
      return value;
    }

    /** A receipt such as {"status": "ok"} must not be taken for the document. */
    @Override
    public @Nullable T readAnswer(Response response, T sent) {
      JsonNode answer = Json.parseAnswer(response);
      JsonNode own = json.write(sent);
      boolean echoes =
          own.isObject()
              ? !Collections.disjoint(own.propertyNames(), answer.propertyNames())
                  && own.propertyStream()
                      .allMatch(field -> field.getValue().isNull() || answer.has(field.getKey()))
              : own.isArray() && answer.isArray() && !answer.isEmpty();
      return echoes ? json.read(answer) : null;
    }

    private static boolean isBlankBeside(JsonNode read, JsonNode received) {
      return read.isObject()
          && read.valueStream().allMatch(JsonNode::isNull)
          && Collections.disjoint(read.propertyNames(), received.propertyNames());
    }
  }
}
