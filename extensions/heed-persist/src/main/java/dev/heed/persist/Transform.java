package dev.heed.persist;

import dev.heed.persist.spi.RowStore;
import java.io.IOException;
import javax.crypto.SecretKey;

/**
 * Changes the JSON on its way to storage, and changes it back. It is given the whole document, so
 * with a transform other than {@link #aesGcm}, a {@link RowStore} keeps no separate rows.
 */
public interface Transform {
  /** What to store in place of {@code data}. */
  byte[] onSave(byte[] data) throws IOException;

  /**
   * Undoes {@link #onSave}. Whatever it throws marks the data as {@linkplain
   * UnreadableDataException unreadable}, except for a plain {@link PersistenceException}.
   */
  byte[] onLoad(byte[] stored) throws IOException;

  /**
   * Encrypts and authenticates with AES-GCM. Data that has another key, or none, is refused.
   *
   * @param key an AES key of 128, 192 or 256 bits
   */
  static Transform aesGcm(SecretKey key) {
    return new Encryption(key);
  }
}
