package dev.heed.persist;

import dev.heed.persist.spi.Stored;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way between JSON and stored bytes: the user's transforms, and the limit on size. */
final class Transforms {
  private final List<Transform> chain;
  private final int maxBytes;

  Transforms(List<Transform> chain, int maxBytes) {
    this.chain = chain;
    this.maxBytes = maxBytes;
  }

  /** Whether rows can pass one by one. */
  boolean allowRows() {
    return chain.stream().allMatch(Encryption.class::isInstance);
  }

  /** Those that {@code stored} has had, if that is all but a final encryption; else null. */
  @Nullable Transforms beforeEncryption(byte[] stored) {
    int last = chain.size() - 1;
    return last >= 0 && chain.get(last) instanceof Encryption && !Encryption.isEncrypted(stored)
        ? new Transforms(chain.subList(0, last), maxBytes)
        : null;
  }

  byte[] onSave(byte[] json) {
    byte[] data = json;
    for (Transform transform : chain) {
      try {
        data = transform.onSave(data);
      } catch (IOException | RuntimeException e) {
        throw new Failure("a transform threw " + e, e, false);
      }
    }
    return data;
  }

  byte[] onLoad(byte[] stored) {
    byte[] data = stored;
    for (int i = chain.size() - 1; i >= 0; i--) {
      try {
        data = chain.get(i).onLoad(data);
      } catch (PersistenceException e) {
        throw new Failure(e.getMessage(), e, e instanceof UnreadableDataException);
      } catch (IOException | RuntimeException e) {
        throw new Failure("a transform threw " + e, e, true);
      }
    }
    if (Encryption.isEncrypted(data)) {
      throw new Failure("it is encrypted. Pass its key with Transform.aesGcm.", null, false);
    }
    return data;
  }

  /** The JSON of all rows, still joined by commas. */
  byte[] onLoad(Stored.Rows rows) {
    byte[] joined = rows.joined();
    if (chain.isEmpty()) {
      return joined;
    }
    ByteArrayOutputStream json = new ByteArrayOutputStream(joined.length);
    for (int start = 0, end = 0; end <= joined.length; end++) {
      if (end == joined.length || joined[end] == ',') {
        json.writeBytes(onLoad(Arrays.copyOfRange(joined, start, end)));
        if (end < joined.length) {
          json.write(',');
        }
        start = end + 1;
      }
    }
    return json.toByteArray();
  }

  /** What storage may know of the key of a row. */
  String rowKey(String key) {
    return !chain.isEmpty() && chain.get(0) instanceof Encryption encryption
        ? encryption.disguise(key)
        : key;
  }

  boolean isWithinLimit(long bytes) {
    return bytes <= maxBytes;
  }

  /** What could not be loaded again must not be saved. */
  void requireWithinLimit(long bytes) {
    if (!isWithinLimit(bytes)) {
      throw new Failure(
          "its %d bytes are over the limit of %d. Raise maxBytes.".formatted(bytes, maxBytes),
          null,
          false);
    }
  }

  /** A failure whose message does not name the store yet. */
  static final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;
    private final boolean blamesData;

    Failure(@Nullable String message, @Nullable Throwable cause, boolean blamesData) {
      super(message, cause);
      this.blamesData = blamesData;
    }

    PersistenceException explain(String prefix) {
      return blamesData
          ? new UnreadableDataException(prefix + getMessage(), getCause())
          : new PersistenceException(prefix + getMessage(), getCause());
    }
  }
}
