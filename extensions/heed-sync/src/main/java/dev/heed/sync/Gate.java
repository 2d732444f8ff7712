package dev.heed.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.heed.Heed;
import dev.heed.ReadonlyObservable;
import dev.heed.spi.Observation;
import dev.heed.sync.remote.Remote;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** For whom calls are made, and whether they may be. A function that throws shuts the gate. */
final class Gate {
  final ReadonlyObservable<@Nullable String> target;
  final ReadonlyObservable<Boolean> allowed;

  Gate(Remote remote, BooleanSupplier condition) {
    target = Heed.<@Nullable String>computed(() -> orNull(remote::target));
    allowed = Heed.computed(() -> Boolean.TRUE.equals(orNull(condition::getAsBoolean)));
  }

  private static <V> @Nullable V orNull(Supplier<@Nullable V> read) {
    try {
      return read.get();
    } catch (RuntimeException failure) {
      Observation.report(failure);
      return null;
    }
  }

  /** What is stored of a target, which may be private. */
  static String hash(String target) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      return HexFormat.of().formatHex(digest.digest(target.getBytes(UTF_8)), 0, 16);
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError(e);
    }
  }
}
