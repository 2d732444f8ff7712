package dev.heed.persist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.Mac;
import javax.crypto.SecretKey;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * AES-GCM. The output is a marker and then Base64, so it has no comma and can be a row. It holds a
 * check value of the key, which tells a wrong key from damage.
 */
final class Encryption implements Transform {
  private static final String MARKER = "heed-aes-gcm-1:";
  private static final int CHECK_BYTES = 8;
  private static final int NONCE_BYTES = 12;
  private static final int TAG_BYTES = 16;
  private static final int HEADER_BYTES = CHECK_BYTES + NONCE_BYTES;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final SecretKey cipherKey;
  private final byte[] rowKey;
  private final byte[] check;

  // A new Cipher for each row would cost more than the row. Guarded by this.
  private final Cipher cipher;

  Encryption(SecretKey key) {
    byte[] secret = key.getEncoded();
    if (secret == null || (secret.length != 16 && secret.length != 24 && secret.length != 32)) {
      throw new IllegalArgumentException(
          "Cannot encrypt with this key. Pass an exportable key of 128, 192 or 256 bits.");
    }
    cipherKey = new SecretKeySpec(hmac(secret, "heed cipher"), "AES");
    rowKey = hmac(secret, "heed rows");
    check = Arrays.copyOf(hmac(secret, "heed check"), CHECK_BYTES);
    try {
      cipher = Cipher.getInstance("AES/GCM/NoPadding");
    } catch (GeneralSecurityException e) {
      throw unavailable(e);
    }
  }

  static boolean isEncrypted(byte[] data) {
    return new String(data, 0, Math.min(data.length, MARKER.length()), ISO_8859_1).equals(MARKER);
  }

  /** A stand-in for the key of a row, which is the user's data too. */
  String disguise(String key) {
    return Base64.getEncoder()
        .withoutPadding()
        .encodeToString(Arrays.copyOf(hmac(rowKey, key), 18));
  }

  @Override
  public synchronized byte[] onSave(byte[] data) {
    byte[] nonce = new byte[NONCE_BYTES];
    RANDOM.nextBytes(nonce);
    try {
      cipher.init(Cipher.ENCRYPT_MODE, cipherKey, new GCMParameterSpec(TAG_BYTES * 8, nonce));
      ByteBuffer sealed = ByteBuffer.allocate(HEADER_BYTES + data.length + TAG_BYTES);
      sealed.put(check).put(nonce).put(cipher.doFinal(data));
      return (MARKER + Base64.getEncoder().encodeToString(sealed.array())).getBytes(ISO_8859_1);
    } catch (GeneralSecurityException e) {
      throw unavailable(e);
    }
  }

  @Override
  public synchronized byte[] onLoad(byte[] stored) {
    if (!isEncrypted(stored)) {
      throw new PersistenceException(
          "it is not encrypted. To encrypt it, add the option encryptPlainData().");
    }
    byte[] sealed = unwrap(stored);
    if (!Arrays.equals(check, Arrays.copyOf(sealed, CHECK_BYTES))) {
      throw new PersistenceException("wrong key. Pass the key that it was encrypted with.");
    }
    try {
      var nonce = new GCMParameterSpec(TAG_BYTES * 8, sealed, CHECK_BYTES, NONCE_BYTES);
      cipher.init(Cipher.DECRYPT_MODE, cipherKey, nonce);
      return cipher.doFinal(sealed, HEADER_BYTES, sealed.length - HEADER_BYTES);
    } catch (AEADBadTagException e) {
      throw damaged(e);
    } catch (GeneralSecurityException e) {
      throw unavailable(e);
    }
  }

  private static byte[] unwrap(byte[] stored) {
    String text = new String(stored, ISO_8859_1).substring(MARKER.length()).strip();
    try {
      byte[] sealed = Base64.getDecoder().decode(text);
      if (sealed.length < HEADER_BYTES + TAG_BYTES) {
        throw new IllegalArgumentException("Only " + sealed.length + " bytes are left");
      }
      return sealed;
    } catch (IllegalArgumentException e) {
      throw damaged(e);
    }
  }

  private static byte[] hmac(byte[] key, String text) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(key, "HmacSHA256"));
      return mac.doFinal(text.getBytes(UTF_8));
    } catch (GeneralSecurityException e) {
      throw unavailable(e);
    }
  }

  private static UnreadableDataException damaged(Exception cause) {
    return new UnreadableDataException("the encrypted data is damaged or was altered.", cause);
  }

  private static PersistenceException unavailable(GeneralSecurityException cause) {
    return new PersistenceException("this JVM cannot run AES-GCM or HMAC-SHA256.", cause);
  }
}
