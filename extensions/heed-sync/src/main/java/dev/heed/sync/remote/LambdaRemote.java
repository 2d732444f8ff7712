package dev.heed.sync.remote;

import dev.heed.Subscription;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What {@link LambdaDocument} and {@link LambdaCollection} have in common. Both are immutable: each
 * method that configures one returns another. Their lambdas may block and throw.
 *
 * @param <R> the type of a value
 * @param <S> the subclass
 */
public abstract sealed class LambdaRemote<R, S extends LambdaRemote<R, S>> implements Cloneable
    permits LambdaDocument, LambdaCollection {
  private Supplier<@Nullable String> target = () -> "";
  private Function<? super R, @Nullable String> version = value -> null;
  private Function<? super Exception, RemoteException> failures = LambdaRemote::unclassified;
  private BiFunction<String, Remote.Watcher, Subscription> subscribe = (to, watcher) -> () -> {};
  private boolean honoursKeys;

  LambdaRemote() {}

  /**
   * One call of an API client.
   *
   * @param <A> the request
   * @param <V> the answer
   */
  @FunctionalInterface
  public interface Call<A, V extends @Nullable Object> {
    /** Makes the call, and waits for its answer. */
    V call(A request) throws Exception;
  }

  /**
   * Sets {@link Remote#target()}. It is checked just before each call, but can change just after,
   * so a lambda should pick its address and credentials by the target in the request.
   */
  public final S target(Supplier<@Nullable String> target) {
    return copy(next -> next.target = Objects.requireNonNull(target, "target"));
  }

  /** Takes the {@link Versioned#version()} from each value that the server gives. */
  public final S version(Function<? super R, @Nullable String> version) {
    return copy(next -> next.version = Objects.requireNonNull(version, "version"));
  }

  /**
   * Says what the lambdas' exceptions mean. By default, a failure to connect or to find the host is
   * {@link RemoteException#retry}, and all else is {@link RemoteException#unknown}.
   */
  public final S failures(Function<? super Exception, RemoteException> classify) {
    return copy(next -> next.failures = Objects.requireNonNull(classify, "classify"));
  }

  /** Sets {@link Remote#subscribe}. */
  public final S onSubscribe(BiFunction<String, Remote.Watcher, Subscription> subscribe) {
    return copy(next -> next.subscribe = Objects.requireNonNull(subscribe, "subscribe"));
  }

  /** Says that the lambdas pass {@link Write#idempotencyKey()} to a server that honours it. */
  public final S idempotencyKeys() {
    return copy(next -> next.honoursKeys = true);
  }

  /** As in {@link Remote}. */
  public final @Nullable String target() {
    return target.get();
  }

  /** As in {@link Remote}. */
  public final boolean honoursIdempotencyKeys() {
    return honoursKeys;
  }

  /** As in {@link Remote}. */
  public final Subscription subscribe(String target, Remote.Watcher watcher) {
    return subscribe.apply(target, watcher);
  }

  final Versioned<R> versioned(@Nullable R value) {
    return new Versioned<>(value, value == null ? null : version.apply(value));
  }

  /** Makes a call for {@code to}, which is refused if there is no {@code lambda} for it. */
  final <L, V extends @Nullable Object> CompletableFuture<V> run(
      String to, @Nullable L lambda, String what, Call<L, V> call) {
    try {
      if (lambda == null) {
        throw RemoteException.refused("This remote cannot " + what + ".", null);
      } else if (!to.equals(target())) {
        throw RemoteException.retry("The target has changed.", null);
      }
      return CompletableFuture.completedFuture(call.call(lambda));
    } catch (RemoteException classified) {
      return CompletableFuture.failedFuture(classified);
    } catch (Exception failure) {
      if (failure instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      return CompletableFuture.failedFuture(failures.apply(failure));
    }
  }

  /** A copy, which {@code change} may change before anyone else sees it. */
  @SuppressWarnings("unchecked")
  final S with(Consumer<S> change) {
    try {
      S next = (S) clone();
      change.accept(next);
      return next;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  private S copy(Consumer<LambdaRemote<R, S>> change) {
    return with(change::accept);
  }

  private static RemoteException unclassified(Exception failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof ConnectException || cause instanceof UnknownHostException) {
        return RemoteException.retry(failure.toString(), failure);
      }
    }
    return RemoteException.unknown(failure.toString(), failure);
  }
}
