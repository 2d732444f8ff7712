package dev.heed;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A value that can be read and listened to, from any thread.
 *
 * <p>A <em>tracked</em> read inside a {@linkplain Heed#computed computed} or an {@linkplain
 * Heed#observe(Runnable) effect} makes that run again when the answer changes. Elsewhere it is a
 * plain read. Reading stored state never waits; reading a computed may wait for a writer.
 *
 * @param <T> the type of the value
 */
public interface ReadonlyObservable<T extends @Nullable Object> extends Supplier<T> {
  /**
   * The value, as plain unmodifiable data. Tracked.
   *
   * <p>Under a null parent, a missing key or an index past the end this is null, whatever {@code T}
   * says. Where that can happen, prefer {@link #orElse}.
   */
  @Override
  T get();

  /** The same as {@link #get()}, but not tracked. */
  T peek();

  /**
   * Whether there is a value: not null, not an empty {@code Optional}, and not under a missing
   * parent. Tracks that answer, not the value.
   */
  boolean isPresent();

  /** The value if it {@linkplain #isPresent() is present}, else {@code fallback}. Tracked. */
  T orElse(T fallback);

  /**
   * Calls {@code listener} after each commit that leaves this value different.
   *
   * <p>It runs on the writing thread before the write returns, under no lock, and never twice at
   * once: commits that come while it is busy reach it as one change. It may write; that is
   * announced after it returns. What it throws goes to the {@linkplain Heed#setErrorHandler error
   * handler}.
   */
  Subscription onChange(Consumer<? super Change<T>> listener);

  /**
   * The same as {@link #onChange(Consumer)}, with options.
   *
   * <pre>{@code
   * query.onChange(
   *     ListenerOptions.defaults().debounce(Duration.ofMillis(300)), c -> search(c.value()));
   * }</pre>
   */
  Subscription onChange(ListenerOptions<? super T> options, Consumer<? super Change<T>> listener);

  /**
   * A {@linkplain Heed#computed computed} of this value. While the value is absent, {@code
   * selector} is given null.
   */
  <R extends @Nullable Object> ReadonlyObservable<R> select(
      Function<? super T, ? extends R> selector);
}
