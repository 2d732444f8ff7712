package dev.heed;

import dev.heed.internal.graph.Owner;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A lifetime. It owns the listeners, effects and scopes that are made inside it, and closes them
 * when it is closed, newest first.
 *
 * <pre>{@code
 * final class CartStore implements AutoCloseable {
 *   private final Scope scope = Scope.create();
 *
 *   CartStore(ObservableCart cart) {
 *     scope.run(() -> cart.items().onChange(change -> save(change.value())));
 *   }
 *
 *   public void close() {
 *     scope.close();
 *   }
 * }
 * }</pre>
 *
 * <p>"Inside" means during {@link #run} or {@link #call} on the calling thread, and later inside
 * the listeners that the scope owns. Whatever joins a closed scope is closed at once.
 */
public final class Scope implements Subscription {
  private final Owner members = new Owner();
  private final @Nullable Owner parent = Owner.current();

  private Scope() {}

  /** An empty scope. It belongs to the scope or effect inside which it is made, if any. */
  public static Scope create() {
    Scope scope = new Scope();
    if (scope.parent != null) {
      scope.parent.add(scope);
    }
    return scope;
  }

  /** A new scope that has {@linkplain #run run} {@code setUp}. If that throws, it is closed. */
  public static Scope of(Runnable setUp) {
    Scope scope = create();
    try {
      scope.run(setUp);
    } catch (Throwable error) {
      scope.close();
      throw error;
    }
    return scope;
  }

  /** Runs {@code work} inside this scope. */
  public void run(Runnable work) {
    call(
        () -> {
          work.run();
          return this;
        });
  }

  /** Runs {@code work} inside this scope, and returns its result. */
  public <T extends @Nullable Object> T call(Supplier<T> work) {
    return Owner.within(members, work);
  }

  /** Closes {@code resource} with this scope, and returns it. */
  @SuppressWarnings("UnnecessaryMethodReference")
  public <R extends AutoCloseable> R own(R resource) {
    Objects.requireNonNull(resource, "resource");
    // Wrapped, since a resource's own equals might make two of them one.
    members.add(resource::close);
    return resource;
  }

  /** Whether this scope is closed. */
  public boolean isClosed() {
    return members.isClosed();
  }

  /** Closes all that it owns. What one of them throws goes to the error handler. */
  @Override
  public void close() {
    members.close();
    if (parent != null) {
      parent.forget(this);
    }
  }
}
