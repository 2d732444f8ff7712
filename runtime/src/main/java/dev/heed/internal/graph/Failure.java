package dev.heed.internal.graph;

import org.jspecify.annotations.Nullable;

/** Stands in for the value of a computed that threw, so that it can be cached and compared. */
public final class Failure {
  final Throwable cause;

  Failure(Throwable cause) {
    this.cause = cause;
  }

  /** Returns {@code outcome}, or throws if it is a failure. */
  public static @Nullable Object unwrap(@Nullable Object outcome) {
    if (outcome instanceof Failure failure) {
      Failure.<RuntimeException>rethrow(failure.cause);
    }
    return outcome;
  }

  // Kotlin and Lombok let a Supplier throw a checked exception; readers get that very one.
  @SuppressWarnings("unchecked")
  private static <X extends Throwable> void rethrow(Throwable cause) throws X {
    throw (X) cause;
  }

  @Override
  public String toString() {
    return "failed: " + cause;
  }
}
