package dev.heed;

import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A value that can also be written.
 *
 * <p>Every write is atomic, and builds the next snapshot through the constructor of each model
 * above it. If one of them throws, the caller gets that exception and nothing has changed. Writing
 * an equal value does nothing.
 *
 * <p>A write throws {@link IllegalStateException} under a null parent, at a missing row, and inside
 * a computed. It throws {@link IllegalArgumentException} for a duplicate or changed key.
 *
 * <p>The annotation {@code dev.heed.annotation.Observable} has the same simple name. In a file that
 * needs both, import this one and write the annotation in full.
 *
 * @param <T> the type of the value
 */
public interface Observable<T extends @Nullable Object> extends ReadonlyObservable<T> {
  /**
   * Replaces the value. Lists, sets, maps and arrays that a model declares are copied, at any
   * depth. A missing map entry, or the content of an empty {@code Optional}, is created.
   *
   * @throws NullPointerException if there is a null where the model allows none
   */
  void set(T value);

  /**
   * Replaces the value with a function of it. The function runs once, under the write lock, so it
   * should not block. If it throws, whatever it wrote is undone.
   */
  void update(UnaryOperator<T> function);

  /**
   * Takes a row or entry out, empties an {@code Optional}, or sets a nullable value to null.
   *
   * @throws IllegalStateException if the model requires a value here, or the row is already gone
   */
  void delete();

  /** The same value without the writes. It cannot be cast back. */
  ReadonlyObservable<T> asReadonly();
}
