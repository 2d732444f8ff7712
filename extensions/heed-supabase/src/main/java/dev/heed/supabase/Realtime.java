package dev.heed.supabase;

import dev.heed.Subscription;
import dev.heed.spi.Observation;
import dev.heed.sync.internal.http.CallOptions;
import dev.heed.sync.internal.http.Uris;
import dev.heed.sync.remote.RemoteException;
import java.net.URI;
import java.time.Duration;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * One Realtime server, with the socket that its channels share.
 *
 * <p>This, its {@link Socket} and each {@link Channel} are touched only by tasks given to {@link
 * #run}. A lock would not do: they read observables, and so may wait for Heed's own.
 */
final class Realtime {
  final CallOptions options;

  /** With the scheme of HTTP. */
  private final URI url;

  private final Queue<Runnable> tasks = new ConcurrentLinkedQueue<>();
  private final AtomicInteger unfinished = new AtomicInteger();
  private @Nullable Socket socket;
  private @Nullable String rejectedToken;
  private @Nullable RemoteException rejection;

  Realtime(URI url, CallOptions options) {
    this.url = url;
    this.options = options;
  }

  /** Runs tasks one at a time and in order, on whichever thread finds none running. */
  void run(Runnable task) {
    tasks.add(task);
    if (unfinished.getAndIncrement() == 0) {
      do {
        try {
          Observation.detached(tasks.remove());
        } catch (RuntimeException | Error failure) {
          Observation.report(failure);
        }
      } while (unfinished.decrementAndGet() > 0);
    }
  }

  Subscription after(Duration delay, Runnable task) {
    return options.scheduler.schedule(delay, () -> run(task));
  }

  /** The socket that is open or opening, or else a new one. */
  Socket socket(@Nullable String apiKey) {
    if (socket == null || socket.isClosed()) {
      URI keyed = apiKey == null ? url : Uris.withParameter(url, "apikey", apiKey);
      socket = Socket.open(this, webSocket(Uris.withParameter(keyed, "vsn", "1.0.0")));
    }
    return socket;
  }

  /** Keeps the server from being asked again with a token that it will never take. */
  void reject(@Nullable String token, RemoteException why) {
    rejectedToken = token;
    rejection = why;
  }

  void requireNotRejected(@Nullable String token) {
    if (rejection != null && Objects.equals(token, rejectedToken)) {
      throw rejection;
    }
  }

  @Override
  public String toString() {
    return "Realtime at " + webSocket(url);
  }

  private static URI webSocket(URI http) {
    return URI.create("ws" + http.toString().substring("http".length()));
  }
}
