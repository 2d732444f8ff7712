package dev.heed.sync;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.heed.Heed;
import dev.heed.ObservableLong;
import dev.heed.ReadonlyObservable;
import dev.heed.spi.Observation;
import dev.heed.sync.remote.Remote;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** For whom calls are made, and whether they may be. A function that throws shuts the gate. */
final class Gate {
  final ReadonlyObservable<@Nullable String> target;
  final ReadonlyObservable<Boolean> allowed;

  /** What the target was called before the server moved. */
  final ReadonlyObservable<@Nullable String> former;

  private final ObservableLong looks = Heed.observable(0L);

  Gate(Remote remote, @Nullable Remote moved, BooleanSupplier condition) {
    target = orNull(remote::target);
    former = orNull(() -> moved == null ? null : moved.target());
    allowed = orNull(condition::getAsBoolean).select(Boolean.TRUE::equals);
  }

  /** Runs the functions again, since they may read something that is not observable. */
  void lookAgain() {
    looks.increment();
  }

  @SuppressWarnings("NullAway") // It does not see that the type argument takes null.
  private <V> ReadonlyObservable<@Nullable V> orNull(Supplier<@Nullable V> read) {
    AtomicBoolean failing = new AtomicBoolean();
    return Heed.<@Nullable V>computed(
        () -> {
          looks.get();
          try {
            V value = read.get();
            failing.set(false);
            return value;
          } catch (RuntimeException failure) {
            if (!failing.getAndSet(true)) {
              Observation.report(failure);
            }
            return null;
          }
        });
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
