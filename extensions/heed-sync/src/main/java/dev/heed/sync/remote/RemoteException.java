package dev.heed.sync.remote;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A failed call, and what the engine is to do about it.
 *
 * <pre>{@code
 * RemoteException.retry("429 from /todos", null).notBefore(retryAfter);
 * RemoteException.unknown("500 from /todos", null).atMost(5);
 * }</pre>
 *
 * <p>The message is shown, logged and stored, so neither it nor the cause may hold credentials.
 */
public final class RemoteException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What a failure means. For a read, the first two are alike, and so are the other three. */
  public enum Kind {
    /** This attempt certainly had no effect, and a later one may work. */
    RETRY,
    /** This attempt may have had its effect, or may still have it. */
    UNKNOWN,
    /** The server holds another version, or already has a row with this key. */
    CONFLICT,
    /** The server has no such row or document. */
    GONE,
    /** This attempt had no effect, and no later one would. */
    REFUSED
  }

  private final Kind kind;
  private final Duration leastDelay;
  private final int mostAttempts;
  private final transient @Nullable Versioned<?> current;

  private RemoteException(
      Kind kind,
      @Nullable String message,
      @Nullable Throwable cause,
      Duration leastDelay,
      int mostAttempts,
      @Nullable Versioned<?> current) {
    super(Objects.requireNonNull(message, "message"), cause);
    this.kind = kind;
    this.leastDelay = leastDelay;
    this.mostAttempts = mostAttempts;
    this.current = current;
  }

  /** Nothing was applied: no connection could be made, or the server said "later". */
  public static RemoteException retry(String message, @Nullable Throwable cause) {
    return of(Kind.RETRY, message, cause, null);
  }

  /** A write may have been applied: a timeout, a reset, or an answer that cannot be read. */
  public static RemoteException unknown(String message, @Nullable Throwable cause) {
    return of(Kind.UNKNOWN, message, cause, null);
  }

  /**
   * The server holds something else. The engine merges, and writes again if anything is left to
   * write. If the server turns out to hold just what the write assumed, as when a constraint is the
   * cause, the engine tries a few times and then counts the write as refused.
   *
   * @param current what the server holds now, with a value of the remote's type; if null, the
   *     engine finds out with a full read
   */
  public static RemoteException conflict(String message, @Nullable Versioned<?> current) {
    return of(Kind.CONFLICT, message, null, current);
  }

  /** The row or document that was to be changed is not there. For a create, this is a refusal. */
  public static RemoteException gone(String message) {
    return of(Kind.GONE, message, null, null);
  }

  /** The server will never accept this: it is invalid or forbidden. */
  public static RemoteException refused(String message, @Nullable Throwable cause) {
    return of(Kind.REFUSED, message, cause, null);
  }

  /** The same failure, after which the engine makes no call for {@code delay}. */
  public RemoteException notBefore(Duration delay) {
    Duration least = delay.isNegative() ? Duration.ZERO : delay;
    return new RemoteException(kind, getMessage(), getCause(), least, mostAttempts, current);
  }

  /**
   * The same failure, for one that may be this request's own fault. After so many in a row the
   * engine gives up on a read, or holds a write back, reports it, and goes on with other rows.
   */
  public RemoteException atMost(int attempts) {
    if (attempts < 1) {
      throw new IllegalArgumentException("Cannot try " + attempts + " times. Pass 1 or more.");
    }
    return new RemoteException(kind, getMessage(), getCause(), leastDelay, attempts, current);
  }

  /** What the failure means. */
  public Kind kind() {
    return kind;
  }

  /** What {@link #notBefore} was given, or zero. */
  public Duration leastDelay() {
    return leastDelay;
  }

  /** What {@link #atMost} was given, or {@link Integer#MAX_VALUE}. */
  public int mostAttempts() {
    return mostAttempts;
  }

  /** What {@link #conflict} was given, or null. */
  public @Nullable Versioned<?> current() {
    return current;
  }

  private static RemoteException of(
      Kind kind, String message, @Nullable Throwable cause, @Nullable Versioned<?> current) {
    return new RemoteException(kind, message, cause, Duration.ZERO, Integer.MAX_VALUE, current);
  }
}
